// Which members of a union `Open` takes for records, and which of their fields for the tag.
import { charge } from "../../ir/budget";
import { CAUGHT, guessTag, type TagValue } from "../../ir/tag-guess";
import { casesOf, isNullish, isUndefined } from "./create";
import { isFunction } from "./functions";
import { orRefusal, Refusal, unlessCyclic } from "./interruptions";
import { domainOf } from "./members";
import type { Case, CaseMarker, LiteralType, Members, ObjectType, Property, Type } from "./type";

/** A field that is still being evaluated is data: no function holds itself. */
function typeOf(field: Property): Type | undefined {
  charge(20);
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

/** There are none unless there are `fewest` objects, since it takes time to look for their methods. */
export function recordsAmong(cases: readonly Case[], fewest: number): ObjectType[] {
  const objects = cases.filter((each) => each.kind === "object").filter(({ declared }) => declared?.as !== "builtin");
  return objects.length < fewest ? [] : objects.filter((each) => unlessCyclic(() => !hasMethods(each.members())));
}

/** A literal that is not branded, and so no wide type to tsc. */
export function isBareLiteral(type: Case): type is LiteralType {
  return type.kind === "literal" && !type.brand && (typeof type.value === "string" || typeof type.value === "number");
}

/** What the record has in the field `name`, or nothing where it lacks that field. */
function allCasesAt(record: ObjectType, name: string): readonly Case[] | undefined {
  const field = record.members().properties.get(name);
  const type = field && typeOf(field);
  return type && casesOf(type);
}

/** What the records have in the field `name`, without `null` and `undefined`. */
export function casesAt(records: readonly ObjectType[], name: string): Case[] {
  return records.flatMap((record) => allCasesAt(record, name) ?? []).filter((each) => !isNullish(each));
}

/** The records that have the field `name` as literals. */
export function withLiterals(records: readonly ObjectType[], name: string): ObjectType[] {
  return records.filter((record) => {
    const cases = casesAt([record], name);
    return cases.length > 0 && cases.every(isBareLiteral);
  });
}

/** Whether the record requires the field `name` as any string or number, and has no `Catch` there. */
export function hasWideTag(record: ObjectType, name: string): boolean {
  const cases = record.members().properties.get(name)?.optional ? [] : (allCasesAt(record, name) ?? []);
  const mayBeTag = (each: Case): boolean => each.kind !== "catch" && /^(?:string|number)$/.test(domainOf(each) ?? "");
  return cases.every(mayBeTag) && cases.some((each) => each.kind === "primitive");
}

/** Whether `Open<T, Tag>` goes by that field. In a lone record, several values there are an enum and no tag. */
export function hasNamedTag(records: readonly ObjectType[], name: string): boolean {
  if (withLiterals(records, name).length === 0) return false;
  const [first] = records;
  return (
    records.length > 1 || (allCasesAt(first, name)!.length === 1 && !first.members().properties.get(name)!.optional)
  );
}

/** The tag of records for which `Open` was not told one. */
export function tagAmong(records: readonly ObjectType[]): string | undefined {
  if (records.length < 2) return undefined;
  const fields = new Map<string, TagValue[][]>();
  for (const name of records[0].members().properties.keys()) {
    const values = valuesAt(records, name);
    if (values) fields.set(name, values);
  }
  return guessTag(fields);
}

/** Nothing where a record lacks the field, or has more than literals and a `Catch` in it. */
function valuesAt(records: readonly ObjectType[], name: string): TagValue[][] | undefined {
  const found: TagValue[][] = [];
  for (const record of records) {
    const cases = allCasesAt(record, name)?.filter((each) => !isUndefined(each));
    if (!cases?.every((each) => each.kind === "catch" || isNullish(each) || isBareLiteral(each))) return undefined;
    found.push(cases.map((each) => (each.kind === "literal" ? (each.value as TagValue) : CAUGHT)));
  }
  return found;
}
