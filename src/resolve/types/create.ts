import type { Problem } from "../../diagnostics/diagnostic";
import { openParameter } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import type { Literal, Primitive } from "../../ir/shape";
import { compoundId, idOf, placeId } from "./identity";
import { lazy, unlessCyclic } from "./interruptions";
import { spend, within } from "./limits";
import type * as T from "./type";

export function keyword(kind: T.KeywordType["kind"], origin: Origin): T.KeywordType {
  return { kind, id: kind, origin };
}

export function never(origin: Origin): T.UnionType {
  return { kind: "union", id: "never", origin, members: [] };
}

export function primitive(type: T.PrimitiveType["type"], origin: Origin): T.PrimitiveType {
  return { kind: "primitive", id: type, origin, type };
}

function literalId(value: Literal | bigint): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "bigint" ? `${value}n` : String(value);
}

export function literal(value: Literal | bigint, origin: Origin): T.LiteralType {
  return { kind: "literal", id: literalId(value), origin, value: value === 0 ? 0 : value };
}

export function symbol(name: string, phantom: boolean, origin: Origin): T.SymbolType {
  return { kind: "symbol", id: `symbol(${name})`, origin, phantom };
}

export function bareCatch(type: Primitive, origin: Origin): T.CatchType {
  return { kind: "catch", id: `catch(${type})`, origin, type };
}

export function failed(problem: Problem, origin: Origin, related?: Origin): T.FailedType {
  return { kind: "failed", id: compoundId("failed", [placeId(origin), problem.message]), origin, problem, related };
}

export function list(elements: readonly T.Element[], readonly: boolean, origin: Origin): T.ListType {
  within("tupleElements", elements.length, origin);
  spend(elements.length, origin);
  const parts = elements.map(({ type, arity }) => `${arity} ${idOf(type)}`);
  return {
    kind: "list",
    id: compoundId(readonly ? "readonly" : "list", parts),
    origin,
    readonly,
    elements: () => elements,
  };
}

export function array(item: T.Type, origin: Origin): T.ListType {
  return list([{ type: item, arity: "rest" }], false, origin);
}

/**
 * Creates a list that may contain itself, as in `type Json = Json[] | …`. If it does, the list is identified by `id`,
 * and its elements are evaluated later.
 */
export function recursiveList(
  elements: () => readonly T.Element[],
  readonly: boolean,
  id: () => string,
  origin: Origin,
): T.ListType {
  const known = unlessCyclic(elements);
  if (known) return list(known, readonly, origin);
  return { kind: "list", id: id(), origin, readonly, elements: lazy(origin, elements) };
}

export const NO_MEMBERS: T.Members = { properties: new Map(), indexes: [], signatures: [] };

export function object(id: string, origin: Origin, members: () => Partial<T.Members>): T.ObjectType {
  return { kind: "object", id, origin, members: lazy(origin, () => ({ ...NO_MEMBERS, ...members() })) };
}

export function emptyObject(origin: Origin): T.ObjectType {
  return object("{}", origin, () => NO_MEMBERS);
}

/** Returns a key's name in `Members.properties`. A symbol's name starts with U+FFFF, to keep it apart from strings. */
export function propertyName(key: T.LiteralType | T.SymbolType): string {
  return key.kind === "symbol" ? `\uffff${key.id}` : String(key.value);
}

export function property(key: T.Property["key"], type: () => T.Type): T.Property {
  return { key, origin: key.origin, optional: false, readonly: false, type };
}

export function byName(properties: readonly T.Property[]): Map<string, T.Property> {
  return new Map(properties.map((each) => [propertyName(each.key), each]));
}

export function casesOf(type: T.Type): readonly T.Case[] {
  return type.kind === "union" ? type.members : [type];
}

export function isNever(type: T.Type): boolean {
  return type.kind === "union" && type.members.length === 0;
}

export function isUndefined(type: T.Type): boolean {
  return type.kind === "undefined" || type.kind === "absent" || type.kind === "void";
}

export function isNullish(type: T.Type): boolean {
  return isUndefined(type) || (type.kind === "literal" && type.value === null);
}

/**
 * Returns the result of an operation that cannot go ahead, because an operand has failed or is still generic. Returns
 * `undefined` if the operation can go ahead.
 */
export function blocked(operator: string, operands: readonly T.Type[]): T.FailedType | T.GenericType | undefined {
  let waiting: T.GenericType | undefined;
  for (const operand of operands) {
    for (const each of casesOf(operand)) {
      if (each.kind === "failed") return { ...each, codec: undefined };
      if (each.kind === "generic") waiting ??= each;
    }
  }
  if (!waiting) return undefined;
  const { origin, parameter } = waiting;
  const id = compoundId(operator, operands.map(idOf));
  return { kind: "generic", id, origin, parameter, operation: { operator, operands } };
}

/** Turns a type parameter into an error. Pass `underOperator` if not even a codec for the parameter would help. */
export function asFailure(type: T.FailedType | T.GenericType, underOperator = false): T.FailedType {
  return type.kind === "failed"
    ? type
    : failed(openParameter(type.parameter, underOperator || !!type.operation), type.origin);
}
