import { isInstance } from "./instances";
import { isPlain, type Bag } from "./records";

export function codePointsIn(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length; index++)
    if (text.charCodeAt(index) >= 0xd800 && text.codePointAt(index)! > 0xffff) count--;
  return count;
}

/** Splits a finite value, as it is printed, into signed digits and a power of ten. `-1.25` gives `["-125", -2]`. */
export function decimalOf(value: number | bigint): [digits: string, power: number] {
  const [mantissa, exponent = 0] = `${value}`.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return [whole + fraction, +exponent - fraction.length];
}

/** Tests `multipleOf` on the decimal digits of both values, because in binary 0.3 is not a multiple of 0.1. */
export function isMultipleOf(value: number | bigint, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return (value as number) % step === 0;
  if (typeof value === "number" && !isFinite(value)) return false;
  const [[digits, power], [stepDigits, stepPower]] = [value, step].map(decimalOf);
  const zeros = (count: number): string => "0".repeat(Math.max(0, count));
  return !(BigInt(digits + zeros(power - stepPower)) % BigInt(stepDigits + zeros(stepPower - power)));
}

/**
 * Returns the content of an object that is not in its `keys`, such as the time of a `Date`, for comparing. Any other
 * instance without keys, such as a `Set`, gets a new symbol, so it is equal only to itself.
 */
export function contentOf(object: Bag, keys: readonly string[]): unknown {
  if (isPlain(object) || ArrayBuffer.isView(object)) return undefined;
  if (isInstance(object, ArrayBuffer)) return `bytes ${new Uint8Array(object)}`;
  if (isInstance(object, Date)) return object.getTime();
  if (String(object[Symbol.toStringTag]) === "URL") return object.href;
  return keys.length === 0 ? Symbol() : undefined;
}

/**
 * Tells whether no two items are equal as JSON values. Each value gets a number that is derived from the numbers of its
 * parts, so equal values get the same number. There is no recursion, so the input may have any depth.
 *
 * An item that is larger than all the others cannot equal any of them, so it is not read to its end. Otherwise each
 * level of a recursive type would read everything below it again.
 */
export function areUnique(items: readonly unknown[]): boolean {
  if (items.length < 2) return true;
  const numbers = new Map<unknown, number>();
  const byParts = new Map<string, number>();
  // The objects that have been entered, and the items that are primitives.
  const entered = new Set<unknown>();
  // An object's number is negative. For the number `n`, `sizes[-n]` counts the object's values at all depths.
  const sizes = [0];
  const numberOf = (value: unknown): number => numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;
  const isNew = (value: unknown): boolean => typeof value === "object" && value !== null && !entered.has(value);
  const seen = new Set<number>();
  let limit = 16;
  let largest = 0;
  let isUnique = true;

  // Returns true for an item that holds more values than `limit`. Otherwise compares it with the earlier items.
  const isTooLarge = (item: unknown): boolean => {
    const pending: [object: unknown, keys?: string[]][] = [[item]];
    for (let count = 0; pending.length > 0;) {
      const [object, keys] = pending.pop() as [Bag, string[]?];
      if (keys) {
        let parts = Array.isArray(object) ? `${object.length}` : `=${numberOf(contentOf(object, keys))}`;
        let size = (Array.isArray(object) ? object : keys).length;
        for (const key of keys) {
          const part = numberOf(object[key]);
          parts += `,${numberOf(key)}:${part}`;
          if (part < 0) size += sizes[-part];
        }
        if (!byParts.has(parts)) byParts.set(parts, 1 - sizes.push(size));
        numbers.set(object, byParts.get(parts)!);
      } else if (isNew(object)) {
        const listed: unknown[] = Array.isArray(object) ? object : Object.keys(object);
        if ((count += listed.length) > limit) {
          for (const [unfinished, itsKeys] of pending) if (itsKeys) entered.delete(unfinished);
          return true;
        }
        entered.add(object);
        const own = Array.isArray(object) ? Object.keys(object) : (listed as string[]).sort();
        pending.push([object, own]);
        for (const key of own) if (isNew(object[key])) pending.push([object[key]]);
      }
    }
    const number = numberOf(item);
    if (number < 0) largest = Math.max(largest, sizes[-number]);
    if (seen.size === seen.add(number).size) isUnique = false;
    return false;
  };

  let large: unknown[] = [];
  for (const item of items) {
    if (typeof item !== "object") isUnique = entered.size < entered.add(item).size;
    else if (isTooLarge(item)) large.push(item);
    while (large.length > 1) {
      limit *= 2;
      large = large.filter(isTooLarge);
    }
    if (!isUnique) return false;
  }
  limit = largest;
  large.forEach(isTooLarge);
  return isUnique;
}
