// An object whose key is its tag. A key that holds `undefined` is not there, as it would not be in JSON.
import { countDefined, hasOwn, put, type Bag } from "./records";

/** Gives the one of `tags` that the record has. Where it has none or several, the result is none of them. */
export function tagKeyIn(record: Bag, tags: Pick<ReadonlySet<unknown>, "has">): string | undefined {
  let found: string | undefined;
  // Most records have one key, and that needs no look-up.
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

/** The record's key that is not declared, where it has exactly one. */
export function otherKeyIn(record: Bag, declared: readonly string[]): string | undefined {
  const keys = keysBeside(record, declared);
  return keys.length === 1 ? keys[0] : undefined;
}

/** Under this key a program's object carries the undeclared keys that stood beside its tag. Those of its payload are its own. */
export const BESIDE = Symbol.for("derive-converter.beside");

export function keepBeside(value: Bag, key: string, item: unknown): void {
  put((value[BESIDE] ??= {}) as Bag, key, item);
}

/** None of them may pass for a tag or a field, as it could where the value has become another case. */
export function restoreBeside(value: Bag, wire: Bag, declared: readonly string[]): void {
  for (const [key, item] of Object.entries(value[BESIDE] as Bag)) if (!declared.includes(key)) put(wire, key, item);
}

/** A case without fields is written as its tag, unless it carries undeclared keys. */
export function bareIfEmpty(wire: Bag, tag: string): unknown {
  return countDefined(wire) + countDefined(wire[tag] as Bag) === 1 ? tag : wire;
}
