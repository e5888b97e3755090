// When several members of one alias have no wire form, they are reported as one error, because one codec for the alias
// fixes them all.
import { unsupportedMembers } from "../../diagnostics/type-problems";
import { briefly } from "../types/briefly";
import { casesOf, isUndefined } from "../types/create";
import { isFunction } from "../types/functions";
import type { Case, Type, UnionType } from "../types/type";
import type { Failure, Lowering, Way } from "./lowering";

/** Reports the failures of a union's members. */
export function reportMembers(
  union: Type,
  failed: ReadonlyMap<Case, readonly Failure[]>,
  way: Way,
  lowering: Lowering,
): void {
  const left = new Map(failed);
  const unsupportedIn = (alias: UnionType): Case[] => {
    const isOfAlias = membership(alias);
    return [...left].flatMap(([member, failures]) => (isNoData(member, failures) && isOfAlias(member) ? member : []));
  };
  // A codec for an alias applies only if the union has all of the alias's members.
  const isHere = membership(union);
  const isWhole = ({ members }: UnionType): boolean => members.every((each) => isUndefined(each) || isHere(each));
  // An alias is listed after the aliases inside it, so reversing puts the outermost first.
  const aliases = failed.size > 1 ? lowering.aliases.filter(isWhole).reverse() : [];
  for (const alias of aliases) {
    const members = unsupportedIn(alias);
    if (members.length < 2) continue;
    lowering.fail(unsupportedMembers(alias.name!, members.map(nameOf)), alias.origin, way);
    for (const member of members) left.delete(member);
  }
  for (const failure of [...left.values()].flat()) lowering.fail(...failure);
}

/**
 * Tells whether a member failed only because it is not data. A member that could not be evaluated has its own cause,
 * which must be reported separately.
 */
function isNoData({ kind }: Case, failures: readonly Failure[]): boolean {
  return kind !== "failed" && failures.every(([{ code }]) => code === "unsupported-type");
}

/** Returns a test for membership of a union. It also compares origins, because `Open` changes a member's id. */
function membership(union: Type): (member: Case) => boolean {
  const known = new Set(casesOf(union).flatMap(({ id, origin }) => [id, origin]));
  return ({ id, origin }) => known.has(id) || known.has(origin);
}

function nameOf(member: Case): string {
  return member.name ?? (isFunction(member) ? "a function" : briefly(member));
}
