import type { Diagnostic } from "../../diagnostics/diagnostic";
import { charge } from "../../ir/budget";
import type { NormalForm } from "../../ir/normal/form";
import type { Shape, UnionShape } from "../../ir/normal/shape";

/** Checks one shape. A diagnostic's `way`, if set, is the path from that shape to the mistake. */
export type Requirement = (shape: Shape, form: NormalForm) => Diagnostic[];

export function forUnions(requirement: (union: UnionShape, form: NormalForm) => Diagnostic[]): Requirement {
  return (shape, form) => (shape.kind === "union" ? requirement(shape, form) : []);
}

/** Returns the first pair of items that passes `test`. Each item is paired with each later item. */
export function findPair<T>(items: readonly T[], test: (one: T, other: T) => boolean): [T, T] | undefined {
  for (const [index, one] of items.entries()) {
    charge(5 * (items.length - index));
    for (let at = index + 1; at < items.length; at++) if (test(one, items[at])) return [one, items[at]];
  }
}
