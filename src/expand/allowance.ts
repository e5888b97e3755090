// Keeps the work for one call within its budget. If a type is too large for that, reports the type's largest part.
import type { Finding } from "../diagnostics/report";
import { outOfStack, tooMuchWork } from "../diagnostics/type-problems";
import { Budget, isStackOverflow, OverBudget } from "../ir/budget";
import type { Origin } from "../ir/origin";
import type { Shape } from "../ir/shape";
import { waysFrom } from "../ir/ways";
import { eachWrittenPart } from "../ir/written";

export class Allowance {
  /** The call's type, and its name in error messages. It is set once the type has been resolved. */
  subject?: { readonly type: Shape; readonly label: string };
  private readonly budget = new Budget();

  constructor(
    private readonly call: Origin,
    private readonly findings: Finding[],
  ) {}

  /** Returns the result of `work`. If the budget or the stack runs out, adds a finding and returns `undefined`. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return this.budget.pay(work);
    } catch (thrown) {
      const isDeep = isStackOverflow(thrown);
      if (!(thrown instanceof OverBudget) && !isDeep) throw thrown;
      const { call, findings, subject } = this;
      // The resolver may already have reported this, at a more exact place.
      if (findings.some((each) => each.call === call && each.code === "too-large")) return undefined;
      const { shape, way } = (subject && largestPart(subject.type, subject.label)) ?? {};
      const problem = isDeep ? outOfStack() : tooMuchWork(shape && sizeOf(shape));
      findings.push({ ...problem, origin: shape?.origin ?? call, way, call });
      return undefined;
    }
  }
}

function largestPart(type: Shape, label: string): { shape: Shape; way: string } {
  const ways = waysFrom<Shape>(type, label, eachWrittenPart);
  const weighed = Array.from(ways.keys(), (shape) => ({ shape, weight: weightOf(shape) }));
  const { shape } = weighed.reduce((most, each) => (each.weight > most.weight ? each : most));
  return { shape, way: ways.get(shape)! };
}

/**
 * Estimates the cost of a shape. Members of a union that are not literals are compared in pairs, so they cost more than
 * the same number of fields or literals.
 */
function weightOf(shape: Shape): number {
  if (shape.kind !== "union") return sizeOf(shape)?.count ?? 0;
  return shape.members.length + shape.members.filter((each) => each.shape.kind !== "literal").length ** 2;
}

function sizeOf(shape: Shape): { kind: "union" | "record" | "tuple"; count: number } | undefined {
  if (shape.kind === "union") return { kind: shape.kind, count: shape.members.length };
  if (shape.kind === "record") return { kind: shape.kind, count: shape.fields.length };
  return shape.kind === "tuple" ? { kind: shape.kind, count: shape.elements.length } : undefined;
}
