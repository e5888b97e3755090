import type * as t from "@babel/types";
import { dottedName, keyofOperand } from "../scopes/syntax";
import { isAssignable } from "../types/assignable";
import { checkMarksOf, inheritedChecks, ruleMarksOf } from "../types/checks";
import { array, blocked, literal, primitive, recursiveList } from "../types/create";
import { orRefusal, unlessCyclic } from "../types/interruptions";
import { sections } from "../types/lists";
import { settle } from "../types/settle";
import type { Case, Element, ListType, ObjectType, Type } from "../types/type";
import { mapCases, orUndefined } from "../types/union";
import { at, instanceId, parameterName, rebind, type Context } from "./context";
import { mappedObject, modified, valueFor } from "./mapped-object";

export function evaluateMapped(node: t.TSMappedType, context: Context): Type {
  const name = mappedParameter(node.typeParameter, context);
  const argument = context.args.get(name ?? "");
  if (name === undefined || !argument || context.undistributed === name) return mappedObject(node, context);
  // Over `keyof T` for a type parameter `T`, a mapped type distributes over unions and leaves primitives unchanged.
  const mapOne = (source: Case): Type => mapOver(source, node, rebind(context, name, source));
  return mapCases(settle(argument.type), mapOne, at(node, context));
}

/** Returns the name `T` in `[K in keyof T]`, if `T` is a type parameter. */
function mappedParameter({ constraint }: t.TSTypeParameter, context: Context): string | undefined {
  const operand = keyofOperand(constraint);
  return operand && parameterName(operand, context);
}

function mapOver(source: Case, node: t.TSMappedType, context: Context): Type {
  if (source.kind === "generic") return changesNoData(node, context) ? source : (blocked("mapped", [source]) ?? source);
  if (source.kind === "list" && !node.nameType)
    return withChecksOf(source, mappedList(source, node, context), node, context);
  if (!["object", "list", "any", "unknown"].includes(source.kind)) return source;
  const mapped = mappedObject(node, context);
  if (isKeptWhole(source, mapped, node)) return source;
  return withChecksOf(source, { ...mapped, key: source.key, tag: source.tag }, node, context);
}

/**
 * Copies the checks of `source` to a mapped type whose values still fit `source`. `Readonly<Form>` keeps the checks of
 * `Form`, and `Partial<Form>` does not.
 */
function withChecksOf(source: Case, mapped: Case, node: t.TSMappedType, { evaluation }: Context): Case {
  const checks = evaluation.checks.isEmpty ? [] : [...inheritedChecks(source), ...checkMarksOf(source)];
  if (checks.length === 0 || node.nameType) return mapped;
  const fits = (one: Case, other: Case): unknown => unlessCyclic(() => orRefusal(() => isAssignable(one, other)));
  // A readonly array is not assignable to a mutable one, though the data is the same.
  const isSameData = node.readonly && !node.optional ? fits(source, mapped) !== false : fits(mapped, source) === true;
  return isSameData ? { ...mapped, rules: [...(mapped.rules ?? []), ...checks] } : mapped;
}

/** Tells whether a mapped type changes at most `readonly`, as `{ readonly [K in keyof T]: T[K] }` does. */
function changesNoData(
  { typeAnnotation: value, typeParameter, nameType, optional }: t.TSMappedType,
  context: Context,
): boolean {
  if (nameType || optional || value?.type !== "TSIndexedAccessType" || value.indexType.type !== "TSTypeReference")
    return false;
  const isSameKey = dottedName(value.indexType.typeName)?.join() === typeParameter.name;
  return isSameKey && parameterName(value.objectType, context) === mappedParameter(typeParameter, context);
}

/**
 * Tells whether a mapped type should leave a built-in, or a type with a codec, as it is. `Readonly<Date>` and a
 * `DeepPartial` that reaches a `Date` mean the date, not a record of its methods.
 */
function isKeptWhole(source: Case, mapped: ObjectType, node: t.TSMappedType): boolean {
  if (source.kind !== "object" || node.nameType) return false;
  const isBuiltIn = source.declared?.as === "builtin";
  if (!isBuiltIn && (!source.codec || node.optional)) return false;
  const fitsBack = (): boolean => isBuiltIn || source.declared?.as === "class" || isAssignable(mapped, source);
  return unlessCyclic(() => orRefusal(() => isAssignable(source, mapped) && fitsBack())) === true;
}

function mappedList(source: ListType, node: t.TSMappedType, context: Context): ListType {
  const origin = at(node, context);
  const positional = ({ arity }: Element, index: number): Element => ({
    arity: modified(node.optional, arity === "optional") ? "optional" : "required",
    type: valueFor(literal(String(index), origin), node, context, arity === "optional"),
  });
  // From the first rest element on, elements have no fixed index. So an element `E` is mapped as if it were `E[]`.
  const floating = ({ arity, type }: Element): Element => {
    const alone = rebind(context, mappedParameter(node.typeParameter, context) ?? "", array(type, origin));
    const value = valueFor(primitive("number", origin), node, alone, node.optional === "-");
    return { arity, type: modified(node.optional, false) ? orUndefined(value) : value };
  };
  const elements = (): Element[] => {
    const { head, middle, tail } = sections(source.elements());
    return [...head.map(positional), ...[...middle, ...tail].map(floating)];
  };
  const id = (): string => instanceId(node, context);
  return {
    ...recursiveList(elements, modified(node.readonly, source.readonly), id, origin),
    key: source.key,
    rules: ruleMarksOf(source).length > 0 ? ruleMarksOf(source) : undefined,
  };
}
