import { unsupportedIntersection } from "../../diagnostics/type-problems";
import { charge } from "../../ir/budget";
import type { Origin } from "../../ir/origin";
import { isAssignable } from "./assignable";
import { briefly } from "./briefly";
import { blocked, casesOf, failed, isNever, isNullish, isUndefined, never, object } from "./create";
import { compoundId, idOf } from "./identity";
import { lazy, unlessCyclic } from "./interruptions";
import { spend, within } from "./limits";
import { isVariable, itemOf } from "./lists";
import { hasMember, partnersOf } from "./member-index";
import { domainOf, isPhantom, joinMembers, structureOf } from "./members";
import { modelOf, sidesOf } from "./models";
import { bothPatterns } from "./patterns";
import type { Case, Element, IndexSignature, ListType, Members, ObjectType, Property, TagMark, Type } from "./type";
import { bothMarks, filterCases, keyMarkOf, mapCases, mark, orAbsent, union } from "./union";

export function intersection(types: readonly Type[], origin: Origin): Type {
  return types.reduce((left, right) => {
    const met = distribute(left, right, origin);
    const result = met.kind === "union" && isNever(met) ? { ...met, reason: whyNever(left, right) } : met;
    const key = bothMarks(keyMarkOf(left), keyMarkOf(right));
    return key ? mark(result, { key }) : result;
  });
}

function whyNever(left: Type, right: Type): string | undefined {
  const empty = [left, right].find(isNever);
  return empty?.kind === "union" ? empty.reason : `no value is both ${briefly(left)} and ${briefly(right)}`;
}

function distribute(left: Type, right: Type, origin: Origin): Type {
  if (isNever(left) || isNever(right)) return never(origin);
  // `NonNullable<T>` must leave a codec or a type parameter as it is.
  if (right.id === "{}" && casesOf(left).every(({ kind }) => kind === "generic" || kind === "failed")) return left;
  const stopped = right.id === "{}" ? undefined : blocked("&", [left, right]);
  if (stopped) return stopped;

  // A member that is on both sides is in the result as it is, so it need not be paired with any other member. Without
  // this, evaluating `Json & Json` would never end.
  const partners = (member: Case): readonly Case[] =>
    hasMember(right, member) ? [member] : partnersOf(member, right).filter((each) => !hasMember(left, each));
  let pairs = 0;
  for (const member of casesOf(left)) within("unionMembers", (pairs += partners(member).length), origin);
  spend(pairs, origin);

  const hasRecords = [left, right].every((side) => casesOf(side).some(({ kind }) => kind === "object"));
  const pair = (one: Case, other: Case): Type =>
    hasRecords && (lacksFields(one, other) || lacksFields(other, one))
      ? never(origin)
      : withRulesOf([one, other], meet(one, other, origin));
  if (left.kind !== "union") {
    const met = new Set(partners(left).map(idOf));
    return mapCases(right, (each) => (met.has(idOf(each)) ? pair(left, each) : never(origin)), origin);
  }
  const pairAll = (member: Case): Type[] => partners(member).map((each) => pair(member, each));
  return mapCases(left, (member) => union(pairAll(member), origin), origin);
}

/**
 * Tells whether a primitive or a list lacks a field that `record` requires. In `(string | Customer) & { id: string }`,
 * `id` is meant for `Customer`, and is not a brand on the string.
 */
function lacksFields(value: Case, record: Case): boolean {
  if (record.kind !== "object" || (!domainOf(value) && value.kind !== "list")) return false;
  const lacks = ([name, field]: [string, Property]): boolean =>
    !field.optional && !isPhantom(field) && !structureOf(value).properties.has(name);
  return unlessCyclic(() => [...record.members().properties].some(lacks)) ?? false;
}

function withRulesOf(sides: readonly Case[], met: Type): Type {
  const rules = sides.flatMap((side) => side.rules ?? []);
  return rules.length > 0 ? mark(met, { rules }) : met;
}

function meet(left: Case, right: Case, origin: Origin): Type {
  if (left.kind === "generic" || left.kind === "failed") return left;
  if (left.kind === "any" || right.kind === "unknown") return left;
  if (right.kind === "any" || left.kind === "unknown") return right;
  if (isUndefined(left) && isUndefined(right)) return left;
  if (isNullish(left) || isNullish(right)) return isNullish(left) && left.id === right.id ? left : never(origin);
  if (left.kind === "nonPrimitive") return domainOf(right) ? never(origin) : right.id === "{}" ? left : right;
  if (right.kind === "nonPrimitive") return meet(right, left, origin);

  if (left.kind === "object")
    return right.kind === "object" ? merge(left, right, origin) : branded(right, left, origin);
  if (right.kind === "object") return branded(left, right, origin);

  const narrow = left.kind === "list" && right.kind === "list" ? meetLists(left, right, origin) : narrower(left, right);
  const brand = left.brand && right.brand ? merge(left.brand, right.brand, origin) : (left.brand ?? right.brand);
  return brand ? mark(narrow, { brand }) : narrow;
}

