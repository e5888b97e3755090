// Checks for unions whose cases are told apart by which key an object has.
import { keysBeside, tagKeyIn } from "./external-tags";
import { cut, show } from "./issues";
import { checkAt, enter, isFull, type Check, type Key, type Place, type Row } from "./places";
import { hasSome, type Bag } from "./records";

/** Chooses a check by the tag that the object has as a key. `cases` alternates between a key and its row. */
export function tagKeyCheck(otherwise: Row, ...cases: unknown[]): Check {
  const rows = new Map<unknown, Row>();
  for (let index = 0; index < cases.length; index += 2) rows.set(cases[index], cases[index + 1] as Row);
  return (wire, at, key) => checkAt(rows.get(tagKeyIn(wire as Bag, rows)) ?? otherwise, at)(wire, at, key);
}

/** Reports that an object wrongly has these keys. With a `name`, the message calls the first key an unknown case. */
export function reportKeys(keys: readonly string[], at: Place, key: Key, expected: string, name?: string): void {
  const listed = name ? show(keys[0]) : `the key${keys.length > 1 ? "s" : ""} ${keys.slice(0, 9).map(show).join(", ")}`;
  const received = keys.length === 0 ? "no such key" : listed.length > 50 ? `${cut(listed, 0, 49)}…` : listed;
  if (!isFull(at)) at.faults.push({ place: enter(at, key), expected, received, name, isForeign: true });
}

/**
 * Reports an object that has no known tag, or several. `tags` lists the known tags for the message. `declared` are the
 * keys that the object may have next to its tag.
 */
export function wrongKeysCheck(tags: string, name: string, declared: readonly string[]): Check {
  return (wire, at, key) => {
    const keys = keysBeside(wire as Bag, declared);
    if (keys.length === 1) reportKeys(keys, at, key, tags, name);
    else reportKeys(keys, at, key, `exactly one of the keys ${tags}`);
  };
}

/**
 * Checks the catch-all of an `ExternalTag`. The object must have exactly one key that `declaredIn` does not return.
 * `tagRow` checks that key, and `row` checks its value.
 */
export function caughtKeyCheck(declaredIn: (wire: unknown) => readonly string[], tagRow: number, row: number): Check {
  return (wire, at) => {
    const keys = keysBeside(wire as Bag, declaredIn(wire));
    if (keys.length !== 1) return reportKeys(keys, at, undefined, "exactly one key as the tag");
    at.checks[tagRow](keys[0], at, keys[0]);
    at.checks[row]((wire as Bag)[keys[0]], at, keys[0]);
  };
}

export function siblingKeyCheck(keys: readonly string[]): Check {
  return (wire, at) => {
    const found = keys.filter((key) => hasSome(wire as Bag, [key]));
    if (found.length > 0) reportKeys(found, at, undefined, "no key of another case");
  };
}
