import { isInstance } from "./instances";
import { isPlain, type Bag } from "./records";

/**
 * Scores a member of a union for one value. A member without a gap beats any member with a gap. After that, a member
 * with a literal wins, and then the member that declares more of the value's keys.
 */
export function scoreOf(keys: number, hasLiteral: boolean, hasGap = false): number {
  return keys + (hasLiteral ? 1e9 : 0) - (hasGap ? 2e9 : 0);
}

/** Ranks a member that would round a long integer below all other members, even those with a gap. */
export function lastIfRounding(score: number, isRounding: boolean): number {
  return isRounding ? score - 4e9 : score;
}

/**
 * Runs the attempts from the highest score down, and returns the first result that is not `undefined`. Attempts with
 * equal scores run in their given order.
 */
export function bestFit(scores: number[], attempts: readonly (() => unknown)[]): unknown {
  for (let left = scores.length; left > 0; left--) {
    const best = scores.indexOf(Math.max(...scores));
    const result = attempts[best]();
    if (result !== undefined) return result;
    scores[best] = -Infinity;
  }
}

/** Tells whether any value at the end of `path` passes `test`. A step of `null` goes into every item or entry. */
export function someAt(
  value: unknown,
  [step, ...path]: readonly (string | number | null)[],
  test: (found: unknown) => boolean,
): boolean {
  if (step === undefined) return test(value);
  if (typeof value !== "object" || value === null) return false;
  const parts =
    step !== null
      ? [(value as Bag)[step]]
      : isInstance(value, Set) || isInstance(value, Map)
        ? [...value.values()]
        : Object.values(value);
  return parts.some((part) => someAt(part, path, test));
}

export function withoutUndefined(value: unknown): unknown {
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value as Bag).filter(([, item]) => item !== undefined));
}
