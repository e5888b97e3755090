import { hasOwn, own, put, type Bag } from "./records";

/** Under this key a program's object carries, by their wire keys, the entries that it has no place for. */
export const STASH = Symbol.for("derive-converter");

export function stashed(value: Bag, key: PropertyKey): unknown {
  return value[STASH] && own(value[STASH] as Bag, key);
}

export function stash(value: Bag, key: string, item: unknown): void {
  put((value[STASH] ??= {}) as Bag, key, item);
}

/** No stashed key may pass for a declared field, as it could where the value has become another case. */
export function unstash(value: Bag, wire: Bag, declared: readonly string[]): void {
  for (const [key, item] of Object.entries(value[STASH] as Bag)) if (!declared.includes(key)) put(wire, key, item);
}

/** Stashes the reserved keys of a record that has no renamed field itself. */
export function setAside(record: Bag, reserved: readonly string[]): Bag {
  if (!reserved.some((key) => hasOwn(record, key))) return record;
  const held = {};
  const value: Bag = { ...record, [STASH]: held };
  for (const key of reserved) {
    if (hasOwn(record, key)) put(held, key, record[key]);
    delete value[key];
  }
  return value;
}

export function takeBack(value: Bag): Bag {
  if (!value[STASH]) return value;
  const { [STASH]: held, ...wire } = value;
  return { ...(held as Bag), ...wire };
}

export function caughtTagError(label: string, tag: unknown): TypeError {
  const fault = tag === undefined ? "has lost the tag that it caught" : "holds a tag that would not be read back as it";
  return new TypeError(`The catch-all case ${label} ${fault}`);
}
