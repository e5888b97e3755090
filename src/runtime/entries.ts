// Converts the entries of a dictionary. It is copied at the first change, so an unchanged one is returned itself.
import { put, type Bag } from "./records";

/** Gives `copy` with the entry under `key` set. `copy` starts as `source`. */
export function withEntry(copy: Bag, source: Bag, key: string, item: unknown): Bag {
  if (Object.is(item, source[key])) return copy;
  const result = copy === source ? { ...source } : copy;
  result[key] = item;
  return result;
}

/**
 * Converts all entries in one pass, which is quicker than a spread. `refuses` is asked about an entry that `convert` has made
 * `undefined` of. If it says yes, there is no result.
 */
export function mapEntries(
  source: Bag,
  convert: (given: unknown) => unknown,
  refuses?: (given: unknown) => unknown,
): Bag | undefined {
  const keys = Object.keys(source);
  // From this size on V8 keeps an object as a hash table. One without a prototype starts as that, and fills sooner.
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
