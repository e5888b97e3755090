// Converts the entries of a dictionary. The dictionary is copied at the first change, and otherwise not at all.
import { put, type Bag } from "./records";

/**
 * Sets the entry `key` in `copy`, and returns the copy. `copy` starts as `source`, and is cloned at the first change.
 */
export function withEntry(copy: Bag, source: Bag, key: string, item: unknown): Bag {
  if (Object.is(item, source[key])) return copy;
  const result = copy === source ? { ...source } : copy;
  result[key] = item;
  return result;
}

/**
 * Converts all entries in one pass, which is quicker than a spread. When `convert` returns `undefined` for an entry,
 * `refuses` says whether that is a refusal. If it is, the whole result is `undefined`.
 */
export function mapEntries(
  source: Bag,
  convert: (given: unknown) => unknown,
  refuses?: (given: unknown) => unknown,
): Bag | undefined {
  const keys = Object.keys(source);
  // V8 stores an object of this size as a hash table. An object without a prototype starts as a hash table, so it is
  // quicker to fill.
  const isLarge = keys.length >= 128;
  const givens = isLarge ? [] : Object.values(source);
  let copy: Bag | undefined;
  for (let index = 0; index < keys.length; index++) {
    const given = givens.length === keys.length ? givens[index] : source[keys[index]];
    const item = convert(given);
    if (item === undefined && refuses?.(given)) return undefined;
    if (!copy) {
      if (Object.is(item, given)) continue;
      copy = (isLarge ? Object.create(null) : {}) as Bag;
      for (let earlier = 0; earlier < index; earlier++) put(copy, keys[earlier], source[keys[earlier]]);
    }
    put(copy, keys[index], item);
  }
  if (!copy) return source;
  for (const symbol of Object.getOwnPropertySymbols(source))
    if (Object.prototype.propertyIsEnumerable.call(source, symbol)) copy[symbol] = source[symbol];
  return isLarge ? (Object.setPrototypeOf(copy, Object.prototype) as Bag) : copy;
}
