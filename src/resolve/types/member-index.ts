import { casesOf } from "./create";
import { idOf } from "./identity";
import type { Case, Type } from "./type";

/** A union's members by id and by value, so that an operation on two large enums does not take quadratic time. */
interface MemberIndex {
  readonly ids: ReadonlySet<string>;
  readonly literals: ReadonlyMap<unknown, readonly Case[]>;
  readonly others: readonly Case[];
}

const indexes = new WeakMap<Type, MemberIndex>();

function indexOf(type: Type): MemberIndex {
  let index = indexes.get(type);
  if (!index) {
    const cases = casesOf(type);
    const literals = new Map<unknown, Case[]>();
    for (const each of cases) {
      if (each.kind === "literal") literals.set(each.value, [...(literals.get(each.value) ?? []), each]);
    }
    index = { ids: new Set(cases.map(idOf)), literals, others: cases.filter(({ kind }) => kind !== "literal") };
    indexes.set(type, index);
  }
  return index;
}

export function hasMember(type: Type, member: Case): boolean {
  return indexOf(type).ids.has(idOf(member));
}

/** Returns the members of `type` that may share a value with `member`. For a literal, that skips other literals. */
export function partnersOf(member: Case, type: Type): readonly Case[] {
  if (member.kind !== "literal") return casesOf(type);
  const { literals, others } = indexOf(type);
  return [...(literals.get(member.value) ?? []), ...others];
}
