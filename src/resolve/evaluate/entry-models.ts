// Finds the field that an entry of a mapped type is modelled on. In `{ [K in "id"]: User[K] }`, the model of the entry
// `id` is the field `id` of `User`.
import type * as t from "@babel/types";
import { isLibrary } from "../scopes/library";
import { childrenOf, dottedName, namesIn, typeParametersOf, withoutParentheses } from "../scopes/syntax";
import { casesOf, isUndefined, propertyName } from "../types/create";
import { lazy, orRefusal, Refusal } from "../types/interruptions";
import { propertyOf } from "../types/keys";
import { ifAnswerable, modelOf } from "../types/models";
import { settle } from "../types/settle";
import type { Property, Release, Type } from "../types/type";
import { branchesOf } from "./conditional";
import { at, bind, instanceId, parameterName, type Context } from "./context";
import { evaluate } from "./evaluate";
import { enter, useAt } from "./references";

type Key = Property["key"];

/** A part of a mapped type's value. */
interface Part {
  readonly node: t.Node;
  readonly context: Context;
  /** The type parameter that holds the key there. */
  readonly parameter: string;
  /** How many generic aliases lie between the mapped type and this part. */
  readonly depth: number;
}

/** Syntax that makes a new type. A value such as `{ old: T[K] }` has no model, even though it contains `T[K]`. */
const NEW_TYPE = /^TS(?:TypeLiteral|MappedType|FunctionType)$/;

/** The most aliases to search, because an alias may call itself with new arguments forever. */
const MOST_ALIASES = 100;

/**
 * Returns a function that finds the model of each entry. The model is the field that the entry's value reads, so in
 * `K extends keyof B ? B[K] : A[K]` it depends on the key. If no such field is found, the model is the field of
 * `operand`, which is the `T` of the first `T[K]` in the text. Version 0.1.0 looked only at `operand`.
 */
export function entryModels(
  node: t.TSMappedType,
  operand: t.TSType | undefined,
  context: Context,
): (key: Key, value: () => Type) => Property["model"] {
  const { typeAnnotation, typeParameter } = node;
  const { name, constraint } = typeParameter;
  if (!typeAnnotation || !namesIn(typeAnnotation).has(name)) return forbiddenField;
  const origin = at(node, context);
  const indexed = operand && lazy(origin, () => settle(evaluate(operand, context)));
  return (key, value) => {
    const read = lazy(origin, () => {
      const whole = { node: typeAnnotation, context: bind(context, name, key, constraint), parameter: name, depth: 0 };
      return ifAnswerable(() => fieldReadIn(whole, key, new Set()));
    });
    const otherwise = (release: Release): Property | undefined =>
      indexed ? fieldAt(indexed(), key, release) : forbiddenField(key, value)?.(release);
    return (release) => (release === "current" ? read() : undefined) ?? otherwise(release);
  };
}

/** Finds the `T` of the first `T[K]` in a mapped type's value. Only the branches of a conditional type are searched. */
export function indexedOperand(node: t.Node, parameter: string): t.TSType | undefined {
  if (node.type === "TSIndexedAccessType" && !namesIn(node.objectType).has(parameter)) {
    const index = withoutParentheses(node.indexType);
    const sides = index.type === "TSIntersectionType" ? index.types : [index];
    if (sides.some((side) => side.type === "TSTypeReference" && dottedName(side.typeName)?.join() === parameter))
      return node.objectType;
  }
  if (NEW_TYPE.test(node.type)) return undefined;
  const inner = node.type === "TSConditionalType" ? [node.trueType, node.falseType] : childrenOf(node);
  return inner.map((child) => indexedOperand(child, parameter)).find(Boolean);
}

/**
 * Finds the first field that a part reads with the key. `entered` has the uses of aliases that were already searched.
 */
function fieldReadIn(part: Part, key: Key, entered: Set<string>): Property | undefined {
  if (NEW_TYPE.test(part.node.type) || !namesIn(part.node).has(part.parameter)) return undefined;
  const target = indexedByKey(part, key);
  let field = target && fieldAt(target, key, "current");
  for (const inner of field ? [] : partsOf(part, entered)) field ??= fieldReadIn(inner, key, entered);
  return field;
}

/** Returns `T` if the part is `T[K]`, or an equivalent such as `T[Extract<K, keyof T>]`. */
function indexedByKey({ node, context, parameter, depth }: Part, key: Key): Type | undefined {
  if (node.type !== "TSIndexedAccessType" || !namesIn(node.indexType).has(parameter)) return undefined;
  // An alias such as `Payload<K>` may look the key up in a table that was not passed to it. That table is not a model,
  // and the mapped type stays a dictionary.
  const isGiven = (name: string): boolean => name !== parameter && context.args.has(name);
  if (depth > 0 && ![...namesIn(node.objectType)].some(isGiven)) return undefined;
  const index = evaluate(node.indexType, context);
  return index.id === key.id ? settle(evaluate(node.objectType, context)) : undefined;
}

function partsOf(part: Part, entered: Set<string>): Part[] {
  const { node, context } = part;
  if (node.type === "TSConditionalType") return branchesOf(node, context).map((branch) => ({ ...part, ...branch }));
  // In `Labels[Kinds[K]]`, the value is made of `Labels`. `Kinds[K]` only chooses from it.
  if (node.type === "TSIndexedAccessType") return [{ ...part, node: node.objectType }];
  const body = node.type === "TSTypeReference" ? aliasBody(node, part, entered) : undefined;
  return [...(body ? [body] : []), ...childrenOf(node).map((child) => ({ ...part, node: child }))];
}

/** Returns the body of an alias that is passed the key and at least one other argument, as in `Get<T, K>`. */
function aliasBody(node: t.TSTypeReference, part: Part, entered: Set<string>): Part | undefined {
  const { context, depth } = part;
  const args = node.typeParameters?.params ?? [];
  const position = args.findIndex((each) => parameterName(each, context) === part.parameter);
  if (position < 0 || args.length < 2 || entered.size >= MOST_ALIASES) return undefined;
  const id = instanceId(node, context);
  if (entered.has(id)) return undefined;
  entered.add(id);

  const use = useAt(node, args, context);
  const [declaration] = context.evaluation.names.findType(node, context.scope, use.origin);
  const alias = declaration.node;
  const parameter = typeParametersOf(alias).at(position)?.name;
  if (alias.type !== "TSTypeAliasDeclaration" || isLibrary(declaration.scope.file) || !parameter) return undefined;
  return { node: alias.typeAnnotation, context: enter(declaration, use.args(), use), parameter, depth: depth + 1 };
}

/** Finds the model of an entry such as `{ [K in keyof T]?: never }`, which exists to forbid the field `K` of `T`. */
function forbiddenField(key: Key, value: () => Type): Property["model"] {
  const field = key.kind === "literal" ? key.keyOf : undefined;
  return field && ((release) => (casesOf(value()).every(isUndefined) ? modelOf(field, release) : undefined));
}

function fieldAt(type: Type, key: Key, release: Release): Property | undefined {
  const found = orRefusal(() => propertyOf(type, propertyName(key)));
  return found && !(found instanceof Refusal) ? modelOf(found, release) : undefined;
}
