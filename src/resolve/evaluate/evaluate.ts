import type * as t from "@babel/types";
import { needsInference, unsupportedSyntax } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { failed, keyword, literal, never, primitive, symbol } from "../types/create";
import { placeId } from "../types/identity";
import { Refusal } from "../types/interruptions";
import { intersection } from "../types/intersection";
import { keyOf } from "../types/keys";
import { spend } from "../types/limits";
import { template } from "../types/templates";
import type { Type } from "../types/type";
import { boolean, union } from "../types/union";
import { evaluateConditional } from "./conditional";
import { constantOf, intact } from "./constants";
import { at, parameterName, type Context } from "./context";
import { evaluateAccess } from "./indexed-access";
import { evaluateMapped } from "./mapped";
import { withCodecAndCheck } from "./named-types";
import { evaluateObject } from "./object-members";
import { evaluateReference } from "./references";
import { evaluateList } from "./tuples";
import { evaluateQuery } from "./values";

/** Turns syntax into a type. An error becomes a failed type, which is reported only if it is used. */
export function evaluate(node: t.TSType, context: Context): Type {
  const origin = at(node, context);
  spend(1, origin);
  try {
    return withCodecAndCheck(evaluateNode(node, origin, context), node.type, context.evaluation);
  } catch (interruption) {
    if (interruption instanceof Refusal) return interruption.failure;
    throw interruption;
  }
}

function evaluateNode(node: t.TSType, origin: Origin, context: Context): Type {
  const all = (nodes: readonly t.TSType[]): Type[] => nodes.map((each) => evaluate(each, context));
  switch (node.type) {
    case "TSAnyKeyword":
      return keyword("any", origin);
    case "TSUnknownKeyword":
      return keyword("unknown", origin);
    case "TSUndefinedKeyword":
      return keyword("undefined", origin);
    case "TSVoidKeyword":
      return keyword("void", origin);
    case "TSObjectKeyword":
      return keyword("nonPrimitive", origin);
    case "TSNeverKeyword":
      return never(origin);
    case "TSNullKeyword":
      return literal(null, origin);
    case "TSBooleanKeyword":
    case "TSTypePredicate":
      return boolean(origin);
    case "TSStringKeyword":
      return primitive("string", origin);
    case "TSNumberKeyword":
      return primitive("number", origin);
    case "TSBigIntKeyword":
      return primitive("bigint", origin);
    case "TSSymbolKeyword":
      return primitive("symbol", origin);
    case "TSLiteralType":
      return evaluateLiteral(node.literal, context);
    case "TSTemplateLiteralType":
      return template(textsOf(node, context), all(node.types), origin);
    case "TSParenthesizedType":
    case "TSOptionalType":
    case "TSRestType":
      return evaluate(node.typeAnnotation, context);
    case "TSUnionType":
      return union(all(node.types), origin);
    case "TSIntersectionType":
      return evaluateIntersection(node, context);
    case "TSArrayType":
    case "TSTupleType":
      return evaluateList(node, false, context);
    case "TSTypeOperator":
      return evaluateOperator(node, context);
    case "TSIndexedAccessType":
      return evaluateAccess(node, context);
    case "TSTypeLiteral":
    case "TSFunctionType":
    case "TSConstructorType":
      return evaluateObject(node, context);
    case "TSMappedType":
      return evaluateMapped(node, context);
    case "TSConditionalType":
      return evaluateConditional(node, context);
    case "TSInferType":
      return context.args.get(node.typeParameter.name)?.type ?? failed(unsupportedSyntax(), origin);
    case "TSTypeReference":
    case "TSExpressionWithTypeArguments":
    case "TSImportType":
      return evaluateReference(node, context);
    case "TSTypeQuery":
      return evaluateQuery(node, context);
    case "TSThisType":
      return context.self ?? failed(needsInference("`this`"), origin);
    case "TSIntrinsicKeyword":
      return failed(unsupportedSyntax(), origin);
  }
}

/**
 * Evaluates `A & B`. As in tsc, `string & {}` stays distinct from `string` only if it is written that way.
 * `NonNullable<string>` is plain `string`.
 */
function evaluateIntersection(node: t.TSIntersectionType, context: Context): Type {
  const origin = at(node, context);
  const types = node.types.map((each) => evaluate(each, context));
  const result = intersection(types, origin);
  const brand = types.find(({ id }) => id === "{}");
  const isWrittenOut = types.length === 2 && node.types.every((each) => parameterName(each, context) === undefined);
  const isOpen =
    isWrittenOut && result.kind === "primitive" && types.includes(result) && !result.brand && !result.codec;
  return isOpen && brand?.kind === "object" ? { ...result, origin, brand } : result;
}

function textsOf({ quasis }: { quasis: readonly t.TemplateElement[] }, context: Context): string[] {
  return quasis.map((each) => intact(each, each.value.cooked ?? each.value.raw, context));
}

function evaluateLiteral(node: t.TSLiteralType["literal"], context: Context): Type {
  const origin = at(node, context);
  if (node.type === "TemplateLiteral") {
    const types = node.expressions.map((each) => evaluate(each as t.TSType, context));
    return template(textsOf(node, context), types, origin);
  }
  const value = constantOf(node, context);
  return value === undefined ? failed(unsupportedSyntax(), origin) : literal(value, origin);
}

function evaluateOperator(node: t.TSTypeOperator, context: Context): Type {
  const origin = at(node, context);
  const operand = node.typeAnnotation;
  if (node.operator === "keyof") return keyOf(evaluate(operand, context), origin);
  if (node.operator === "unique") return symbol(placeId(origin), true, origin);
  const isList = operand.type === "TSArrayType" || operand.type === "TSTupleType";
  return isList ? evaluateList(operand, true, context) : evaluate(operand, context);
}
