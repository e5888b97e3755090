// An outline describes what the values of a codec's type look like in the program. A union uses it to tell those values
// from the values of its other members.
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

/**
 * The depth of an outline. A codec's type may be huge, endless or not data, and its top levels are enough to know it.
 */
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

/** Returns the outline of a type, or `undefined` if its values could look like anything, as for a type parameter. */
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
 * Returns the names of the global classes that a type consists of, or `undefined` if it has any other member. Unlike
 * with `GLOBAL_CLASS`, a runtime may lack these classes or use a substitute, as Node does for `ImageData`. So a value
 * of the type is not always an instance of one of them.
 */
export function classesOf(whole: Type): string[] | undefined {
  const names = casesOf(whole).map((each) =>
    each.kind === "object" && each.declared?.as === "builtin" ? each.declared.name : "",
  );
  // `HTMLOrSVGImageElement` and similar types are known by name only, but they are unions and not classes.
  const isClass = (name: string): boolean =>
    GLOBAL_CLASS.test(name) || (/^(?!HTMLOrSVG)./.test(name) && !isOwnGlobal(name));
  return names.length > 0 && names.every(isClass) ? names : undefined;
}

/** A map that stores nothing, to turn caching off. */
class Forgetful<Key, Value> extends Map<Key, Value> {
  override set(): this {
    return this;
  }
}

/**
 * Lowers a type to a tree, and reports no errors. A part that fails becomes `unknown`, and one that is too deep
 * `object`.
 */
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

  /** Outlines an object by its members. Those that every object inherits, such as `toString`, are left out. */
  private byMembers(type: ObjectType, members: Members, way: Way): Shape {
    const telling = [...members.properties].filter(([name, field]) => !(name in Object.prototype) && !isPhantom(field));
    if (!telling.some(([, { key, optional }]) => key.kind === "literal" && !optional))
      return { kind: "unknown", origin: type.origin };
    const record = lowerRecord(type, { ...NO_MEMBERS, properties: new Map(telling) }, way, this);
    return Object.assign(record, { isClass: type.declared?.as === "class" });
  }
}
