// Guesses the tag field of a union when `Open` is not given one. api/open.ts makes the same guess in types, for tsc.
import type { Literal } from "./shape";

/** If several fields could be the tag, the first of these names wins. */
const USUAL_TAGS = [
  "type",
  "kind",
  "__typename",
  "$type",
  "_tag",
  "tag",
  "op",
  "event",
  "action",
  "object",
  "role",
  "method",
  "status",
];

/** Represents a `Catch` among the values of a field. */
export const CAUGHT = Symbol("caught");

export type TagValue = Literal | typeof CAUGHT;

/**
 * Returns the name of the tag field, or `undefined` if there is no clear choice. `fields` has each field that is made
 * of literals in every record, with one list of values for each record.
 */
export function guessTag(fields: ReadonlyMap<string, readonly (readonly TagValue[])[]>): string | undefined {
  const tags = [...fields.keys()].filter((name) => differ(fields.get(name)!));
  const clear = tags.length > 1 ? tags.filter((name) => !overlapInPart(fields.get(name)!)) : tags;
  const best = clear.length > 0 ? clear : tags;
  return best.length === 1 ? best[0] : USUAL_TAGS.find((name) => best.includes(name));
}

function differ(records: readonly (readonly TagValue[])[]): boolean {
  const countOf = (values: readonly TagValue[]): number =>
    new Set(values.filter((value) => value !== null && value !== CAUGHT)).size;
  const all = countOf(records.flat());
  return records.some((values) => countOf(values) < all);
}

/** Tells whether two records share some of their values but not all, as `"ok" | "sick"` and `"ok" | "napping"` do. */
function overlapInPart(records: readonly (readonly TagValue[])[]): boolean {
  const sets = records.map((values) => new Set(values));
  const isSame = (one: Set<TagValue>, other: Set<TagValue>): boolean =>
    one.size === other.size && [...one].every((value) => other.has(value));
  return sets.some((own) => {
    const values = [...own].filter((value) => value !== null);
    return values.length > 1 && sets.some((other) => values.some((value) => other.has(value)) && !isSame(own, other));
  });
}
