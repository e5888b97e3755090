import { misplacedDefault } from "../../diagnostics/default-problems";
import { misplacedKey, notData } from "../../diagnostics/type-problems";
import { charge } from "../../ir/budget";
import type { BuiltInShape, Hole, Member, Shape, TemplateShape } from "../../ir/shape";
import { asFailure, casesOf } from "../types/create";
import { idOf } from "../types/identity";
import { Refusal } from "../types/interruptions";
import { isEmpty } from "../types/members";
import { settle } from "../types/settle";
import type { Case, LiteralType, ObjectType, PrimitiveType, TemplateType, Type } from "../types/type";
import { keyMarkOf } from "../types/union";
import { withArrays } from "./array-likes";
import { checksOf, withInheritedChecks } from "./checks";
import { codecShape, rulesOf, withoutCodecs, withWholeCodecs } from "./codecs";
import { externalOf } from "./external-tags";
import { reportMembers } from "./failed-members";
import { formerSpelling } from "./former-spellings";
import { lowerList } from "./lists";
import type { Failure, Lowering, Way } from "./lowering";
import { lowerObject } from "./objects";
import { spellingsOf } from "./spellings";

/** Turns a type into a shape. A field removes its own `Key` and `Default` first, so any that is left is misplaced. */
export function lower(written: Type, way: Way, lowering: Lowering): Shape {
  charge(100 + 80 * casesOf(written).length);
  const key = keyMarkOf(written);
  if (key)
    return lowering.fail(key.names.length > 0 ? misplacedKey(key.names[0]) : misplacedDefault(), key.origin, way);
  const own = lowering.readsCodecs ? written : withoutCodecs(written);
  const type = withArrays(settle(lowering.features.hasChecks ? withInheritedChecks(own) : own));
  if (type.kind !== "union" && type.tag === undefined && !type.codec && !type.rules)
    return lowerCase(type, way, lowering);

  const identity = type.kind === "union" && type.name ? idOf(type) : type;
  let shape = lowering.shapes.get(identity);
  if (!shape) lowering.shapes.set(identity, (shape = lowerUnion(type, way, lowering)));
  return shape;
}

function lowerUnion(type: Type, way: Way, lowering: Lowering): Shape {
  const failed = new Map<Case, Failure[]>();
  const lowered = withWholeCodecs(casesOf(type)).map((each): Member => {
    const failures: Failure[] = [];
    const member = lowering.withholding(failures, () => lowerMember(each, way, lowering));
    if (failures.length > 0) failed.set(each, failures);
    return member;
  });
  if (failed.size > 0) reportMembers(type, failed, way, lowering);
  const members = mergeBigints(lowered);
  if (members.length === 1 && members[0].tag === undefined && !isNarrowed(members[0])) return members[0].shape;
  return {
    kind: "union",
    origin: type.origin,
    name: type.name,
    members,
    reason: type.kind === "union" ? type.reason : undefined,
  };
}

function lowerMember(type: Case, way: Way, lowering: Lowering): Member {
  let external: Member["external"];
  const shape = lowering.guard(type.origin, way, () => {
    // In the outline of a codec's type, only the program's form matters, and `external` describes the wire.
    if (lowering.readsCodecs) external = externalOf(type);
    return lowerCase(type, way, lowering);
  });
  return { shape, tag: type.tag?.name, external, rules: rulesOf(type), checks: checksOf(type, lowering) };
}

function isNarrowed({ rules, checks }: Member): boolean {
  return !!(rules ?? checks);
}

function isBigint(shape: Shape): shape is BuiltInShape {
  return shape.kind === "builtIn" && shape.type === "bigint";
}

