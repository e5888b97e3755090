import type * as t from "@babel/types";
import { needsInference } from "../../diagnostics/type-problems";
import { assertsConst, dottedName } from "../scopes/syntax";
import { isAssignable } from "../types/assignable";
import {
  array,
  asFailure,
  casesOf,
  failed,
  isNullish,
  list,
  literal,
  object,
  primitive,
  propertyName,
} from "../types/create";
import { lazy, orRefusal, Refusal } from "../types/interruptions";
import { indexedAccess } from "../types/keys";
import { normalize, readElement, spreadOf } from "../types/lists";
import { domainOf } from "../types/members";
import { ifAnswerable } from "../types/models";
import { withSharedMarks } from "../types/shared-marks";
import type { Case, Element, Members, Property, Type, UnionType } from "../types/type";
import { boolean, filterCases, union, withoutKey } from "../types/union";
import { constantOf } from "./constants";
import { at, instanceId, type Context } from "./context";
import { enumType } from "./enums";
import { evaluate } from "./evaluate";
import { orInferredAt } from "./inference";
import { keyOfMember } from "./object-members";
import { functionType, returnTypeOf } from "./signatures";
import { mayHoldMarks } from "./value-types";
import { valueAt } from "./values";

export interface Reading {
  /**
   * Which literal types are kept. `const` keeps them at every depth, like `as const`. `keep` keeps a literal only at
   * the top, like a `const` variable.
   */
  readonly literals: "const" | "keep" | "widen";
  /** The type after `satisfies`. A literal is not widened where this type expects a literal. */
  readonly expected?: Type;
  readonly name?: string;
}

/** Returns the type of a value that is written with literals. It is a failed type if the checker would be needed. */
export function expressionType(node: t.Node, context: Context, reading: Reading): Type {
  const type = orRefusal(() => read(node, context, reading));
  if (type instanceof Refusal) return type.failure;
  return type ?? failed(needsInference(reading.name ? `\`${reading.name}\`` : "this value"), at(node, context));
}

function read(node: t.Node, context: Context, reading: Reading): Type | undefined {
  switch (node.type) {
    case "TSAsExpression":
    case "TSTypeAssertion":
      return assertsConst(node)
        ? read(node.expression, context, { ...reading, literals: "const" })
        : evaluate(node.typeAnnotation, context);
    case "TSSatisfiesExpression":
      return read(node.expression, context, { ...reading, expected: evaluate(node.typeAnnotation, context) });
    case "ArrayExpression":
      return arrayType(node, context, reading);
    case "ObjectExpression":
      return objectType(node, context, reading, false);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return functionType([node], context);
    case "ObjectMethod":
      return node.kind === "get" ? returnTypeOf(node, context) : functionType([node], context);
    case "CallExpression": {
      const [frozen] = dottedName(node.callee)?.join(".") === "Object.freeze" ? node.arguments : [];
      if (frozen?.type === "ObjectExpression") return objectType(frozen, context, reading, true);
      const type = frozen && read(frozen, context, reading);
      return type?.kind === "list" ? list(type.elements(), true, type.origin) : type;
    }
    case "Identifier":
      return referenceType(node, context, reading);
    case "MemberExpression":
      return referenceType(node, context, reading) ?? elementType(node, context);
    case "TSNonNullExpression":
      return filterCases(expressionType(node.expression, context, reading), (each) => !isNullish(each));
    case "BinaryExpression":
      return undefined;
    default: {
      const value = constantOf(node, context);
      const type = value === undefined ? undefined : literal(value, at(node, context));
      return type && widens(type, reading) ? widened(type) : type;
    }
  }
}

function widens(type: Type, { literals, expected }: Reading): type is Extract<Type, { kind: "literal" }> {
  if (literals !== "widen" || type.kind !== "literal") return false;
  const asksForLiteral = (each: Case): boolean => each.kind !== "primitive" && domainOf(each) === domainOf(type);
  return !expected || !casesOf(expected).some(asksForLiteral);
}

function widened(type: Case): Type {
  const domain = domainOf(type);
  if (domain === "boolean") return boolean(type.origin);
  return domain === "string" || domain === "number" || domain === "bigint" ? primitive(domain, type.origin) : type;
}

