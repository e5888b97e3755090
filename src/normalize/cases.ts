// Adds to each record of a union what it must know about its siblings' keys.
import { charge } from "../ir/budget";
import type { UnknownKeys } from "../ir/derivation";
import { groupsOf } from "../ir/groups";
import { exclusiveKeys, renamedFields, takesKey } from "../ir/normal/conversions";
import { areDisjoint, slotExtents } from "../ir/normal/extent";
import { membersOf, takesUndefined } from "../ir/normal/members";
import { declaredKeys, holdsNothing, requiresNoKey } from "../ir/normal/presence";
import type { Field, RecordShape, Shape, SiblingKeys, UnionShape } from "../ir/normal/shape";
import { candidateShapesOf, candidatesOf, openedMembers } from "../ir/normal/sides";
import { isBinding, meetingsOf, tagsDiffer } from "../ir/normal/tags";
import { branchOnKind } from "./choice";
import type { Draft } from "./draft";
import { withFormerValues } from "./former-codec-values";
import { rewriteMembers, type Change } from "./rewrite";
import { withSiblingKeys } from "./sibling-keys";

/**
 * Restricts each record of the union so that it does not take its siblings' values. Any union that is copied along the
 * way is added to `unions`.
 */
export function respectSiblings(union: Draft<UnionShape>, unknownKeys: UnknownKeys, unions: Draft<UnionShape>[]): void {
  const records = openedMembers(union).filter((member) => member.kind === "record");
  if (records.length < 2) return;
  const derived = candidatesOf(union, "wire").flatMap(({ shape }) => (shape.kind === "record" ? shape : []));
  const change: Change = (shape, isReplaced) => {
    charge(2 * records.length);
    if (shape.kind !== "record" || isReplaced || shape.external) return shape;
    const siblings = (): Field[] => {
      const fields = records.flatMap((record) => (record === shape ? [] : record.fields));
      charge(20 * (records.length + fields.length));
      return fields;
    };
    const guarded = withSiblingKeys(withForeignKeys(withForbiddenKeys(shape, siblings), siblings), records, derived);
    // Under "reject", a sibling's key is already refused as an undeclared key.
    return unknownKeys === "reject"
      ? guarded
      : withNeededFields(
          guarded,
          derived.filter((record) => record !== shape),
        );
  };
  union.members = union.members.map((member) => rewriteMembers(member, change, (copy) => unions.push(copy)));
  if (unknownKeys !== "keep") return;
  union.members = withFormerValues(union.members);
  union.members = withReservedNames(union);
}

/**
 * Makes each dictionary entry of type `never`, as in `RequireExactlyOne`, also forbid the wire keys of the sibling's
 * field with the same name.
 */
function withForbiddenKeys(record: RecordShape, siblings: () => Field[]): RecordShape {
  const forbids = (field: Field): boolean => field.isEntry && holdsNothing(field);
  if (!record.fields.some(forbids)) return record;
  const declared = new Set(record.fields.flatMap(({ keys }) => keys));
  const others = siblings().filter((field) => !holdsNothing(field));
  const fields = record.fields.map((field): Field => {
    const keys = forbids(field) ? others.flatMap((other) => (other.name === field.name ? other.keys : [])) : [];
    const added = keys.filter((key) => !declared.has(key) && declared.add(key));
    return added.length === 0 ? field : { ...field, keys: [...field.keys, ...added] };
  });
  return fields.every((field, index) => field === record.fields[index]) ? record : { ...record, fields };
}

function withForeignKeys(record: RecordShape, siblings: () => Field[]): RecordShape {
  if (record.fields.length === 0 || record.indexes.length > 0 || !requiresNoKey(record, "wire")) return record;
  const own = new Set([...record.fields.flatMap(({ keys }) => keys), ...(record.foreign ?? [])]);
  const added = siblings()
    .flatMap((field) => (holdsNothing(field) ? [] : field.keys))
    .filter((key) => !own.has(key) && own.add(key));
  return added.length === 0 ? record : { ...record, foreign: [...(record.foreign ?? []), ...added] };
}

