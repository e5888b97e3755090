import { isInstance } from "./instances";
import { isPlain, type Bag } from "./records";

/** A member without a gap beats any that has one. Then a literal counts, and then the number of keys. */
export function scoreOf(keys: number, hasLiteral: boolean, hasGap = false): number {
  return keys + (hasLiteral ? 1e9 : 0) - (hasGap ? 2e9 : 0);
}

/** A member that would round a long integer comes after all others, whatever their gaps. */
export function lastIfRounding(score: number, isRounding: boolean): number {
  return isRounding ? score - 4e9 : score;
}

/** The result of the attempt with the highest score that has one. Of equal scores, the first is tried first. */
export function bestFit(scores: number[], attempts: readonly (() => unknown)[]): unknown {
  for (let left = scores.length; left > 0; left--) {
    const best = scores.indexOf(Math.max(...scores));
    const result = attempts[best]();
    if (result !== undefined) return result;
    scores[best] = -Infinity;
  }
}

/** Whether something at the end of `path` passes `test`. A step of `null` goes into every item or entry. */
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
