import type { Diagnostic, Problem } from "../diagnostics/diagnostic";
import type { Origin } from "../ir/origin";
import type { Shape, UnionShape } from "../ir/shape";

/** Looks at one shape. A diagnostic's `way` is the step from that shape to the place, where there is one. */
export type Rule = (shape: Shape) => Diagnostic[];

export function at(origin: Origin, problem: Problem, whole?: Shape): Diagnostic {
  return { ...problem, origin, related: whole?.origin };
}

export function forUnions(rule: (union: UnionShape) => Diagnostic[]): Rule {
  return (shape) => (shape.kind === "union" ? rule(shape) : []);
}

/** Each item with each later one. */
export function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((one, index) => items.slice(index + 1).map((other): [T, T] => [one, other]));
}

/** A part that could not be resolved has had its error, and no rule can tell what it would have been. */
export function hasFailed(shape: Shape): boolean {
  return shape.kind === "failed" || (shape.kind === "union" && shape.members.some((member) => hasFailed(member.shape)));
}