/**
 * Sets `neededBeside` on the required fields that accept `undefined`. Otherwise `{ id; result: unknown }` would accept
 * a malformed `{ id; error }`, as a value whose `result` is absent.
 */
function withNeededFields(record: RecordShape, siblings: readonly RecordShape[]): RecordShape {
  const mayBeLeftOut = (field: Field): boolean =>
    !field.optional &&
    !field.default &&
    candidateShapesOf(field.shape, "wire").some(takesUndefined) &&
    candidateShapesOf(field.shape, "wire").some(({ kind }) => kind !== "undefined");
  // If the record has only one field, `foreign` already has the same effect.
  if (!record.fields.some(mayBeLeftOut) || (record.foreign && record.fields.length === 1)) return record;
  const beside = siblings.flatMap((sibling) => keysOnlyOf(sibling, record) ?? []);
  if (beside.length === 0) return record;
  const fields = record.fields.map((field) =>
    mayBeLeftOut(field) ? { ...field, neededBeside: joined([...(field.neededBeside ?? []), ...beside]) } : field,
  );
  return { ...record, fields };
}

/**
 * Returns the keys that `sibling` declares and `record` does not. Returns `undefined` if there are none, or if a tag
 * always tells the two records apart.
 */
function keysOnlyOf(sibling: RecordShape, record: RecordShape): SiblingKeys | undefined {
  if (areDisjoint(record, sibling, "wire")) return undefined;
  charge(50 + 10 * (record.fields.length + sibling.fields.length));
  const own = new Set(declaredKeys(record, "wire"));
  const isDeclared = (key: string): boolean => own.has(key) || record.indexes.some((index) => takesKey(index, key));
  const keys = sibling.fields
    .flatMap((field) => (holdsNothing(field) ? [] : field.keys))
    .filter((key) => !isDeclared(key));
  const hasOtherTag = (): boolean =>
    [...meetingsOf(record, sibling)].some((meeting) => isBinding(meeting) && tagsDiffer(meeting));
  if (keys.length === 0 || hasOtherTag()) return undefined;

  const tags = [...slotExtents(sibling, "wire")].flatMap(([key, { exact, kinds }]) => {
    const ours = slotExtents(record, "wire").get(key);
    // `slotExtents` leaves out a field with several keys, so assume that such a field accepts more values.
    const takesMore = ours
      ? ours.kinds.size > 0 || [...ours.exact].some((value) => !exact.has(value))
      : own.has(String(key));
    const values = [...exact].filter((value) => value !== undefined);
    return takesMore && kinds.size === 0 ? [{ key: String(key), values, isOptional: exact.has(undefined) }] : [];
  });
  return { keys, tags };
}

function joined(all: readonly SiblingKeys[]): SiblingKeys[] {
  return groupsOf(all, ({ tags }) => JSON.stringify(tags)).map((group) => ({
    keys: [...new Set(group.flatMap(({ keys }) => keys))],
    tags: group[0].tags,
  }));
}

/** Returns the union's members, with `reserved` set on each record to the names of its rivals' renamed fields. */
function withReservedNames(union: UnionShape): Shape[] {
  const members = membersOf(union);
  const reserved = members.map(() => new Set<string>());
  const hasRenamed = members.some((member) => member.kind === "record" && renamedFields(member).length > 0);
  for (const [one, other] of hasRenamed ? branchOnKind(union, "program").rivals : []) {
    if (one.member.kind !== "record" || other.member.kind !== "record") continue;
    if (one.member.external || other.member.external) continue;
    for (const name of renamedFields(one.member)) reserved[other.index].add(name);
    for (const name of renamedFields(other.member)) reserved[one.index].add(name);
  }
  return members.map((member, index) => {
    if (member.kind !== "record" || member.indexes.length > 0) return member;
    const declared = new Set(member.fields.flatMap((field) => [field.name, ...exclusiveKeys(field)]));
    const names = [...reserved[index]].filter((name) => !declared.has(name));
    return names.length > 0 ? { ...member, reserved: names } : member;
  });
}
