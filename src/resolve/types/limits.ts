import { tooLarge } from "../../diagnostics/type-problems";
import { charge } from "../../ir/budget";
import type { Origin } from "../../ir/origin";
import { Overflow } from "./interruptions";

/** The limits that cause a `too-large` error. docs/imported-types.md describes each of them. */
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

/** The steps that one field costs. This reflects the memory that it takes, so the step limit bounds memory too. */
export const MEMBER_STEPS = 8;

type Limit = keyof typeof LIMITS;

export function overflow(limit: Limit, origin: Origin): Overflow {
  return new Overflow(tooLarge(limit, LIMITS[limit]), origin);
}

export function within(limit: Limit, amount: number, origin: Origin): void {
  if (amount > LIMITS[limit]) throw overflow(limit, origin);
}

// Resolving is synchronous, so one global counter is enough. The operators can then reach it without a context.
let steps = 0;

export function resetSteps(): void {
  steps = 0;
}

export function spend(amount: number, origin: Origin): void {
  steps += amount;
  charge(60 * amount);
  within("steps", steps, origin);
}

/**
 * Runs optional work on a type, and returns `undefined` if the work exceeds a limit. The steps that it spends are given
 * back afterwards.
 */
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
