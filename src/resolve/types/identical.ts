import { casesOf, isUndefined } from "./create";
import { idOf } from "./identity";
import { readProperty } from "./keys";
import { spend } from "./limits";
import { wholeStructureOf, domainOf } from "./members";
import { settle } from "./settle";
import type { Case, Members, Type } from "./type";

type Same = (left: Type, right: Type) => boolean;

/**
 * Tells whether two types are identical to tsc. Unlike assignability, this tells `any` from `unknown` and takes
 * `readonly` into account. Markers are ignored.
 */
export function isIdentical(first: Type, second: Type): boolean {
  const open = new Set<string>();
  const same: Same = (left, right) => {
    spend(1, left.origin);
    const pair = `${idOf(left)} ${idOf(right)}`;
    if (idOf(left) === idOf(right) || open.has(pair)) return true;
    open.add(pair);
    const [ours, theirs] = [casesOf(settle(left)), casesOf(settle(right))];
    const verdict =
      ours.length === theirs.length && ours.every((own) => theirs.some((other) => sameCase(own, other, same)));
    open.delete(pair);
    return verdict;
  };
  return same(first, second);
}

function sameCase(left: Case, right: Case, same: Same): boolean {
  if (left.brand && right.brand ? !same(left.brand, right.brand) : left.brand !== right.brand) return false;
  if (left.id === right.id) return true;
  if (left.kind === "literal" && right.kind === "literal")
    return left.value === right.value && left.enum === right.enum;
  if (left.kind === "primitive" && right.kind === "primitive") return domainOf(left) === domainOf(right);
  if (left.kind === "list" && right.kind === "list") {
    const sameElements = pairwise(
      left.elements(),
      right.elements(),
      (a, b) => a.arity === b.arity && same(a.type, b.type),
    );
    return left.readonly === right.readonly && sameElements;
  }
  if (left.kind === "object" && right.kind === "object") {
    return !left.parts === !right.parts && sameMembers(wholeStructureOf(left), wholeStructureOf(right), same);
  }
  if (left.kind === "generic" && right.kind === "generic" && left.operation && right.operation) {
    const [ours, theirs] = [left.operation, right.operation];
    return ours.operator === theirs.operator && pairwise(ours.operands, theirs.operands, same);
  }
  return [left, right].every((each) => isUndefined(each) && each.kind !== "void");
}

function sameMembers(left: Members, right: Members, same: Same): boolean {
  return (
    left.properties.size === right.properties.size &&
    [...left.properties].every(([name, own]) => {
      const other = right.properties.get(name);
      if (own.optional !== other?.optional || own.readonly !== other.readonly) return false;
      return same(readProperty(own), readProperty(other));
    }) &&
    pairwise(
      left.indexes,
      right.indexes,
      (a, b) => a.readonly === b.readonly && same(a.key, b.key) && same(a.type(), b.type()),
    ) &&
    pairwise(
      left.signatures,
      right.signatures,
      (a, b) => same(a.parameters(), b.parameters()) && same(a.returns(), b.returns()),
    )
  );
}

function pairwise<T>(left: readonly T[], right: readonly T[], same: (left: T, right: T) => boolean): boolean {
  return left.length === right.length && left.every((each, index) => same(each, right[index]));
}
