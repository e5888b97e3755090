import { hasOwn, own, put, type Bag } from "./records";

/** Under this key a program's object carries, by their wire keys, the entries that it has no place for. */
export const STASH = Symbol.for("derive-converter");

export function stashed(value: Bag, key: PropertyKey): unknown {
  return value[STASH] && own(value[STASH] as Bag, key);
}

/** Adds the undeclared keys of `wire` to a new `value`. */
export function keepRest(wire: Bag, value: Bag, keys: ReadonlySet<string>, reserved?: ReadonlySet<string>): Bag {
  for (const key of Object.keys(wire)) {
    if (!keys.has(key)) put(reserved?.has(key) ? ((value[STASH] ??= {}) as Bag) : value, key, wire[key]);
  }
  return value;
}

/** Adds the undeclared and the stashed keys of `value` to a new `wire`. None may pass for a declared field there. */
export function restoreRest(value: Bag, wire: Bag, keys: ReadonlySet<string>, names: ReadonlySet<string>): Bag {
  const stash = (value[STASH] ?? {}) as Bag;
  for (const key of Object.keys(stash)) if (!keys.has(key)) put(wire, key, stash[key]);
  for (const key of Object.keys(value)) if (!keys.has(key) && !names.has(key)) put(wire, key, value[key]);
  return wire;
}

/** Stashes the reserved keys of a record that has no renamed field itself. */
export function setAside(record: Bag, reserved: readonly string[]): Bag {
  if (!reserved.some((key) => hasOwn(record, key))) return record;
  const stash = {};
  const value: Bag = { ...record, [STASH]: stash };
  for (const key of reserved) {
    if (hasOwn(record, key)) put(stash, key, record[key]);
    delete value[key];
  }
  return value;
}

export function takeBack(value: Bag): Bag {
  if (!value[STASH]) return value;
  const { [STASH]: stash, ...wire } = value;
  return { ...(stash as Bag), ...wire };
}

export function caughtTagError(label: string, tag: unknown): TypeError {
  const fault = tag === undefined ? "has lost the tag that it caught" : "holds a tag that would not be read back as it";
  return new TypeError(`The catch-all case ${label} ${fault}`);
}

type Chooser = (value: unknown, depth?: number, seen?: unknown) => number | undefined;

/** Notes the member that read a value, where undeclared keys would make another member write it. */
export function remember(
  value: Bag | undefined,
  member: number,
  choose: Chooser,
  depth?: number,
  seen?: unknown,
): unknown {
  if (!value || choose(value, depth, seen) === member) return value;
  return { ...value, [STASH]: { ...(value[STASH] as Bag), [STASH]: member } };
}

export function forget(value: Bag): Bag {
  if (stashed(value, STASH) === undefined) return value;
  const { [STASH]: stash, ...rest } = value;
  const entries = Object.entries(stash as Bag);
  return entries.length > 0 ? { ...rest, [STASH]: Object.fromEntries(entries) } : rest;
}
