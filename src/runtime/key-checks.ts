// The checks of objects that one of their keys tells apart.
import { keysBeside, tagKeyIn } from "./external-tags";
import { cut, show } from "./issues";
import { checkAt, enter, isFull, type Check, type Key, type Place, type Row } from "./places";
import { hasSome, type Bag } from "./records";

/** `cases` has a key and a row for each. */
export function tagKeyCheck(otherwise: Row, ...cases: unknown[]): Check {
  const rows = new Map<unknown, Row>();
  for (let index = 0; index < cases.length; index += 2) rows.set(cases[index], cases[index + 1] as Row);
  return (wire, at, key) => checkAt(rows.get(tagKeyIn(wire as Bag, rows)) ?? otherwise, at)(wire, at, key);
}

/** Reports an object for having these keys. With a `name`, the one key is called unknown. */
export function reportKeys(keys: readonly string[], at: Place, key: Key, expected: string, name?: string): void {
  const listed = name ? show(keys[0]) : `the key${keys.length > 1 ? "s" : ""} ${keys.slice(0, 9).map(show).join(", ")}`;
  const received = keys.length === 0 ? "no such key" : listed.length > 50 ? `${cut(listed, 0, 49)}…` : listed;
  if (!isFull(at)) at.faults.push({ place: enter(at, key), expected, received, name, isForeign: true });
}

/** For an object that has no tag, or several. `tags` names the known ones, and `declared` are its other keys. */
export function wrongKeysCheck(tags: string, name: string, declared: readonly string[]): Check {
  return (wire, at, key) => {
    const keys = keysBeside(wire as Bag, declared);
    if (keys.length === 1) reportKeys(keys, at, key, tags, name);
    else reportKeys(keys, at, key, `exactly one of the keys ${tags}`);
  };
}

/** The one key that is not among those that `declaredIn` gives goes to `tagRow`, and what it holds to `row`. */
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
