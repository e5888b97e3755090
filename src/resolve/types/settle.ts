import { briefly } from "./briefly";
import { casesOf, isNever, isUndefined, never, object } from "./create";
import { unlessCyclic } from "./interruptions";
import type { Case, ListType, ObjectType, Property, Type } from "./type";
import { mapCases } from "./union";

const settled = new WeakMap<Type, Type>();

/**
 * Applies the simplifications that need a type's members, and so cannot be made while the type is being built. An
 * intersection whose tags contradict each other becomes `never`. An interface that extends an array becomes an array.
 */
export function settle(type: Type): Type {
  if (!mayChange(type)) return type;
  let result = settled.get(type);
  if (!result) {
    if (type.kind === "object") result = settleObject(type);
    else result = casesOf(type).every((each) => settle(each) === each) ? type : mapCases(type, settle);
    // If every member of a union is contradictory, report the reason of the first.
    if (type.kind === "union" && !isNever(type) && isNever(result)) result = settle(type.members[0]);
    settled.set(type, result);
  }
  return result;
}

export function settledCases(type: Type): readonly Case[] {
  return casesOf(settle(type));
}

function mayChange(type: Type): boolean {
  if (type.kind !== "object") return type.kind === "union";
  return !type.codec && (!!type.parts || type.declared?.as === "interface");
}

function settleObject(type: ObjectType): Type {
  const base = unlessCyclic(() => type.members().base);
  if (base?.kind === "list") return asList(type, base);
  const reason = type.parts && contradictionIn(type, type.parts);
  return reason ? { ...never(type.origin), reason } : type;
}

function asList(type: ObjectType, base: ListType): ListType {
  const { properties } = type.members();
  const brand = properties.size > 0 ? object(type.id, type.origin, () => ({ properties })) : undefined;
  return { ...base, name: type.name, origin: type.origin, key: type.key, tag: type.tag, rules: type.rules, brand };
}

function contradictionIn(type: ObjectType, parts: readonly ObjectType[]): string | undefined {
  const tables = unlessCyclic(() => parts.map((part) => part.members().properties));
  if (!tables) return undefined;
  for (const [name, merged] of type.members().properties) {
    if (merged.optional) continue;
    const sides = tables.flatMap((table) => table.get(name) ?? []);
    if (sides.length > 1 && unlessCyclic(() => isTag(sides) && isNever(merged.type())))
      return `its field ${JSON.stringify(name)} cannot be ${sides.map((side) => briefly(side.type())).join(" and ")}`;
  }
}

function isTag(sides: readonly Property[]): boolean {
  const isUnit = (each: Case): boolean => each.kind === "literal" || each.kind === "catch" || isUndefined(each);
  const possible = sides.every((side) => side.optional || !isNever(side.type()));
  const isPattern = ({ optional, type }: Property): boolean => !optional && type().kind === "template";
  return possible && sides.some((side) => isPattern(side) || casesOf(side.type()).every(isUnit));
}
