import { show } from "./issues";
import { checkAt, enter, isFull, report, type Check, type Key, type Place, type Row } from "./places";
import { hasOwn, hidesContent, isFile, isObject, own, withoutNulls, type Bag } from "./records";

type Keys = readonly string[];

/**
 * Checks a record. `fields` alternates between a key and its row. A negative row `~n` means row `n` for a field that
 * may be absent. The key `0` marks a check of the whole record.
 */
export function recordCheck(...fields: (string | Row)[]): Check {
  return (wire, at, key) => {
    if (!isObject(wire)) return report(wire, at, key, "an object");
    const inside = enter(at, key);
    for (let index = 0; index < fields.length; index += 2) {
      const name = fields[index] as string | 0;
      const row = fields[index + 1] as Row;
      const value = name === 0 ? wire : wire[name];
      const isOptional = typeof row === "number" && row < 0;
      if (!isOptional || value !== undefined)
        checkAt(isOptional ? ~row : row, at)(value, inside, name === 0 ? undefined : name);
    }
  };
}

export function checkPlain(wire: unknown, at: Place, key?: Key): void {
  if (hidesContent(wire as Bag)) reportHidden(wire, at, key);
}

export function checkNoFile(wire: unknown, at: Place, key?: Key): void {
  if (isFile(wire)) reportHidden(wire, at, key);
}

export function reportHidden(wire: unknown, at: Place, key?: Key): void {
  if (isFull(at)) return;
  const received = `a ${(wire as Bag)[Symbol.toStringTag]}`;
  at.faults.push({ place: enter(at, key), expected: "an object", received, isDecisive: true });
}

export function optionalCheck(check: Check): Check {
  return (wire, at, key) => {
    if (wire !== undefined) check(wire, at, key);
  };
}

/**
 * Checks a field that has several wire keys, or a key that every object inherits, such as `toString`. With `isSingle`,
 * an input that has two of the keys is refused.
 */
export function spelledCheck(keys: Keys, row: number, isSingle: boolean): Check {
  return (wire, at) => {
    const [key = keys[0], ...later] = keys.filter((one) => hasOwn(wire as Bag, one));
    const value = key in Object.prototype ? own(wire as Bag, key) : (wire as Bag)[key];
    if (row >= 0 || value !== undefined) at.checks[row < 0 ? ~row : row](value, at, key);
    if (isSingle) for (const other of later) report((wire as Bag)[other], at, other, "only one spelling of a key");
  };
}

/** Checks the entries of an object. `rowFor` returns the row for an entry, or `undefined` to skip the entry. */
export function entriesCheck(rowFor: (key: string, wire: Bag) => number | undefined): Check {
  return (wire, at) => {
    for (const key of Object.keys(wire as Bag)) {
      if (isFull(at)) return;
      const row = rowFor(key, wire as Bag);
      if (row !== undefined) at.checks[row]((wire as Bag)[key], at, key);
    }
  };
}

export function strayKeyCheck(): Check {
  return (wire, at, key) => {
    const isForeign = wire === undefined;
    at.faults.push({
      place: enter(at, key),
      expected: "no such key",
      received: show(wire),
      message: "Unexpected key",
      isForeign,
      value: wire,
    });
  };
}

/**
 * Checks a `Map` that is an object on the wire. `keyOf` turns an object key into the map key's wire value, such as
 * `"2"` into `2`. `read` converts that to its program form, so that repeated keys can be found.
 */
export function textMapCheck(
  keyOf: (text: string) => unknown,
  keyRow: number,
  read: (key: unknown) => unknown,
  row: number,
): Check {
  return (wire, at, key) => {
    if (!isObject(wire)) return report(wire, at, key, "an object");
    if (hidesContent(wire)) return checkPlain(wire, at, key);
    const inside = enter(at, key);
    const keys = new Set();
    for (const text of Object.keys(wire)) {
      if (isFull(at)) return;
      const count = at.faults.length;
      at.checks[keyRow](keyOf(text), inside, text);
      if (at.faults.length === count) reportRepeat(keys, read(keyOf(text)), keyOf(text), inside, text);
      at.checks[row](wire[text], inside, text);
    }
  };
}

export function reportRepeat(keys: Set<unknown>, read: unknown, wire: unknown, at: Place, key: Key): void {
  if (keys.has(read)) report(wire, at, key, "a key that no earlier entry has");
  keys.add(read);
}

export function keyCheck(expected: string): Check {
  return (_, at, key) => report(key, at, key, expected);
}

/** Checks an entry's key and not its value: `row` is given the result of `keyAs(key)`. */
export function keyValueCheck(keyAs: (key: Key) => unknown, row: number): Check {
  return (_, at, key) => at.checks[row](keyAs(key), at, key);
}

export function nullsCheck(keys: Keys, fields: Keys, row: number): Check {
  return (wire, at, key) => at.checks[row](isObject(wire) ? withoutNulls(wire, keys, fields) : wire, at, key);
}
