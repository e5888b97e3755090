// The records that take no object with certain keys of their siblings, because they would swallow those siblings.
import { areDisjoint } from "../ir/normal/extent";
import { declaredKeys, holdsNothing, requiredKeys } from "../ir/normal/presence";
import type { Field, RecordShape, Shape } from "../ir/normal/shape";
import { slotsOf, type Side } from "../ir/normal/sides";
import { catchesAllKeys } from "../ir/normal/unknown-cases";

/** `records` are all those of the union, and `derived` are those of them that no codec replaces. */
export function withSiblingKeys(
  record: RecordShape,
  records: readonly RecordShape[],
  derived: readonly Shape[],
): RecordShape {
  return catchesAllKeys(record) ? withKeysOfCases(record, records, derived) : withTagsOfCases(record, records);
}

/**
 * In `{ load: L } | Record<Catch<string>, unknown>` the last member leaves `load` to the first. It may have fields that
 * its siblings have too.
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
  // A key that is a sibling's only in the program is taken, and is kept out of sight there.
  const reserved = program.filter((name) => !wire.includes(name));
  return { ...record, siblingKeys: { wire, program }, ...(reserved.length > 0 && { reserved }) };
}

/**
 * In `Open<{ id; method: "a" } | { id; result?: R }, "method">` the last member would fit every request, a malformed and
 * an unknown one too. So a record that lacks a named tag, and requires no key of its own, leaves that tag to its siblings.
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
  // A tag that has another key on the wire may stand here under its name, as an undeclared key.
  const program = [...new Set(tags.map(({ name }) => name))].filter((name) => wire.includes(name));
  return { ...record, siblingKeys: { wire, program } };
}
