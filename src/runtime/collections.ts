import { hasOwn, put, type Bag } from "./records";

/**
 * Sets an item in `copy`, which starts as `source` and is cloned at the first change. So an array whose items are all
 * unchanged is never copied.
 */
export function withItem(copy: unknown[], source: unknown[], index: number, item: unknown): unknown[] {
  if (item === source[index] || Object.is(item, source[index])) return copy;
  const result = copy === source ? source.slice() : copy;
  result[index] = item;
  return result;
}

/**
 * Tells whether an array has more than a million holes. Such an array is refused, because it costs its sender nothing
 * and may be four billion items long.
 */
export function isHollow(array: readonly unknown[]): boolean {
  if (array.length <= 1e6) return false;
  let holes = 0;
  for (let index = 0; index < array.length && holes <= 1e6; index++) if (!(index in array)) holes++;
  return holes > 1e6;
}

export function putOnce(wire: Bag, key: string | number, value: unknown): void {
  if (hasOwn(wire, key)) throw new TypeError(`Two keys of a Map are both written as ${JSON.stringify(String(key))}`);
  put(wire, key, value);
}
