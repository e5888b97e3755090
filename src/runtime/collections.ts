import { hasOwn, put, type Bag } from "./records";

/** Copies `source` at the first change, so that an unchanged array is returned itself. */
export function withItem(copy: unknown[], source: unknown[], index: number, item: unknown): unknown[] {
  if (item === source[index] || Object.is(item, source[index])) return copy;
  const result = copy === source ? source.slice() : copy;
  result[index] = item;
  return result;
}

/** An array of holes costs its sender nothing, and may be four thousand million long. */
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
