// Which members of a union `Open` takes for records, and which of their fields for the tag.
import { casesOf, isNullish } from "./create";
import { isFunction } from "./functions";
import { orRefusal, Refusal, unlessCyclic } from "./interruptions";
import type { Case, CaseMarker, LiteralType, Members, ObjectType, Property, Type } from "./type";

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

/** A field that is still being evaluated is data: no function holds itself. */
function typeOf(field: Property): Type | undefined {
  const type = unlessCyclic(() => orRefusal(field.type));
  return type instanceof Refusal ? undefined : type;
}

export function hasMethods({ properties, signatures }: Members): boolean {
  const isMethod = (field: Property): boolean => {
    const type = field.optional ? undefined : typeOf(field);
    // A mapped type is no function, and its members are not worth working out for that.
    const mayBeOne = (each: Case): boolean => each.kind === "object" && !each.mapped;
    return (
      !!type &&
      casesOf(type).length > 0 &&
      casesOf(type).every((each) => mayBeOne(each) && unlessCyclic(() => isFunction(each)))
    );
  };
  return signatures.length > 0 || [...properties.values()].some(isMethod);
}

export function hasMarker(type: Case, kind: CaseMarker["kind"]): boolean {
  return (
    type.kind === "object" &&
    !type.declared &&
    !!unlessCyclic(() => [...type.members().properties.values()].some(({ marker }) => marker?.kind === kind))
  );
}

export function recordsAmong(cases: readonly Case[]): ObjectType[] {
  const objects = cases.filter((each) => each.kind === "object").filter(({ declared }) => declared?.as !== "builtin");
  return objects.length < 2 ? [] : objects.filter((each) => unlessCyclic(() => !hasMethods(each.members())));
}

/** A literal that is not branded, and so no wide type to tsc. */
export function isBareLiteral(type: Case): type is LiteralType {
  return type.kind === "literal" && !type.brand && (typeof type.value === "string" || typeof type.value === "number");
}

/** What each record has in the field `name`. Nothing where one lacks it. */
export function casesAt(records: readonly ObjectType[], name: string): (readonly Case[])[] | undefined {
  const found: (readonly Case[])[] = [];
  for (const record of records) {
    const field = record.members().properties.get(name);
    const type = field && typeOf(field);
    if (!type) return undefined;
    found.push(casesOf(type).filter((each) => !isNullish(each)));
  }
  return found;
}

/** A field that every record has, as literals that are not the same in all. */
export function tagAmong(records: readonly ObjectType[]): string | undefined {
  if (records.length < 2) return undefined;
  const tags = [...records[0].members().properties.keys()].filter((name) => {
    const literals = casesAt(records, name)?.map((cases) => cases.filter(({ kind }) => kind !== "catch"));
    if (!literals?.every((cases) => cases.every(isBareLiteral))) return false;
    const countOf = (cases: readonly LiteralType[]): number => new Set(cases.map(({ value }) => value)).size;
    const all = countOf(literals.flat());
    return literals.some((cases) => countOf(cases) < all);
  });
  return tags.length === 1 ? tags[0] : USUAL_TAGS.find((name) => tags.includes(name));
}
