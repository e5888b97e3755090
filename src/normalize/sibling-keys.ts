// Finds the records that would accept their siblings' values, and makes them reject objects with those siblings' keys.
import { areDisjoint } from "../ir/normal/extent";
import { declaredKeys, holdsNothing, requiredKeys } from "../ir/normal/presence";
import type { Field, RecordShape, Shape } from "../ir/normal/shape";
import { slotsOf, type Side } from "../ir/normal/sides";
import { catchesAllKeys } from "../ir/normal/unknown-cases";

/**
 * Sets `siblingKeys` if the record needs them. `records` are all the records of the union, and `derived` are the
 * records that no codec replaces.
 */
export function withSiblingKeys(
  record: RecordShape,
  records: readonly RecordShape[],
  derived: readonly Shape[],
): RecordShape {
  return catchesAllKeys(record) ? withKeysOfCases(record, records, derived) : withTagsOfCases(record, records);
}

/**
 * In `{ load: L } | Record<Catch<string>, unknown>`, makes the last member reject an object with `load`. The catch-all
 * may have fields of its own, as long as its siblings declare them too.
 */
function withKeysOfCases(record: RecordShape, records: readonly RecordShape[], derived: readonly Shape[]): RecordShape {
  const cases = records.filter((one) => !one.indexes.some(({ key }) => key.kind === "catch"));
  const names = new Set(cases.flatMap((one) => declaredKeys(one, "program")));
  if (!declaredKeys(record, "program").every((name) => names.has(name))) return record;

  const rivals = cases.filter((one) => !areDisjoint(record, one, "wire"));
  const keysOn = (side: Side, one: RecordShape): string[] =>
    slotsOf(one, side).flatMap((slot) => (holdsNothing(slot) ? [] : slot.keys.map(String)));
  const beyondOwn = (side: Side, keys: readonly string[]): string[] =>
    [...new Set([...(record.siblingKeys?.[side] ?? []), ...keys])].filter(
      (key) => !declaredKeys(record, side).includes(key),
    );
  // A codec may spell its keys as this converter would, or leave them as they are.
  const onWire = (one: RecordShape): string[] => [
    ...keysOn("wire", one),
    ...(derived.includes(one) ? [] : keysOn("program", one)),
  ];
  const wire = beyondOwn("wire", rivals.flatMap(onWire));
  const program = beyondOwn(
    "program",
    rivals.flatMap((one) => keysOn("program", one)),
  );
  // A key that a sibling has only in the program is accepted on the wire, and is kept in the stash.
  const reserved = program.filter((name) => !wire.includes(name));
  return { ...record, siblingKeys: { wire, program }, ...(reserved.length > 0 && { reserved }) };
}

/**
 * Makes a record reject objects that have a named tag, if the record lacks that tag and requires no key of its own.
 * Otherwise the last member of `Open<{ id; method: "a" } | { id; result?: R }, "method">` would fit every request, even
 * a malformed or unknown request.
 */
function withTagsOfCases(record: RecordShape, records: readonly RecordShape[]): RecordShape {
  const tags = (record.namedTags ?? []).flatMap((name) => {
    if (record.indexes.length > 0 || record.fields.some((field) => field.name === name)) return [];
    const tagOf = ({ fields }: RecordShape): Field[] =>
      fields.filter((field) => field.name === name && !holdsNothing(field));
    const rivals = records.filter((one) => tagOf(one).length > 0 && !areDisjoint(record, one, "wire"));
    const theirs = new Set(rivals.flatMap((one) => declaredKeys(one, "wire")));
    return requiredKeys(record, "wire").every((key) => theirs.has(key)) ? rivals.flatMap(tagOf) : [];
  });
  const own = declaredKeys(record, "wire");
  const wire = [...new Set(tags.flatMap(({ keys }) => keys))].filter((key) => !own.includes(key));
  if (wire.length === 0) return record;
  // If a tag is renamed on the wire, this record may still have the tag's program name as an undeclared key.
  const program = [...new Set(tags.map(({ name }) => name))].filter((name) => wire.includes(name));
  return { ...record, siblingKeys: { wire, program } };
}
