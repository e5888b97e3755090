// What the records of a union must know of their siblings' keys.
import type { UnknownKeys } from "../ir/derivation";
import { exclusiveKeys, renamedFields } from "../ir/normal/conversions";
import { membersOf } from "../ir/normal/members";
import type { Field, RecordShape, Shape, UnionShape } from "../ir/normal/shape";
import { mayBeAbsent, openedMembers, slotsOf } from "../ir/normal/sides";
import { dispatchOf } from "./decide";
import type { Draft } from "./draft";
import { rewriteMembers, type Change } from "./rewrite";

/** Writes into each record what its siblings ask of it. Copied unions are added to `unions`. */
export function respectSiblings(union: Draft<UnionShape>, unknownKeys: UnknownKeys, unions: Draft<UnionShape>[]): void {
  const records = openedMembers(union).filter((member) => member.kind === "record");
  if (records.length < 2) return;
  const change: Change = (shape, isReplaced) => {
    if (shape.kind !== "record" || isReplaced) return shape;
    const siblings = (): Field[] => records.flatMap((record) => (record === shape ? [] : record.fields));
    return withForeignKeys(withForbiddenKeys(shape, siblings), siblings);
  };
  union.members = union.members.map((member) => rewriteMembers(member, change, (copy) => unions.push(copy)));
  if (unknownKeys === "keep") union.members = withReservedNames(union);
}

/** An entry of `never`, as in `RequireExactlyOne`, is there to forbid the field that a sibling has by that name. */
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

function holdsNothing({ shape }: Field): boolean {
  return membersOf(shape).every(({ kind }) => kind === "undefined");
}

function withForeignKeys(record: RecordShape, siblings: () => Field[]): RecordShape {
  if (record.fields.length === 0 || record.indexes.length > 0 || !slotsOf(record, "wire").every(mayBeAbsent))
    return record;
  const own = new Set([...record.fields.flatMap(({ keys }) => keys), ...(record.foreign ?? [])]);
  const added = siblings()
    .flatMap((field) => (holdsNothing(field) ? [] : field.keys))
    .filter((key) => !own.has(key) && own.add(key));
  return added.length === 0 ? record : { ...record, foreign: [...(record.foreign ?? []), ...added] };
}

/** The union's members, each record with the names of the renamed fields of the records that it could pass for. */
function withReservedNames(union: UnionShape): Shape[] {
  const members = membersOf(union);
  const reserved = members.map(() => new Set<string>());
  const hasRenamed = members.some((member) => member.kind === "record" && renamedFields(member).length > 0);
  for (const [one, other] of hasRenamed ? dispatchOf(union, "program").rivals : []) {
    if (one.member.kind !== "record" || other.member.kind !== "record") continue;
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
