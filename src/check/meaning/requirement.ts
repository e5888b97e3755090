import type { Diagnostic } from "../../diagnostics/diagnostic";
import type { NormalForm } from "../../ir/normal/form";
import type { Shape, UnionShape } from "../../ir/normal/shape";

/** Looks at one shape. A diagnostic's `way` is the step from that shape to the place, where there is one. */
export type Requirement = (shape: Shape, form: NormalForm) => Diagnostic[];

export function forUnions(requirement: (union: UnionShape, form: NormalForm) => Diagnostic[]): Requirement {
  return (shape, form) => (shape.kind === "union" ? requirement(shape, form) : []);
}

/** Each item with each later one. */
export function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((one, index) => items.slice(index + 1).map((other): [T, T] => [one, other]));
}
