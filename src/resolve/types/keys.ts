import { noSuchField } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { isAssignable } from "./assignable";
import { blocked, casesOf, failed, isNever, keyword, never, primitive, propertyName } from "./create";
import { lazy } from "./interruptions";
import { intersection } from "./intersection";
import { spend } from "./limits";
import { itemOf, readElement, sections } from "./lists";
import { domainOf, lengthOf, propertyNamed, structureOf, wholeStructureOf } from "./members";
import { isNumberPattern } from "./patterns";
import { settle, settledCases } from "./settle";
import type { Case, IndexSignature, ListType, Members, Property, Type } from "./type";
import { mapCases, orAbsent, union, withoutKey } from "./union";

export function keyOf(operand: Type, origin: Origin): Type {
  const type = settle(operand);
  const stopped = blocked("keyof", [type]);
  if (stopped) return stopped;
  if (type.kind === "any" || isNever(type)) {
    return union([primitive("string", origin), primitive("number", origin), primitive("symbol", origin)], origin);
  }
  return intersection(
    casesOf(type).map((each) => ownKeys(each, origin)),
    origin,
  );
}

function ownKeys(type: Case, origin: Origin): Type {
  const { properties, indexes } = wholeStructureOf(type);
  const keys: Type[] = [...properties.values()].map((each) =>
    each.key.kind === "literal" ? { ...each.key, keyOf: each } : each.key,
  );
  for (const { key } of indexes) {
    keys.push(key);
    // `keyof { [key: string]: V }` takes numbers too, and `keyof Record<string, V>` does not.
    if (key.id === "string" && !(type.kind === "object" && type.mapped)) keys.push(primitive("number", origin));
  }
  return union(keys, origin);
}

/** Evaluates `T[K]`. The result does not have the field's `Key` or `Default`. */
export function indexedAccess(target: Type, keys: Type, origin: Origin): Type {
  const stopped = blocked("[]", [target, keys]);
  if (stopped) return stopped;
  const type = settle(target);
  spend(casesOf(type).length * casesOf(keys).length, origin);
  if (isNever(keys)) return type.kind === "list" ? itemOf(type) : never(origin);
  const readAll = (key: Case): Type[] => casesOf(type).map((each) => withoutKey(read(each, key, origin)));
  return mapCases(keys, (key) => union(readAll(key), origin), origin);
}

function read(type: Case, key: Case, origin: Origin): Type {
  if (type.kind === "any") return type;
  const element = type.kind === "list" && !type.brand ? readList(type, key) : undefined;
  if (element) return element;

  const members = structureOf(type);
  const found =
    key.kind === "literal" || key.kind === "symbol" ? propertyNamed(members, propertyName(key), origin) : undefined;
  if (found) return readProperty(found);
  const described = key.kind === "literal" ? JSON.stringify(String(key.value)) : (domainOf(key) ?? "that key");
  // As in tsc, a `string` index signature also covers a symbol key. And `T[any]` is `any` if no signature covers it.
  const index =
    indexFor(members, key) ?? members.indexes.find((each) => each.key.id === "string" && domainOf(key) === "symbol");
  const entry = members.failure ?? index?.type() ?? (key.kind === "any" ? key : undefined);
  // If TypeScript is not installed, a built-in may have fields that we cannot see.
  const isMissingField = !(type.kind === "object" && type.declared?.as === "builtin");
  return entry ?? { ...failed(noSuchField(described, type.name), origin), isMissingField };
}

function readList(type: ListType, key: Case): Type | undefined {
  if (key.kind !== "literal") return domainOf(key) === "number" ? itemOf(type) : undefined;
  if (key.value === "length") return lengthOf(type);
  if (!/^\d+$/.test(String(key.value))) return undefined;
  const { head, middle, tail } = sections(type.elements());
  const element = head.at(Number(key.value));
  if (element) return readElement(element);
  if (middle.length === 0) return keyword("undefined", type.origin);
  return union([...middle, ...tail].map(readElement), type.origin);
}

export function readProperty({ type, optional }: Property): Type {
  return optional ? orAbsent(type()) : type();
}

export function coversKey(index: Case, key: Case): boolean {
  if (index.id === "string" && domainOf(key) === "number") return true;
  const isNumeric = key.kind === "literal" ? String(Number(key.value)) === key.value : isNumberPattern(key);
  if (isNumeric && index.kind === "primitive" && domainOf(index) === "number") return true;
  return isAssignable(key, index.id === "string" && index.brand?.id === "{}" ? { ...index, brand: undefined } : index);
}

/** Finds the index signature that covers a key. A `string` signature is used only if no other one covers the key. */
export function indexFor({ indexes }: Members, key: Case): IndexSignature | undefined {
  const covering = indexes.filter((index) => coversKey(index.key, key));
  return covering.find((index) => index.key.id !== "string") ?? covering[0];
}

/**
 * Returns the property that a mapped type inherits. For a union, the property is optional or readonly if it is so in
 * any member.
 */
export function propertyOf(type: Type, name: string): Property | undefined {
  const found = settledCases(type).flatMap((each) => propertyNamed(structureOf(each), name, each.origin) ?? []);
  if (found.length < 2) return found[0];
  const { origin } = found[0];
  const types = (): Type[] => found.map((each) => each.type());
  return {
    ...found[0],
    optional: found.some(({ optional }) => optional),
    readonly: found.some(({ readonly }) => readonly),
    type: lazy(origin, () => union(types(), origin)),
  };
}
