import { charge } from "../budget";
import { builtInOf } from "../built-ins";
import { isInFamily } from "../families";
import type { Literal, LiteralShape, Located } from "../shape";
import type { Shape, UnionShape } from "./shape";

/** Returns the members of a union, flattened, or a list of just the shape if it is not a union. */
export function membersOf(shape: Shape): Shape[] {
  charge(shape.kind === "union" ? 4 + shape.members.length : 4);
  if (shape.kind !== "union") return [shape];
  // `flatMap` would take several times as long, and every phase calls this function.
  const members: Shape[] = [];
  for (const member of shape.members) {
    if (member.kind === "union") for (const inner of membersOf(member)) members.push(inner);
    else members.push(member);
  }
  return members;
}

/** Makes a union of `members` with the origin and name of `place`. */
export function unionOf(members: readonly Shape[], place: Located): UnionShape {
  return { kind: "union", members, origin: place.origin, name: place.name };
}

export function literalsOf(shape: Shape): LiteralShape[] {
  return membersOf(shape).filter((member) => member.kind === "literal");
}

export function isClosed(shape: Shape): boolean {
  return membersOf(shape).every((member) => member.kind === "literal");
}

/** Tells whether every member of the shape is a `Catch`, as in the tag of `{ type: Catch<string> }`. */
export function isCatch(shape: Shape): boolean {
  const members = membersOf(shape);
  return members.length > 0 && members.every((member) => member.kind === "catch");
}

/** Tells whether the shape is a `Catch` that the user did not write. */
export function isAddedCatch(shape: Shape): boolean {
  return shape.kind === "catch" && !!shape.isAdded;
}

/** Tells whether the shape is a bare `Catch`, or an open primitive such as `string & {}`. */
export function isOpenEnd(shape: Shape): boolean {
  return shape.kind === "catch" || (shape.kind === "primitive" && shape.form === "open");
}

export function isAnything({ kind, rules, checks }: Shape): boolean {
  return (kind === "unknown" || kind === "any") && !rules && !checks;
}

export function takesUndefined(shape: Shape): boolean {
  return membersOf(shape).some((member) => ["undefined", "unknown", "any"].includes(member.kind));
}

/** Tells whether `value` is of the type `string`, `number` or `Int`. */
export function primitiveHolds(type: "string" | "number" | "int", value: Literal | undefined): boolean {
  return type === "int" ? Number.isInteger(value) : typeof value === type;
}

/** Tells whether the shape's values in the program are JavaScript primitives. This is true for `bigint`, not `Date`. */
export function isPrimitive(shape: Shape): boolean {
  if (shape.kind === "builtIn") return !!builtInOf(shape).isPrimitive;
  return isInFamily(shape, "exact", "wide");
}