/** Returns the type of a dotted name. It is widened only for an enum member, or a constant like `const A = "a"`. */
function referenceType(node: t.Node, context: Context, reading: Reading): Type | undefined {
  const path = dottedName(node);
  if (!path) return undefined;
  const type = valueAt(path, node, context);
  if (!widens(type, reading) || context.parameters?.has(path[0])) return type;
  const { evaluation, scope } = context;
  const declarationsAt = (names: readonly string[]): ReturnType<typeof evaluation.names.find> => {
    const found = orRefusal(() => evaluation.names.find(names, "value", scope, type.origin));
    return found instanceof Refusal ? [] : found;
  };
  const declared = declarationsAt(path).at(0)?.node;
  if (declared?.type === "TSEnumMember") return enumType(declarationsAt(path.slice(0, -1)), evaluation);
  const isBare = declared?.type === "VariableDeclarator" && !(declared.id as t.Identifier).typeAnnotation;
  return isBare && !declared.init?.type.startsWith("TS") ? widened(type) : type;
}

/** Returns the type of a member access that is not a plain dotted name, such as `LIST[0]` or `TABLE[KEY]`. */
export function elementType(node: t.MemberExpression, context: Context): Type {
  return partRead(node, expressionType(node.object, context, { literals: "widen" }), context);
}

/** Returns the type that `.name` or `[key]` reads from a value of the type `whole`. */
export function partRead(
  { property: key, computed }: t.MemberExpression | t.OptionalMemberExpression,
  whole: Type,
  context: Context,
): Type {
  const keys = computed ? expressionType(key, context, { literals: "keep" }) : keyOfMember({ key }, context);
  return indexedAccess(whole, keys, at(key, context));
}

function inside({ literals, expected }: Reading, key: Case): Reading {
  const parts = expected && casesOf(expected).map((each) => indexedAccess(each, key, key.origin));
  return { literals: literals === "const" ? "const" : "widen", expected: parts && union(parts, key.origin) };
}

function arrayType(node: t.ArrayExpression, context: Context, reading: Reading): Type | undefined {
  const origin = at(node, context);
  const isConst = reading.literals === "const";
  if (node.elements.length === 0 && !isConst) return undefined;
  const elements = node.elements.flatMap((each, index): readonly Element[] => {
    if (each?.type !== "SpreadElement") {
      return [
        { type: expressionType(each ?? node, context, inside(reading, literal(index, origin))), arity: "required" },
      ];
    }
    const spread = expressionType(each.argument, context, reading);
    return spreadOf(spread.kind === "union" ? failed(needsInference("this spread"), at(each, context)) : spread);
  });
  if (isConst) return list(normalize(elements, origin), true, origin);
  const items = union(elements.map(readElement), origin);
  return array(items.kind === "union" && mayHoldMarks(node, context) ? withoutLookalikes(items) : items, origin);
}

/** Merges the members that differ only in their markers and codecs, as tsc does. */
function withoutLookalikes(items: UnionType): Type {
  const merged = (own: Case, other: Case): Type | undefined => {
    const left = withSharedMarks(own, [other]);
    const differ = left !== own || withSharedMarks(other, [own]) !== other;
    return differ && isAssignable(own, other) && isAssignable(other, own) ? left : undefined;
  };
  const kept: Case[] = [];
  for (const member of items.members) {
    const joins = (own: Case, index: number): boolean => {
      const both = ifAnswerable(() => merged(own, member));
      if (both) kept[index] = both as Case;
      return !!both;
    };
    if (!kept.some(joins)) kept.push(member);
  }
  return kept.length === items.members.length ? items : union(kept, items.origin);
}

function objectType(node: t.ObjectExpression, context: Context, reading: Reading, isFrozen: boolean): Type {
  const readonly = isFrozen || reading.literals === "const";
  const members = (): Partial<Members> => {
    const properties = new Map<string, Property>();
    for (const each of node.properties) {
      const origin = at(each, context);
      if (each.type === "SpreadElement") {
        const spread = expressionType(each.argument, context, reading);
        if (spread.kind !== "object") {
          return {
            failure: spread.kind === "failed" ? asFailure(spread) : failed(needsInference("this spread"), origin),
          };
        }
        const { failure, properties: copied } = spread.members();
        if (failure) return { failure };
        for (const [name, property] of copied) properties.set(name, { ...property, readonly });
        continue;
      }
      const key = keyOfMember(each, context);
      if (key.kind === "failed") return { failure: key };
      const value = each.type === "ObjectMethod" ? each : each.value;
      const how = (): Reading => (isFrozen ? { literals: "keep" } : inside(reading, key));
      const type = lazy(origin, () =>
        withoutKey(orInferredAt(each.key, expressionType(value, context, how()), context)),
      );
      properties.set(propertyName(key), { key, origin, optional: false, readonly, type });
    }
    return { properties };
  };
  return object(instanceId(node, context), at(node, context), members);
}
