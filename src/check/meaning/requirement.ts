import type { Diagnostic } from "../../diagnostics/diagnostic";
import { charge } from "../../ir/budget";
import type { NormalForm } from "../../ir/normal/form";
import type { Shape, UnionShape } from "../../ir/normal/shape";

/** Looks at one shape. A diagnostic's `way` is the step from that shape to the place, where there is one. */
export type Requirement = (shape: Shape, form: NormalForm) => Diagnostic[];

export function forUnions(requirement: (union: UnionShape, form: NormalForm) => Diagnostic[]): Requirement {
  return (shape, form) => (shape.kind === "union" ? requirement(shape, form) : []);
}

/** The first two items that pass the test, of each item with each later one. */
export function findPair<T>(items: readonly T[], test: (one: T, other: T) => boolean): [T, T] | undefined {
  for (const [index, one] of items.entries()) {
    charge(5 * (items.length - index));
    for (let at = index + 1; at < items.length; at++) if (test(one, items[at])) return [one, items[at]];
  }
}