function branded(type: Case, brand: ObjectType, origin: Origin): Case {
  if (brand.id === "{}") return type;
  return { ...type, origin, brand: type.brand ? merge(type.brand, brand, origin) : brand };
}

function narrower(left: Case, right: Case): Type {
  if (domainOf(left) !== domainOf(right)) return never(left.origin);
  const [first, second] = specificity(right) > specificity(left) ? [right, left] : [left, right];
  if (isAssignable(first, { ...second, brand: undefined })) return first;
  if (isAssignable(second, { ...first, brand: undefined })) return second;
  return left.kind === "template" && right.kind === "template" ? bothPatterns(left, right) : never(left.origin);
}

/** Ranks types that are equal to tsc, so that the type with a marker or a codec wins: `Int & number` is `Int`. */
function specificity(type: Case): number {
  const isMarker = type.kind === "literal" ? !!type.spellings : type.kind === "primitive" && type.type === "int";
  return Number(isMarker) + Number(!!type.codec);
}

function meetLists(left: ListType, right: ListType, origin: Origin): Type {
  if (left.id === right.id) return left;
  const isArray = (type: ListType): boolean => type.elements().length === 1 && isVariable(type.elements()[0]);
  const [model, other] =
    isArray(left) || (!isArray(right) && isAssignable(right, left)) ? [right, left] : [left, right];
  const arities = (type: ListType): string =>
    type
      .elements()
      .map(({ arity }) => arity)
      .join();
  if (!isArray(other) && arities(model) !== arities(other)) {
    if (isAssignable(model, other)) return model;
    const fixed = [left, right].every((type) => type.elements().every(({ arity }) => arity === "required"));
    return fixed ? never(origin) : failed(unsupportedIntersection("tuples of different lengths"), origin);
  }
  const partner = (index: number): Type => (isArray(other) ? itemOf(other) : other.elements()[index].type);
  // `any & string` is `any`, but a value of `any[] & string[]` holds strings.
  const both = (one: Type, two: Type): Type =>
    one.kind === "any" ? two : two.kind === "any" ? one : intersection([one, two], origin);
  const elements = (): Element[] =>
    model.elements().map(({ type, arity }, index) => ({ arity, type: both(type, partner(index)) }));
  const id = compoundId("&", [left.id, right.id]);
  return { kind: "list", id, origin, readonly: left.readonly && right.readonly, elements: lazy(origin, elements) };
}

function merge(left: ObjectType, right: ObjectType, origin: Origin): ObjectType {
  if (left.id === "{}") return right;
  if (right.id === "{}") return left;
  if (left.id === right.id) return right.tag?.external && !left.tag?.external ? right : left;
  charge(300 + 30 * (left.parts?.length ?? 0));
  const distinct = new Map([left, right].flatMap((each) => each.parts ?? [each]).map((part) => [part.id, part]));
  const parts = [...distinct.values()];
  const merged = object(compoundId("&", [...distinct.keys()]), origin, () => mergeMembers(parts, origin));
  return { ...merged, parts, tag: mergeTags(left, right) };
}

/**
 * Returns the tag mark of an intersection. Fields that are intersected with a case of an `ExternalTag` go beside the
 * case's key on the wire, so the mark records them in `common`.
 */
function mergeTags(left: ObjectType, right: ObjectType): TagMark | undefined {
  const [tagged, other] = left.tag?.external ? [left, right] : [right, left];
  const { tag } = tagged;
  return tag?.external ? { ...tag, common: [...(tag.common ?? []), other] } : (left.tag ?? right.tag);
}

function mergeMembers(parts: readonly ObjectType[], origin: Origin): Members {
  const all = parts.map((part) => part.members());
  const properties = new Map<string, Property>();
  const indexes = new Map<string, IndexSignature>();
  for (const members of all) {
    spend(members.properties.size, origin);
    for (const [name, next] of members.properties) {
      const first = properties.get(name);
      properties.set(name, first && first !== next ? mergeProperties(first, next) : next);
    }
    for (const next of members.indexes) {
      const first = indexes.get(next.key.id);
      const type = first ? lazy(origin, () => intersection([first.type(), next.type()], origin)) : next.type;
      indexes.set(next.key.id, { ...next, type });
    }
  }
  return { ...joinMembers(all, properties, [...indexes.values()]), parts };
}

function mergeProperties(first: Property, second: Property): Property {
  const optional = first.optional && second.optional;
  const read = (each: Property): Type => (each.optional ? orAbsent(each.type()) : each.type());
  const both = (): Type => intersection([read(first), read(second)], second.origin);
  return {
    ...first,
    model: first.entry ? (release) => modelOf(first, release) ?? modelOf(second, release) : undefined,
    sides: sidesOf(first, second),
    optional,
    readonly: first.readonly && second.readonly,
    type: lazy(second.origin, () => (optional ? filterCases(both(), ({ kind }) => kind !== "absent") : both())),
  };
}
