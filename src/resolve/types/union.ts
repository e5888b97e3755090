import { twoDefaults } from "../../diagnostics/default-problems";
import { conflictingKeys } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { casesOf, failed, isNever, isNullish, keyword, literal, never } from "./create";
import { compoundId, idOf } from "./identity";
import { spend, within } from "./limits";
import { fitsPattern } from "./patterns";
import type { Case, FailedType, KeyMark, LiteralType, Marks, TemplateType, Type } from "./type";

export function union(types: readonly Type[], origin: Origin): Type {
  if (types.length === 1) return types[0];
  const cases: Case[] = [];
  for (const type of types) for (const each of casesOf(type)) cases.push(each);
  spend(cases.length, origin);

  let key: KeyMark | undefined;
  for (const next of types.map(keyMarkOf)) {
    const conflict = key && next && conflictOf(key, next);
    if (conflict) return conflict;
    key = bothMarks(key, next);
  }

  if (cases.length === 0) return { ...never(origin), key };
  const members = reduce(key ? cases.map((each) => ({ ...each, key })) : cases);
  within("unionMembers", members.length, origin);
  const named = types.filter((type) => !casesOf(type).every(isNullish));
  return fromCases(members, origin, named.length === 1 ? named[0].name : undefined);
}

function fromCases(members: readonly Case[], origin: Origin, name: string | undefined): Type {
  if (members.length === 1) return members[0];
  const id = members.length === 0 ? "never" : compoundId("union", members.map(idOf));
  return { kind: "union", id, origin, name, members };
}

/**
 * Drops duplicates, and members that a wider member covers, such as `"a"` in `"a" | string`. A member with its own wire
 * form, from `As` or a codec, is not covered by a wider primitive.
 */
function reduce(cases: readonly Case[]): readonly Case[] {
  const distinct = new Map<string, Case>();
  for (const each of cases) {
    const id = idOf(each.kind === "literal" && each.readsOwnName ? { ...each, readsOwnName: false } : each);
    if (!distinct.has(id) || (each.kind === "literal" && each.readsOwnName)) distinct.set(id, each);
  }
  const members = [...distinct.values()];
  const plain = members.filter((each) => each.kind !== "literal" && !each.codec && !each.brand && !each.rules);
  const top = plain.find(({ kind }) => kind === "any") ?? plain.find(({ kind }) => kind === "unknown");
  if (top) return [top];
  if (plain.length === 0) return members;

  const wide = new Set(plain.map(({ id }) => id));
  const patterns = plain.filter((each) => each.kind === "template");
  return members.filter((each) => each.codec || !isCovered(each, wide, patterns));
}

function isCovered(type: Case, wide: ReadonlySet<string>, patterns: readonly TemplateType[]): boolean {
  if (type.kind === "absent") return wide.has("undefined");
  if (type.kind === "template") return wide.has("string") && type.holes.every((hole) => typeof hole === "string");
  if (type.kind === "primitive")
    return (type.type === "int" && wide.has("number")) || (!!type.brand && wide.has(type.id));
  if (type.kind !== "literal" || type.spellings) return false;
  return wide.has(typeof type.value) || (wide.has("int") && Number.isInteger(type.value)) || matchesAny(type, patterns);
}

function matchesAny(type: LiteralType, patterns: readonly TemplateType[]): boolean {
  spend(patterns.length, type.origin);
  return patterns.some((pattern) => fitsPattern(type, pattern));
}

export function boolean(origin: Origin): Type {
  return fromCases([literal(true, origin), literal(false, origin)], origin, undefined);
}

export function orAbsent(type: Type): Type {
  return union([type, keyword("absent", type.origin)], type.origin);
}

export function orUndefined(type: Type): Type {
  return union([type, keyword("undefined", type.origin)], type.origin);
}

/** Applies `change` to each member of a union. The union keeps its name if only `null` and `undefined` change. */
export function mapCases(type: Type, change: (member: Case) => Type, origin: Origin = type.origin): Type {
  if (type.kind !== "union") return change(type);
  const result = union(type.members.map(change), origin);
  if (result.kind !== "union") return result;
  const [before, after] = [type, result].map(({ members }) => members.filter((each) => !isNullish(each)));
  const same = before.length === after.length && before.every((each, index) => each.id === after[index].id);
  return same ? { ...result, name: type.name, origin: type.origin } : result;
}

export function filterCases(type: Type, keep: (member: Case) => boolean): Type {
  const cases = casesOf(type);
  const dropped = new Set(cases.filter((each) => !keep(each)));
  if (dropped.size === 0) return type;
  const kept = cases.filter((each) => !dropped.has(each));
  return fromCases(kept, type.origin, [...dropped].every(isNullish) ? type.name : undefined);
}

export function mark(type: Type, marks: Marks | ((member: Case) => Marks)): Type {
  if (isNever(type)) return { ...type, key: typeof marks === "object" && "key" in marks ? marks.key : type.key };
  const members = casesOf(type).map((each) => ({ ...each, ...(typeof marks === "function" ? marks(each) : marks) }));
  return fromCases(members, type.origin, type.name);
}

export function keyMarkOf(type: Type): KeyMark | undefined {
  return (casesOf(type)[0] ?? type).key;
}

/**
 * Merges the `Key` and `Default` of two marks. If both have a `Key`, or both a `Default`, the first wins. The keys of
 * the second are kept in `otherNames`, so that they can be read too.
 */
export function bothMarks(first: KeyMark | undefined, second: KeyMark | undefined): KeyMark | undefined {
  if (!first || !second || first === second) return first ?? second;
  const names = first.names.length > 0 ? first.names : second.names;
  const others = [...new Set([first, second].flatMap(allNames))].filter((name) => !names.includes(name));
  return {
    ...first,
    names,
    otherNames: others.length > 0 ? others : undefined,
    default: first.default ?? second.default,
  };
}

export function allNames(key: KeyMark | undefined): string[] {
  return key ? [...key.names, ...(key.otherNames ?? [])] : [];
}

export function conflictOf(first: KeyMark, second: KeyMark): FailedType | undefined {
  const differ = (one: unknown, other: unknown): boolean => JSON.stringify(one) !== JSON.stringify(other);
  if (first.names.length > 0 && second.names.length > 0 && differ(first.names, second.names))
    return failed(conflictingKeys(first.names[0], second.names[0]), second.origin);
  const hasTwo = first.default && second.default && differ(first.default.value, second.default.value);
  return hasTwo ? failed(twoDefaults(), second.origin) : undefined;
}

export function withoutKey(type: Type): Type {
  return keyMarkOf(type) ? mark(type, { key: undefined }) : type;
}
