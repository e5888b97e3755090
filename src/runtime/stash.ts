import { hasOwn, own, put, type Bag } from "./records";

/** The key of the stash. A program's object keeps there the wire entries that it has no place for, by wire key. */
export const STASH = Symbol.for("derive-converter");

export function stashed(value: Bag, key: PropertyKey): unknown {
  return value[STASH] && own(value[STASH] as Bag, key);
}

export function stash(value: Bag, key: string, item: unknown): void {
  put((value[STASH] ??= {}) as Bag, key, item);
}

/**
 * Copies the stashed entries back to the wire object. It skips any key in `declared`: the value may have become another
 * case since it was read, and a stashed key must not be mistaken for a field.
 */
export function unstash(value: Bag, wire: Bag, declared: readonly string[]): void {
  for (const [key, item] of Object.entries(value[STASH] as Bag)) if (!declared.includes(key)) put(wire, key, item);
}

/** Moves the `reserved` keys into the stash, in a copy. It is used for a record that has no renamed field itself. */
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
  const fault =
    tag === undefined ? "has lost the tag that it caught" : "holds a tag that would not be read back as this case";
  return new TypeError(`The catch-all case ${label} ${fault}`);
}
