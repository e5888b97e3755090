import type { Bag } from "./records";

export function codePointsIn(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length; index++)
    if (text.charCodeAt(index) >= 0xd800 && text.codePointAt(index)! > 0xffff) count--;
  return count;
}

/** By the decimal digits of both, since in binary 0.3 is no multiple of 0.1. */
export function isMultipleOf(value: number, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return value % step === 0;
  if (!Number.isFinite(value)) return false;
  const [[digits, power], [stepDigits, stepPower]] = [value, step].map((number): [string, number] => {
    const [mantissa, exponent] = Math.abs(number).toExponential().replace(".", "").split("e");
    return [mantissa, Number(exponent) - mantissa.length];
  });
  const zeros = (count: number): string => "0".repeat(Math.max(0, count));
  return !(BigInt(digits + zeros(power - stepPower)) % BigInt(stepDigits + zeros(stepPower - power)));
}

/** What an instance that stands for its text holds outside its keys. */
export function contentOf(object: Bag): unknown {
  if (object instanceof ArrayBuffer) return `bytes ${new Uint8Array(object)}`;
  return object instanceof Date
    ? object.getTime()
    : String(object[Symbol.toStringTag]) === "URL"
      ? object.href
      : undefined;
}

/**
 * Whether no two items are equal as JSON values. Each value gets a number, the same for equal ones, from the numbers
 * of its parts. That takes linear time, and no stack for an input of any depth.
 */
export function areUnique(items: readonly unknown[]): boolean {
  const numbers = new Map<unknown, number>();
  const byParts = new Map<string, number>();
  const entered = new Set<unknown>();
  const numberOf = (value: unknown): number => numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;
  const isNew = (value: unknown): boolean => typeof value === "object" && value !== null && !entered.has(value);
  const seen = new Set<number>();
  for (const item of items) {
    const pending: [object: unknown, keys?: string[]][] = [[item]];
    while (pending.length > 0) {
      const [object, keys] = pending.pop() as [Bag, string[]?];
      if (keys) {
        const form = Array.isArray(object) ? object.length : `=${numberOf(contentOf(object))}`;
        const parts = `${form}/${keys.map((key) => `${numberOf(key)}:${numberOf(object[key])}`)}`;
        if (!byParts.has(parts)) byParts.set(parts, -1 - byParts.size);
        numbers.set(object, byParts.get(parts)!);
      } else if (isNew(object)) {
        entered.add(object);
        const own = Array.isArray(object) ? Object.keys(object) : Object.keys(object).sort();
        pending.push([object, own]);
        for (const key of own) if (isNew(object[key])) pending.push([object[key]]);
      }
    }
    if (seen.size === seen.add(numberOf(item)).size) return false;
  }
  return true;
}
