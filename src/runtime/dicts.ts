import { hasOwn, own, put, type Bag } from "./records";

type Name = string | number;
type Names = ReadonlySet<Name>;

export function buildDict(keys: Names, make: (key: Name) => unknown): Bag {
  const dict = {};
  for (const key of keys) put(dict, key, make(key));
  return dict;
}

export function dictFromEntries(keys: Names, entries: Iterable<readonly [Name, unknown]>): Bag {
  const dict = {};
  for (const [key, value] of entries) if (keys.has(key)) put(dict, key, value);
  return dict;
}

export function getEntry(keys: Names, dict: Bag, key: Name): unknown {
  return keys.has(key) ? own(dict, key) : undefined;
}

export function setEntry(keys: Names, dict: Bag, key: Name, value: unknown): void {
  if (!keys.has(key)) throw new TypeError(`${JSON.stringify(key)} is not a key of this dictionary`);
  put(dict, key, value);
}

export function dictKeys(keys: Names, dict: Bag): Name[] {
  return Array.from(keys).filter((key) => hasOwn(dict, key));
}

export function dictValues(keys: Names, dict: Bag): unknown[] {
  return dictKeys(keys, dict).map((key) => dict[key]);
}

export function dictEntries(keys: Names, dict: Bag): [Name, unknown][] {
  return dictKeys(keys, dict).map((key) => [key, dict[key]]);
}

export function mapDict(keys: Names, dict: Bag, change: (value: unknown, key: Name) => unknown): Bag {
  return buildDict(new Set(dictKeys(keys, dict)), (key) => change(dict[key], key));
}
