import { charge } from "../budget";
import { builtInOf } from "../built-ins";
import { isInFamily } from "../families";
import type { Literal, LiteralShape, Located } from "../shape";
import type { Shape, UnionShape } from "./shape";

/** The members of a union, or the shape alone. */
export function membersOf(shape: Shape): Shape[] {
  charge(shape.kind === "union" ? 4 + shape.members.length : 4);
  if (shape.kind !== "union") return [shape];
  // `flatMap` would take several times as long, and every phase asks this.
  const members: Shape[] = [];
  for (const member of shape.members) {
    if (member.kind === "union") for (const inner of membersOf(member)) members.push(inner);
    else members.push(member);
  }
  return members;
}

/** A union of `members` that stands where `place` does. */
export function unionOf(members: readonly Shape[], place: Located): UnionShape {
  return { kind: "union", members, origin: place.origin, name: place.name };
}

export function literalsOf(shape: Shape): LiteralShape[] {
  return membersOf(shape).filter((member) => member.kind === "literal");
}

/** The one literal that `shape` is, if it is one. */
export function soleLiteral(shape: Shape): LiteralShape | undefined {
  const members = membersOf(shape);
  return members.length === 1 && members[0].kind === "literal" ? members[0] : undefined;
}

export function isClosed(shape: Shape): boolean {
  return membersOf(shape).every((member) => member.kind === "literal");
}

/** Whether the whole type is a `Catch`, as the tag of an in-place catch-all is. */
export function isCatch(shape: Shape): boolean {
  const members = membersOf(shape);
  return members.length > 0 && members.every((member) => member.kind === "catch");
}

/** A `Catch` that the user did not write. */
export function isAddedCatch(shape: Shape): boolean {
  return shape.kind === "catch" && !!shape.isAdded;
}

/** A bare `Catch`, or `string & {}` and its kin. */
export function isOpenEnd(shape: Shape): boolean {
  return shape.kind === "catch" || (shape.kind === "primitive" && shape.form === "open");
}

export function isAnything({ kind, rules, checks }: Shape): boolean {
  return (kind === "unknown" || kind === "any") && !rules && !checks;
}

export function takesUndefined(shape: Shape): boolean {
  return membersOf(shape).some((member) => ["undefined", "unknown", "any"].includes(member.kind));
}

/** Whether `string`, `number` or `Int` holds `value`. */
export function primitiveHolds(type: "string" | "number" | "int", value: Literal | undefined): boolean {
  return type === "int" ? Number.isInteger(value) : typeof value === type;
}

/** Whether the shape's values in the program are primitives of JavaScript. A `bigint` is one, and a `Date` is not. */
export function isPrimitive(shape: Shape): boolean {
  if (shape.kind === "builtIn") return !!builtInOf(shape).isPrimitive;
  return isInFamily(shape, "exact", "wide");
}
