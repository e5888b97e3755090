// Reading a key that an object lacks is slow once the code has seen objects of many layouts. A layout is a set of keys
// in a particular order. These helpers avoid such reads by going through the keys that the object has.
import { countKeys, own, type Bag } from "./records";
import { slotOf } from "./slots";

/**
 * Returns the own keys of a plain object, enumerable or not. Returns `undefined` for any other object, and for an
 * object without keys, which may be a proxy.
 */
export function allKeysOf(record: object): string[] | undefined {
  const keys = Object.getPrototypeOf(record) === Object.prototype ? Object.getOwnPropertyNames(record) : [];
  return keys.length > 0 ? keys : undefined;
}

/** The layouts seen among the inputs of one record type, and the number of inputs to skip before the next sample. */
export interface Layouts {
  readonly seen: string[];
  wait: number;
}

/**
 * Tells whether a `for…in` over the record finds all its fields, and is quicker than reading each declared field. It is
 * quicker when the record has at most `most` keys and the inputs have had more than four layouts. Four is the most that
 * V8 compiles direct property access for.
 *
 * Until a fifth layout is seen, this samples one input in 251. That number is prime, so inputs that repeat in a cycle
 * do not hide a layout. V8 never returns to direct access, so the layouts are never forgotten here either.
 */
export function isWorthWalking(record: object, layouts: Layouts, most: number): boolean {
  if (layouts.wait-- > 0) return false;
  const keys = allKeysOf(record);
  const isFew = !!keys && keys.length <= most && keys.length === countKeys(record);
  layouts.wait = layouts.seen.length > 4 ? 0 : 250;
  if (layouts.wait === 0) return isFew;
  if (isFew && !layouts.seen.includes(keys.join())) layouts.seen.push(keys.join());
  return false;
}

/** Hashes a key to one of 30 bits. Different keys usually get different bits. */
export function bitOf(key: string): number {
  return 1 << (slotOf(key) % 30);
}

/** Returns the combined `bitOf` of the record's keys, or all bits if walking the keys is not worthwhile. */
export function keyBitsOf(record: object, layouts: Layouts, most: number): number {
  if (!isWorthWalking(record, layouts, most)) return -1;
  let bits = 0;
  for (const key in record) bits |= bitOf(key);
  return bits;
}

/** Finds the `keys` that the record has but that `for…in` does not list, such as the getters of a class. */
export function unlistedKeys(record: Bag, keys: readonly string[]): string[] {
  const unlisted = keys.filter((key) => record[key] !== undefined);
  if (unlisted.length === 0) return unlisted;
  for (const key in record) if (unlisted.includes(key)) unlisted.splice(unlisted.indexOf(key), 1);
  return unlisted;
}

/** Finds which of `keys` the record has. Returns `undefined` if it has none, and `null` if it has several. */
export function soleKey(record: Bag, keys: ReadonlySet<string>): string | null | undefined {
  let found: string | undefined;
  // Up to eight keys, reading each key is quicker than listing the record's own keys.
  for (const key of (keys.size > 8 && allKeysOf(record)) || keys) {
    if (!keys.has(key) || (key in Object.prototype ? own(record, key) : record[key]) === undefined) continue;
    if (found !== undefined) return null;
    found = key;
  }
  return found;
}
