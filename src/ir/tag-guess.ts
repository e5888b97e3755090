// Which field `Open` takes for the tag of a union, where it is not told. api/open.ts says the same to tsc.
import type { Literal } from "./shape";

/** Of several tags, the first of these is the one. */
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

/** Stands for a `Catch` among the values of a field. */
export const CAUGHT = Symbol("caught");

export type TagValue = Literal | typeof CAUGHT;

/** `fields` are those that every record has as literals, each with the values of each record. */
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

/** Whether two records share some of their values and not all, as `"ok" | "sick"` and `"ok" | "napping"` do. */
function overlapInPart(records: readonly (readonly TagValue[])[]): boolean {
  const sets = records.map((values) => new Set(values));
  const isSame = (one: Set<TagValue>, other: Set<TagValue>): boolean =>
    one.size === other.size && [...one].every((value) => other.has(value));
  return sets.some((own) => {
    const values = [...own].filter((value) => value !== null);
    return values.length > 1 && sets.some((other) => values.some((value) => other.has(value)) && !isSame(own, other));
  });
}
