import type { UnknownKeys } from "../ir/derivation";
import { renamedFields } from "../ir/normal/conversions";
import { membersOf, unionOf } from "../ir/normal/members";
import { isNullish } from "../ir/normal/nullable";
import type { Shape, UnionShape } from "../ir/normal/shape";
import { dispatchOf } from "./decide";
import { replaceInPlace, type Draft } from "./draft";

/** Gives the union its final members, or makes it its only member. */
export function arrangeCases(union: Draft<UnionShape>, unknownKeys: UnknownKeys): void {
  const members = unknownKeys === "keep" ? withReservedNames(union) : membersOf(union);
  if (members.length === 1) return replaceInPlace(union, members[0]);
  const present = members.filter((member) => !isNullish(member));
  const isWhole = present.length < 2 || present.length === members.length;
  // `Node | null` then shares the code of `Node`.
  union.members = isWhole ? members : [unionOf(present, union), ...members.filter(isNullish)];
}

/** The union's members, each record with the names of the renamed fields of the records that it could pass for. */
function withReservedNames(union: UnionShape): Shape[] {
  const members = membersOf(union);
  const reserved = members.map(() => new Set<string>());
  const hasRenamed = members.some((member) => member.kind === "record" && renamedFields(member).length > 0);
  for (const [one, other] of hasRenamed ? dispatchOf(union, "program").rivals : []) {
    if (one.shape.kind !== "record" || other.shape.kind !== "record") continue;
    for (const name of renamedFields(one.shape)) reserved[other.index].add(name);
    for (const name of renamedFields(other.shape)) reserved[one.index].add(name);
  }
  return members.map((member, index) => {
    if (member.kind !== "record" || member.indexes.length > 0) return member;
    const declared = new Set(member.fields.flatMap(({ name, keys }) => [name, ...keys]));
    const names = [...reserved[index]].filter((name) => !declared.has(name));
    return names.length > 0 ? { ...member, reserved: names } : member;
  });
}
