import type * as t from "@babel/types";
import { needsInference } from "../../diagnostics/type-problems";
import { annotationOf, boundBy, typeParametersOf, withoutParentheses } from "../scopes/syntax";
import { casesOf, failed, keyword, list, object } from "../types/create";
import { lazy } from "../types/interruptions";
import { spreadOf } from "../types/lists";
import type { Element, ObjectType, Signature, Type } from "../types/type";
import { orAbsent } from "../types/union";
import { at, bind, instanceId, type Context } from "./context";
import { evaluate } from "./evaluate";
import { expressionType } from "./expressions";
import { orInferredAt, orInferredResult } from "./inference";

export type Callable =
  | t.TSFunctionType
  | t.TSConstructorType
  | t.TSCallSignatureDeclaration
  | t.TSConstructSignatureDeclaration
  | t.TSMethodSignature
  | t.TSDeclareFunction
  | t.TSDeclareMethod
  | t.Function;

/** Returns the type of a function. A function is never data, but conditional types can take it apart. */
export function functionType(overloads: readonly Callable[], context: Context): ObjectType {
  const declared = overloads.filter((each) => !("body" in each));
  const visible = declared.length > 0 ? declared : overloads;
  return object(instanceId(overloads[0], context), at(overloads[0], context), () => ({
    signatures: visible.map((each) => signatureOf(each, context)),
  }));
}

export function signatureOf(node: Callable, outer: Context): Signature {
  const origin = at(node, outer);
  const context = lazy(origin, () => withParameters(node, erased(node, outer)));
  const result = resultOf(node);
  const guarded = result?.type === "TSTypePredicate" ? annotationOf(result) : undefined;
  const receiver = writtenParameters(node).filter(isThis).map(annotationOf).at(0);
  return {
    construct: node.type === "TSConstructorType" || node.type === "TSConstructSignatureDeclaration",
    parameters: lazy(origin, () => parametersOf(node, context())),
    returns: lazy(origin, () => returnTypeOf(node, context())),
    receiver: receiver && lazy(origin, () => evaluate(receiver, context())),
    guards: guarded && lazy(origin, () => evaluate(guarded, context())),
    probe: probeOf(node, outer),
  };
}

/** Binds a signature's own type parameters to their constraints, or to `unknown` if they have none. */
function erased(node: Callable, outer: Context): Context {
  const parameters = typeParametersOf(node);
  const unknown = parameters.reduce(
    (context, each) => bind(context, each.name, keyword("unknown", at(each, outer))),
    outer,
  );
  return parameters.reduce(
    (context, { name, constraint }) => (constraint ? bind(context, name, evaluate(constraint, context)) : context),
    unknown,
  );
}

function resultOf(node: Callable): t.TSType | undefined {
  const returned = "returnType" in node && node.returnType?.type === "TSTypeAnnotation" ? node.returnType : undefined;
  return returned?.typeAnnotation ?? annotationOf(node);
}

export function returnTypeOf(node: Callable, context: Context): Type {
  const annotation = resultOf(node);
  if (annotation) return evaluate(annotation, context);
  const origin = at(node, context);
  if (!("body" in node)) return keyword("any", origin);
  return orInferredResult(node, failed(needsInference("this function's result"), origin), context);
}

function writtenParameters(node: Callable): readonly t.Node[] {
  const written: readonly t.Node[] = "params" in node ? node.params : node.parameters;
  return written.map((one) => (one.type === "TSParameterProperty" ? one.parameter : one));
}

function isThis(parameter: t.Node): boolean {
  return parameter.type === "Identifier" && parameter.name === "this";
}

/** Adds a signature's parameters to the context. Inside the signature, they hide outer values of the same name. */
export function withParameters(node: Callable, outer: Context): Context {
  const parameters = new Map(outer.parameters);
  const context = { ...outer, parameters };
  for (const parameter of writtenParameters(node)) {
    const name =
      parameter.type === "AssignmentPattern"
        ? parameter.left
        : parameter.type === "RestElement"
          ? parameter.argument
          : parameter;
    for (const id of boundBy(parameter)) {
      const origin = at(id, context);
      const type = (): Type => {
        if (id !== name) return orInferredAt(id, failed(needsInference(`\`${id.name}\``), origin), context);
        const declared = typeOfParameter(parameter, context);
        return id.optional ? orAbsent(declared) : declared;
      };
      parameters.set(id.name, lazy(origin, type));
    }
  }
  return context;
}

function typeOfParameter(parameter: t.Node, context: Context): Type {
  const hasDefault = parameter.type === "AssignmentPattern";
  const annotation = annotationOf(hasDefault ? parameter.left : parameter);
  if (annotation) return evaluate(annotation, context);
  return hasDefault ? defaulted(parameter, context) : keyword("any", at(parameter, context));
}

function parametersOf(node: Callable, context: Context): Type {
  const elements = writtenParameters(node).flatMap((parameter): readonly Element[] => {
    if (isThis(parameter)) return [];
    const hasDefault = parameter.type === "AssignmentPattern";
    const type = typeOfParameter(parameter, context);
    if (parameter.type === "RestElement")
      return type.kind === "union" ? [{ type: restOf(type), arity: "rest" }] : spreadOf(type);
    return [{ type, arity: hasDefault || ("optional" in parameter && parameter.optional) ? "optional" : "required" }];
  });
  return list(elements, false, at(node, context));
}

function defaulted({ left, right }: t.AssignmentPattern, context: Context): Type {
  const unwritten = failed(needsInference("this parameter"), at(left, context));
  if (left.type !== "Identifier") return orInferredAt(left, unwritten, context);
  return orInferredAt(left, expressionType(right, context, { literals: "widen" }), context);
}

/**
 * Returns the item type of a rest parameter whose type is a union. `...args: never` takes nothing. A union of tuples is
 * treated as `any[]`.
 */
function restOf(type: Type): Type {
  return casesOf(type).length === 0 ? type : keyword("any", type.origin);
}

function probeOf(node: Callable, context: Context): Signature["probe"] {
  const [parameter] = typeParametersOf(node);
  const annotation = node.type === "TSFunctionType" ? annotationOf(node) : undefined;
  const result = annotation && withoutParentheses(annotation);
  if (!parameter || result?.type !== "TSConditionalType") return undefined;
  const origin = at(parameter, context);
  const variable = { kind: "generic", id: "probe", origin, parameter: parameter.name } as const;
  return lazy(origin, () => evaluate(result.extendsType, bind(context, parameter.name, variable)));
}
