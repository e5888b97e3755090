import type { Diagnostic, Problem } from "../../diagnostics/diagnostic";
import { circular, outOfStack, tooMuchWork } from "../../diagnostics/type-problems";
import { isStackOverflow, OverBudget } from "../../ir/budget";
import type { Casing } from "../../ir/casing";
import type { Origin } from "../../ir/origin";
import type { Field, Shape } from "../../ir/shape";
import { placeId } from "../types/identity";
import { Cycle, Overflow, Refusal } from "../types/interruptions";
import { isExhausted, LIMITS, overflow, within } from "../types/limits";
import type { Case, UnionType } from "../types/type";
import type { Upgrade } from "./upgrades";

/** One step of the path from the converter's type to a place inside it. */
export interface Way {
  readonly step: string;
  readonly before?: Way;
  /** The object or array that the step goes into. */
  readonly through?: Origin;
  /** The field that the step names. */
  readonly field?: Origin;
  readonly length: number;
}

export function onward(before: Way, step: string, through: Origin, field?: Origin): Way {
  return { step, before, through, field, length: before.length + 1 };
}

/** The arguments of `Lowering.fail`. */
export type Failure = readonly [problem: Problem, origin: Origin, way: Way, related?: Origin];

export interface Casings {
  readonly keys?: Casing;
  readonly literals?: Casing;
}

/** The state of turning one type into shapes. It uses a queue, because an SDK's types nest too deeply for the stack. */
export class Lowering {
  readonly diagnostics: Diagnostic[] = [];
  readonly usedCodecs = new Set<string>();
  readonly usedChecks = new Set<string>();
  /** The shapes made so far. The key is the type's id, or the type itself if each use needs its own shape. */
  readonly shapes = new Map<unknown, Shape>();
  /** The results of `outlineOf`, by the id of the type that a codec replaces. */
  readonly outlines = new Map<string, Shape | undefined>();
  /** The keys and defaults that fields would gain over version 0.1.0. They are applied once all shapes exist. */
  readonly upgrades = new Map<Field, Upgrade>();
  /** Whether a type that has a codec becomes a codec shape. It is false while an outline is made. */
  readonly readsCodecs: boolean = true;
  /** Whether a limit on the whole type has been passed. */
  isAbandoned = false;
  private readonly queue: (() => void)[] = [];
  private readonly reported = new Set<string>();
  private withheld?: Failure[];

  constructor(
    readonly casings: Casings,
    readonly features: { readonly takesFiles?: boolean; readonly hasChecks?: boolean } = {},
    /** The aliases that evaluated to unions, so that one error can cover a whole alias. */
    readonly aliases: readonly UnionType[] = [],
  ) {}

  /** Lets a subclass return a shape to use instead of the type's own. */
  standInFor?(type: Case, way: Way): Shape | undefined;

  /** Fills in a shape's parts later, so that they can refer back to it. */
  defer(origin: Origin, way: Way, fill: () => void): void {
    if (way.length > LIMITS.growth && timesThrough(origin, way) >= LIMITS.growth) {
      this.isAbandoned = true;
      throw overflow("growth", origin);
    }
    this.isAbandoned ||= this.queue.length >= LIMITS.shapes;
    within("shapes", this.queue.length + 1, origin);
    this.queue.push(() => this.guard(origin, way, fill));
  }

  /**
   * Runs the deferred work. Returns false if a limit on the whole type was exceeded, which makes the shapes useless.
   */
  finish(): boolean {
    for (const fill of this.queue) {
      if (this.isAbandoned) break;
      fill();
    }
    return !this.isAbandoned;
  }

  /** Turns whatever interrupts `compute` into a diagnostic and a failed shape. */
  guard<T>(origin: Origin, way: Way, compute: () => T): T | Shape {
    if (this.isAbandoned) return { kind: "failed", origin };
    try {
      return compute();
    } catch (thrown) {
      this.isAbandoned ||= isExhausted() || thrown instanceof OverBudget;
      if (thrown instanceof OverBudget) return this.fail(tooMuchWork(), origin, way);
      if (thrown instanceof Refusal)
        return this.fail(thrown.failure.problem, thrown.failure.origin, way, thrown.failure.related);
      if (thrown instanceof Cycle) return this.fail(circular(), thrown.origin, way);
      if (thrown instanceof Overflow) return this.fail(thrown.problem, thrown.origin, way);
      if (isStackOverflow(thrown)) return this.fail(outOfStack(), origin, way);
      throw thrown;
    }
  }

  /** Runs `compute`, and collects its failures in `failures` instead of reporting them. */
  withholding<T>(failures: Failure[], compute: () => T): T {
    const outer = this.withheld;
    this.withheld = failures;
    try {
      return compute();
    } finally {
      this.withheld = outer;
    }
  }

  fail(problem: Problem, origin: Origin, way: Way, related?: Origin): Shape {
    if (this.withheld) {
      this.withheld.push([problem, origin, way, related]);
      return { kind: "failed", origin };
    }
    const key = placeId(origin) + problem.message;
    if (!this.reported.has(key)) this.diagnostics.push({ ...problem, origin, related, way: describe(way) });
    this.reported.add(key);
    return { kind: "failed", origin };
  }
}

function stepsOf(way: Way): Way[] {
  const steps: Way[] = [];
  for (let each: Way | undefined = way; each; each = each.before) steps.push(each);
  return steps.reverse();
}

function timesThrough({ source, start }: Origin, way: Way): number {
  return stepsOf(way).filter(({ through }) => through?.start === start && through.source === source).length;
}

function describe(way: Way): string {
  const steps = stepsOf(way).map(({ step }) => step);
  return (steps.length > 16 ? [...steps.slice(0, 8), " … ", ...steps.slice(-4)] : steps).join("");
}
