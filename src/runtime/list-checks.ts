import { checkAt, enter, isFull, report, type Check, type Row } from "./places";
import { reportRepeat } from "./record-checks";

export function arrayCheck(row: Row, expected = "an array"): Check {
  return (wire, at, key) => {
    if (!Array.isArray(wire)) return report(wire, at, key, expected);
    const inside = enter(at, key);
    for (let index = 0; index < wire.length && !isFull(at); index++) checkAt(row, at)(wire[index], inside, index);
  };
}

export function tupleCheck(
  hasLength: (wire: unknown) => boolean,
  expected: string,
  leading: readonly number[],
  rest = 0,
  trailing: readonly number[] = [],
): Check {
  return (wire, at, key) => {
    if (!hasLength(wire)) return report(wire, at, key, expected);
    const inside = enter(at, key);
    const items = wire as unknown[];
    for (let index = 0; index < items.length && !isFull(at); index++) {
      const row = leading[index] ?? trailing[index - items.length + trailing.length] ?? rest;
      at.checks[row](items[index], inside, index);
    }
  };
}

/** Reports repeated keys in a `Map` that is an array of pairs on the wire. */
export function pairKeysCheck(fits: (key: unknown) => boolean, read: (key: unknown) => unknown): Check {
  return (wire, at, key) => {
    const inside = enter(at, key);
    const keys = new Set();
    (wire as unknown[]).forEach((pair, index) => {
      if (Array.isArray(pair) && fits(pair[0])) reportRepeat(keys, read(pair[0]), pair[0], inside, index);
    });
  };
}
