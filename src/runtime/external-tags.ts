// Helpers for `ExternalTag`, where an object's key is its tag. As in JSON, a key that holds `undefined` is absent.
import { countDefined, hasOwn, put, type Bag } from "./records";

/**
 * Returns the record's key that is in `tags`. If the record has no such key or several, the result is `undefined` or a
 * key that is not in `tags`.
 */
export function tagKeyIn(record: Bag, tags: Pick<ReadonlySet<unknown>, "has">): string | undefined {
  let found: string | undefined;
  // Most records have one key, which is returned without a look-up in `tags`.
  for (const key in record) {
    if (record[key] === undefined || !hasOwn(record, key)) continue;
    if (found === undefined || !tags.has(found)) found = key;
    else if (tags.has(key)) return undefined;
  }
  return found;
}

export function keysBeside(record: Bag, declared: readonly string[]): string[] {
  return Object.keys(record).filter((key) => record[key] !== undefined && !declared.includes(key));
}

/** Returns the record's undeclared key, if it has exactly one. */
export function otherKeyIn(record: Bag, declared: readonly string[]): string | undefined {
  const keys = keysBeside(record, declared);
  return keys.length === 1 ? keys[0] : undefined;
}

/**
 * The key under which a program's object keeps the undeclared keys that were next to its tag on the wire, such as `id`
 * in `{ Move: { x: 1 }, id: 7 }`. Undeclared keys inside the payload become ordinary keys of the object.
 */
export const BESIDE = Symbol.for("derive-converter.beside");

export function keepBeside(value: Bag, key: string, item: unknown): void {
  put((value[BESIDE] ??= {}) as Bag, key, item);
}

/**
 * Copies the keys kept under `BESIDE` back to the wire object. It skips any key in `declared`: the value may have
 * become another case since it was read, and a kept key must not be mistaken for a tag or a field.
 */
export function restoreBeside(value: Bag, wire: Bag, declared: readonly string[]): void {
  for (const [key, item] of Object.entries(value[BESIDE] as Bag)) if (!declared.includes(key)) put(wire, key, item);
}

/** Returns just the tag for a case without fields, or the whole wire object if it has undeclared keys. */
export function bareIfEmpty(wire: Bag, tag: string): unknown {
  return countDefined(wire) + countDefined(wire[tag] as Bag) === 1 ? tag : wire;
}