function mergeBigints(members: readonly Member[]): readonly Member[] {
  const bigints = members.map(({ shape }) => shape).filter(isBigint);
  if (bigints.length < 2 || members.some((member) => isBigint(member.shape) && isNarrowed(member))) return members;
  const only = bigints.every((each) => each.only)
    ? [...new Set(bigints.flatMap((each) => each.only ?? []))]
    : undefined;
  const first = members.findIndex(({ shape }) => isBigint(shape));
  return members.flatMap((member, index) => {
    if (index === first) return [{ shape: { kind: "builtIn", type: "bigint", origin: member.shape.origin, only } }];
    return isBigint(member.shape) ? [] : [member];
  });
}

export function lowerCase(type: Case, way: Way, lowering: Lowering): Shape {
  const standIn = lowering.standInFor?.(type, way);
  if (standIn) return standIn;
  if (type.codec) return codecShape(type.codec, type.origin, lowering);
  const { origin, name } = type;
  switch (type.kind) {
    case "any":
    case "unknown":
      return { kind: type.kind, origin, name };
    case "undefined":
    case "absent":
    case "void":
      return { kind: "undefined", origin, name };
    case "nonPrimitive":
      return { kind: "object", origin, name };
    case "literal":
      return lowerLiteral(type, lowering);
    case "primitive":
      if (type.type === "symbol") return lowering.fail(notData("symbol", name), origin, way);
      if (type.type === "bigint") return { kind: "builtIn", type: "bigint", origin, name };
      return { kind: "primitive", origin, name, type: type.type, form: formOf(type) };
    case "symbol":
      return lowering.fail(notData("symbol", name), origin, way);
    case "catch":
      return { kind: "catch", origin, name, type: type.type, isAdded: type.isAdded };
    case "template":
      return lowerTemplate(type);
    case "list":
      return lowerList(type, way, lowering);
    case "object":
      return notingEmptied(lowerObject(type, way, lowering), type);
    case "generic":
    case "failed": {
      const failure = asFailure(type);
      return lowering.fail(failure.problem, failure.origin, way, failure.related);
    }
  }
}

function lowerLiteral(type: LiteralType, { casings }: Lowering): Shape {
  const { origin, name, value } = type;
  if (typeof value === "bigint") return { kind: "builtIn", type: "bigint", origin, name, only: [String(value)] };
  const spellings = spellingsOf(type, casings);
  return {
    kind: "literal",
    origin,
    name,
    value,
    spellings,
    formerSpelling: formerSpelling(type, spellings[0], casings),
    readsOwnName: type.readsOwnName && !spellings.includes(value),
    ...(type.enumMember !== undefined && { enumMember: type.enumMember }),
  };
}

function notingEmptied(shape: Shape, type: ObjectType): Shape {
  return shape.kind === "nonNullish" && isEmptied(type) ? { ...shape, isEmptied: true } : shape;
}

/**
 * Tells whether an empty object type is empty because a mapped type removed its fields. `Record<never, never>` does not
 * count, because it is just another way to write `{}`.
 */
function isEmptied(type: ObjectType): boolean {
  if (type.mapped) return type.instance?.of !== "Record";
  return (type.parts ?? type.members().parents ?? []).some(isEmptied);
}

function formOf({ brand }: PrimitiveType): "plain" | "open" | "branded" {
  if (!brand) return "plain";
  const members = brand.members();
  // `string & { _?: never }` takes any string, just as `string & {}` does.
  const takesAll = members.properties.size > 0 && [...members.properties.values()].every(isNeverThere);
  return isEmpty(members) || takesAll ? "open" : "branded";
}

function isNeverThere({ optional, type }: { optional: boolean; type: () => Type }): boolean {
  return optional && casesOf(type()).length === 0;
}

function lowerTemplate(type: TemplateType): TemplateShape {
  const { origin, name, texts, also } = type;
  return { kind: "template", origin, name, texts, holes: holesOf(type), also: also?.map(lowerTemplate) };
}

function holesOf({ holes }: TemplateType): Hole[] {
  return holes.map((hole) => {
    if (typeof hole !== "string") throw new Refusal(asFailure(hole, true));
    return hole;
  });
}
