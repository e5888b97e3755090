// What the values of a codec's type look like in the program, so that a union can tell them from its other members'.
import type { Problem } from "../../diagnostics/diagnostic";
import { isBuiltInName } from "../../ir/built-ins";
import type { Origin } from "../../ir/origin";
import type { Shape } from "../../ir/shape";
import { writtenMembers } from "../../ir/written";
import { isOwnGlobal } from "../scopes/library";
import { casesOf, NO_MEMBERS } from "../types/create";
import { idOf } from "../types/identity";
import { isPhantom } from "../types/members";
import type { Case, Members, ObjectType, Type } from "../types/type";
import { withoutKey } from "../types/union";
import { lower } from "./lower";
import { Lowering, type Way } from "./lowering";
import { lowerRecord } from "./records";

/** The type may be huge, endless or no data at all, which is why it has a codec. Its top is enough to know it by. */
const MOST_LEVELS = 4;
const MOST_CONTAINERS = 400;

/** The built-ins that are a class at run time. */
const GLOBAL_CLASS = new RegExp(
  `^(?:${[
    "(?:Big)?(?:Int|Uint|Float)\\d+(?:Clamped)?Array|(?:Shared)?ArrayBuffer|DataView|Buffer",
    "RegExp|Weak(?:Map|Set|Ref)|Promise|Function|(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error",
    "URL(?:SearchParams)?|Blob|File|FormData|Headers|Request|Response",
    "(?:Readable|Writable|Transform)Stream|Abort(?:Signal|Controller)",
    "Intl\\.Locale|Temporal\\.(?:Instant|Duration|ZonedDateTime|Plain(?:Date|Time|DateTime|YearMonth|MonthDay))",
  ].join("|")})$`,
);

/** Nothing where the type does not say what its values look like, as a type parameter does not. */
export function outlineOf(whole: Type, lowering: Lowering): Shape | undefined {
  const known = lowering.outlines;
  if (!known.has(idOf(whole))) {
    const outlining = new Outlining(lowering.casings);
    const way = { step: "", length: 0 };
    const shape = outlining.guard(whole.origin, way, () => lower(withoutKey(whole), way, outlining));
    const isTelling =
      outlining.finish() && !writtenMembers(shape).some(({ kind }) => /^(?:unknown|any|nonNullish|object)$/.test(kind));
    known.set(idOf(whole), isTelling ? shape : undefined);
  }
  return known.get(idOf(whole));
}

/**
 * The global classes that a type consists of, where it is nothing else. Unlike those of `GLOBAL_CLASS`, a runtime may
 * lack them or have a stand-in, as Node has for `ImageData`. So they do not say what every value looks like.
 */
export function classesOf(whole: Type): string[] | undefined {
  const names = casesOf(whole).map((each) =>
    each.kind === "object" && each.declared?.as === "builtin" ? each.declared.name : "",
  );
  // `HTMLOrSVGImageElement` and its kin are known by name only, but they are unions.
  const isClass = (name: string): boolean =>
    GLOBAL_CLASS.test(name) || (/^(?!HTMLOrSVG)./.test(name) && !isOwnGlobal(name));
  return names.length > 0 && names.every(isClass) ? names : undefined;
}

/** A memory that keeps nothing. */
class Forgetful<Key, Value> extends Map<Key, Value> {
  override set(): this {
    return this;
  }
}

/** Lowers a type to a tree without errors: what cannot be read, or lies too deep, is any value. */
class Outlining extends Lowering {
  override readonly readsCodecs = false;
  override readonly shapes = new Forgetful<unknown, Shape>();
  private containers = 0;

  override fail(_: Problem, origin: Origin): Shape {
    return { kind: "unknown", origin };
  }

  override standInFor(type: Case, way: Way): Shape | undefined {
    const { origin } = type;
    if (type.kind !== "object" && type.kind !== "list") return undefined;
    if (way.length > 0 && (way.length >= MOST_LEVELS || this.containers++ >= MOST_CONTAINERS))
      return { kind: "object", origin };
    if (type.kind === "list") return undefined;
    const { declared } = type;
    if (declared?.as === "builtin") {
      if (GLOBAL_CLASS.test(declared.name)) return { kind: "instance", origin, type: declared.name };
      return isBuiltInName(declared.name) || /^(?:Readonly)?(?:Set|Map)$/.test(declared.name)
        ? undefined
        : { kind: "unknown", origin };
    }
    const members = type.members();
    if (members.signatures.length > 0) return { kind: "instance", origin, type: "Function" };
    return declared?.as === "class" || members.failure ? this.byMembers(type, members, way) : undefined;
  }

  /** What every object inherits says nothing of this one. */
  private byMembers(type: ObjectType, members: Members, way: Way): Shape {
    const telling = [...members.properties].filter(([name, field]) => !(name in Object.prototype) && !isPhantom(field));
    if (!telling.some(([, { key, optional }]) => key.kind === "literal" && !optional))
      return { kind: "unknown", origin: type.origin };
    const record = lowerRecord(type, { ...NO_MEMBERS, properties: new Map(telling) }, way, this);
    return Object.assign(record, { isClass: type.declared?.as === "class" });
  }
}
