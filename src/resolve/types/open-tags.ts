// Decides which members of a union `Open` treats as records, and which of their fields is the tag.
import { charge } from "../../ir/budget";
import { CAUGHT, guessTag, type TagValue } from "../../ir/tag-guess";
import { casesOf, isNullish, isUndefined } from "./create";
import { isFunction } from "./functions";
import { orRefusal, Refusal, unlessCyclic } from "./interruptions";
import { domainOf } from "./members";
import type { Case, CaseMarker, LiteralType, Members, ObjectType, Property, Type } from "./type";

/**
 * Returns a field's type, or `undefined` if it fails or is still being evaluated. A field that is still being evaluated
 * counts as data, because a function type does not need itself in order to be evaluated.
 */
function typeOf(field: Property): Type | undefined {
  charge(20);
  const type = unlessCyclic(() => orRefusal(field.type));
  return type instanceof Refusal ? undefined : type;
}

export function hasMethods({ properties, signatures }: Members): boolean {
  const isMethod = (field: Property): boolean => {
    const type = field.optional ? undefined : typeOf(field);
    // A mapped type is never a function, so its members need not be evaluated.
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

/**
 * Returns the cases that are records: objects that are not built-ins and have no methods. Looking for methods is slow,
 * so this returns none if there are fewer than `fewest` objects.
 */
export function recordsAmong(cases: readonly Case[], fewest: number): ObjectType[] {
  const objects = cases.filter((each) => each.kind === "object").filter(({ declared }) => declared?.as !== "builtin");
  return objects.length < fewest ? [] : objects.filter((each) => unlessCyclic(() => !hasMethods(each.members())));
}

/** Tells whether a type is a string or number literal without a brand. A branded literal is a wide type to tsc. */
export function isBareLiteral(type: Case): type is LiteralType {
  return type.kind === "literal" && !type.brand && (typeof type.value === "string" || typeof type.value === "number");
}

/** Returns the members of the type of the field `name`, or `undefined` if the record lacks that field. */
function allCasesAt(record: ObjectType, name: string): readonly Case[] | undefined {
  const field = record.members().properties.get(name);
  const type = field && typeOf(field);
  return type && casesOf(type);
}

/** Returns the members of the field `name` in all of the records, without `null` and `undefined`. */
export function casesAt(records: readonly ObjectType[], name: string): Case[] {
  return records.flatMap((record) => allCasesAt(record, name) ?? []).filter((each) => !isNullish(each));
}

/** Returns the records whose field `name` holds only literals. */
export function withLiterals(records: readonly ObjectType[], name: string): ObjectType[] {
  return records.filter((record) => {
    const cases = casesAt([record], name);
    return cases.length > 0 && cases.every(isBareLiteral);
  });
}

/** Tells whether the field `name` is required and takes any string or number without a `Catch`: `{ type: string }`. */
export function hasWideTag(record: ObjectType, name: string): boolean {
  const cases = record.members().properties.get(name)?.optional ? [] : (allCasesAt(record, name) ?? []);
  const mayBeTag = (each: Case): boolean => each.kind !== "catch" && /^(?:string|number)$/.test(domainOf(each) ?? "");
  return cases.every(mayBeTag) && cases.some((each) => each.kind === "primitive");
}

/**
 * Tells whether the field that `Open<T, Tag>` names is a tag of these records. In a single record such as
 * `{ type: "a" | "b" }`, a field with several values is an enum and not a tag.
 */
export function hasNamedTag(records: readonly ObjectType[], name: string): boolean {
  if (withLiterals(records, name).length === 0) return false;
  const [first] = records;
  return (
    records.length > 1 || (allCasesAt(first, name)!.length === 1 && !first.members().properties.get(name)!.optional)
  );
}

/** Guesses which field is the tag, for a union whose tag was not named in `Open`. */
export function tagAmong(records: readonly ObjectType[]): string | undefined {
  if (records.length < 2) return undefined;
  const fields = new Map<string, TagValue[][]>();
  for (const name of records[0].members().properties.keys()) {
    const values = valuesAt(records, name);
    if (values) fields.set(name, values);
  }
  return guessTag(fields);
}

/**
 * Returns each record's values for the field `name`. Returns `undefined` if a record lacks the field, or if the field
 * holds anything but literals and a `Catch`.
 */
function valuesAt(records: readonly ObjectType[], name: string): TagValue[][] | undefined {
  const found: TagValue[][] = [];
  for (const record of records) {
    const cases = allCasesAt(record, name)?.filter((each) => !isUndefined(each));
    if (!cases?.every((each) => each.kind === "catch" || isNullish(each) || isBareLiteral(each))) return undefined;
    found.push(cases.map((each) => (each.kind === "literal" ? (each.value as TagValue) : CAUGHT)));
  }
  return found;
}
