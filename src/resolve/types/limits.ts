import { tooLarge } from "../../diagnostics/type-problems";
import { charge } from "../../ir/budget";
import type { Origin } from "../../ir/origin";
import { Overflow } from "./interruptions";

/** What stands behind `too-large`. docs/imported-types.md states each. */
export const LIMITS = {
  unionMembers: 100_000,
  tupleElements: 10_000,
  literalLength: 100_000,
  nesting: 200,
  tailCalls: 1_000,
  growth: 100,
  shapes: 50_000,
  steps: 5_000_000,
} as const;

/** A field takes as much memory as this many other steps, and so the limit on steps bounds memory too. */
export const MEMBER_STEPS = 8;

type Limit = keyof typeof LIMITS;

export function overflow(limit: Limit, origin: Origin): Overflow {
  return new Overflow(tooLarge(limit, LIMITS[limit]), origin);
}

export function within(limit: Limit, amount: number, origin: Origin): void {
  if (amount > LIMITS[limit]) throw overflow(limit, origin);
}

// Resolving is synchronous, so one counter serves, and the operators need no context to reach it.
let steps = 0;

export function resetSteps(): void {
  steps = 0;
}

export function spend(amount: number, origin: Origin): void {
  steps += amount;
  charge(60 * amount);
  within("steps", steps, origin);
}

/** For a second look at a type. It gives nothing where it passes a limit, and its steps are not counted afterwards. */
export function unlessTooLarge<T>(compute: () => T): T | undefined {
  const before = steps;
  try {
    return compute();
  } catch (interruption) {
    if (interruption instanceof Overflow) return undefined;
    throw interruption;
  } finally {
    steps = before;
  }
}

export function isExhausted(): boolean {
  return steps > LIMITS.steps;
}
