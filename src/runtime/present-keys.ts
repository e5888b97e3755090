// To ask an object for a key that it lacks is slow once the code has met objects of many layouts. A layout is a set of
// keys in one order. These helpers go by the keys that an object has instead.
import { countKeys, own, type Bag } from "./records";
import { slotOf } from "./slots";

/** The keys of a plain object, enumerable or not. There is no answer for any other, or for an empty one, which may be a proxy. */
export function allKeysOf(record: object): string[] | undefined {
  const keys = Object.getPrototypeOf(record) === Object.prototype ? Object.getOwnPropertyNames(record) : [];
  return keys.length > 0 ? keys : undefined;
}

/** The layouts that were seen among the inputs of one record type, and the number of inputs until the next look. */
export interface Layouts {
  readonly seen: string[];
  wait: number;
}

/**
 * Whether a `for…in` over the record is the quicker way to its fields, and finds them all. It is quicker where the
 * record has at most `most` keys, and the inputs have had more layouts than the four that V8 compiles direct code for.
 * Until then this notes the layout of one input in 251, which is a prime so that no cycle of inputs hides a layout. V8 never
 * goes back to direct code, so neither does this.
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

/** One of 30 bits, so that different keys mostly have different ones. */
export function bitOf(key: string): number {
  return 1 << (slotOf(key) % 30);
}

/** The bits of the record's keys, or all bits where it is not worth a walk. */
export function keyBitsOf(record: object, layouts: Layouts, most: number): number {
  if (!isWorthWalking(record, layouts, most)) return -1;
  let bits = 0;
  for (const key in record) bits |= bitOf(key);
  return bits;
}

/** Those of `keys` that the record has, though `for…in` does not give them. The getters of a class are such keys. */
export function unlistedKeys(record: Bag, keys: readonly string[]): string[] {
  const unlisted = keys.filter((key) => record[key] !== undefined);
  if (unlisted.length === 0) return unlisted;
  for (const key in record) if (unlisted.includes(key)) unlisted.splice(unlisted.indexOf(key), 1);
  return unlisted;
}

/** The one of `keys` that the record has. It is `undefined` where the record has none, and `null` where it has several. */
export function soleKey(record: Bag, keys: ReadonlySet<string>): string | null | undefined {
  let found: string | undefined;
  // A few keys are asked for sooner than the record's own are listed.
  for (const key of (keys.size > 8 && allKeysOf(record)) || keys) {
    if (!keys.has(key) || (key in Object.prototype ? own(record, key) : record[key]) === undefined) continue;
    if (found !== undefined) return null;
    found = key;
  }
  return found;
}
