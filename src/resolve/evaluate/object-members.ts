import type * as t from "@babel/types";
import { needsInference, notAKey } from "../../diagnostics/type-problems";
import { annotationOf, dottedName } from "../scopes/syntax";
import { writesToField, type Write } from "../scopes/writes";
import {
  asFailure,
  casesOf,
  emptyObject,
  failed,
  keyword,
  literal,
  object,
  propertyName,
  symbol,
} from "../types/create";
import { lazy } from "../types/interruptions";
import { MEMBER_STEPS, spend } from "../types/limits";
import type { Case, FailedType, IndexSignature, Members, Property, Signature, Type } from "../types/type";
import { at, instanceId, type Context } from "./context";
import { evaluate } from "./evaluate";
import { expressionType } from "./expressions";
import { orInferredAt } from "./inference";
import { functionType, returnTypeOf, signatureOf, withParameters, type Callable } from "./signatures";
import { afterWrites } from "./value-types";

type Field = t.TSPropertySignature | t.ClassProperty | t.ClassAccessorProperty;
type Method = t.TSMethodSignature | t.ClassMethod | t.TSDeclareMethod;

export function evaluateObject(node: t.TSTypeLiteral | t.TSFunctionType | t.TSConstructorType, context: Context): Type {
  if (node.type !== "TSTypeLiteral") return functionType([node], context);
  const origin = at(node, context);
  if (node.members.length === 0) return emptyObject(origin);
  return object(instanceId(node, context), origin, () => ownMembers(node.members, context));
}

/** Returns the public members that a type literal, interface or class declares itself. Field types are read later. */
export function ownMembers(nodes: readonly t.Node[], context: Context): Members {
  if (nodes.length > 0) spend(nodes.length * MEMBER_STEPS, at(nodes[0], context));
  const written = new Map<string, { key: Property["key"]; nodes: (Field | Method)[] }>();
  const indexes: IndexSignature[] = [];
  const signatures: Signature[] = [];
  let failure: FailedType | undefined;

  const members = nodes.some(({ type }) => type === "ClassMethod") ? nodes.flatMap(withParameterProperties) : nodes;
  for (const node of members) {
    if (node.type === "TSCallSignatureDeclaration" || node.type === "TSConstructSignatureDeclaration") {
      signatures.push(signatureOf(node, context));
    } else if (node.type === "TSIndexSignature") {
      const type = lazy(at(node, context), () => annotated(node, context));
      for (const key of casesOf(annotated(node.parameters[0], context)))
        indexes.push({ key, readonly: !!node.readonly, type });
    } else if (isPublicMember(node)) {
      const key = keyOfMember(node, context);
      if (key.kind === "failed") failure ??= key;
      else written.set(propertyName(key), { key, nodes: written.get(propertyName(key))?.nodes.concat(node) ?? [node] });
    }
  }
  const properties = new Map<string, Property>();
  written.forEach(({ key, nodes }, name) => properties.set(name, propertyFrom(key, nodes, context)));
  return { properties, indexes, signatures, failure, hasHiddenState: members.some(isHiddenState) };
}

function isHiddenState(node: t.Node): boolean {
  if (node.type === "TSPropertySignature") return false;
  if (!/^(?:Class\w*(?:Property|Method)|TSDeclareMethod)$/.test(node.type)) return false;
  const { kind } = node as t.ClassMethod;
  if (kind === "constructor") return false;
  return kind === "get" || kind === "set" || node.type === "ClassAccessorProperty" || !isPublicMember(node);
}

function annotated(node: t.Node, context: Context): Type {
  const annotation = annotationOf(node);
  return annotation ? evaluate(annotation, context) : keyword("any", at(node, context));
}

/** Replaces a constructor with the fields that it declares, as `constructor(readonly cents: number)` does. */
function withParameterProperties(node: t.Node): t.Node[] {
  if (node.type !== "ClassMethod" || node.kind !== "constructor") return [node];
  return node.params.flatMap((each) => {
    if (each.type !== "TSParameterProperty") return [];
    const { parameter, readonly, accessibility, start, end } = each;
    const [key, value] = parameter.type === "Identifier" ? [parameter] : [parameter.left, parameter.right];
    const { typeAnnotation, optional } = key as t.Identifier;
    return {
      type: "ClassProperty",
      key,
      value,
      typeAnnotation,
      optional,
      readonly,
      accessibility,
      start,
      end,
      computed: false,
      static: false,
      extra: { parameterOf: node },
    } as t.ClassProperty;
  });
}

function isPublicMember(node: t.Node): node is Field | Method {
  if (node.type === "TSPropertySignature") return true;
  if (!/^(?:TS(?:Property|Method)Signature|Class(?:Property|AccessorProperty|Method)|TSDeclareMethod)$/.test(node.type))
    return false;
  const { key, kind, accessibility } = node as t.ClassMethod;
  return (key as t.Node).type !== "PrivateName" && kind !== "constructor" && (accessibility ?? "public") === "public";
}

export function keyOfMember(
  node: { key: t.Node; computed?: boolean | null },
  context: Context,
): Property["key"] | FailedType {
  const origin = at(node.key, context);
  if (node.key.type === "Identifier" && !node.computed) return literal(node.key.name, origin);
  const path = dottedName(node.key);
  if (path?.[0] === "Symbol") return symbol(path.join("."), false, origin);
  const key = expressionType(node.key, context, { literals: "keep" }) as Case;
  if (key.kind === "symbol" || key.kind === "literal") return { ...key, origin };
  return key.kind === "failed" || key.kind === "generic" ? asFailure(key) : failed(notAKey(), origin);
}

function propertyFrom(key: Property["key"], nodes: readonly (Field | Method)[], context: Context): Property {
  const kindOf = (each: Field | Method): unknown => ("kind" in each ? each.kind : undefined);
  const node = nodes.find((each) => kindOf(each) === "get") ?? nodes[0];
  const origin = at(node, context);
  const readonly = ("readonly" in node && !!node.readonly) || (kindOf(node) === "get" && nodes.length === 1);
  const type = (): Type => {
    if (node.type === "TSPropertySignature") return annotated(node, context);
    if (node.type === "ClassProperty" || node.type === "ClassAccessorProperty") {
      const owner = node.extra?.parameterOf as Callable | undefined;
      const inner = owner ? withParameters(owner, context) : context;
      if (node.typeAnnotation || (!node.value && !mayBeAssigned(node, key, context))) return annotated(node, inner);
      // A field with no annotation and no initializer has the type of what the constructor assigns to it.
      const written = node.value
        ? expressionType(node.value, inner, { literals: readonly && !owner ? "keep" : "widen" })
        : failed(needsInference("this field"), origin);
      const type = orInferredAt(node.key, written, context);
      const writes = (): Write[] => writesToField(node, propertyName(key), context.scope);
      return node.value && !owner ? afterWrites(type, node.value, writes, context) : type;
    }
    if (node.kind === "get") return returnTypeOf(node, context);
    if (node.kind === "set") return annotated(("params" in node ? node.params : node.parameters)[0], context);
    return functionType(nodes as readonly Callable[], context);
  };
  return { key, origin, optional: !!node.optional, readonly, type: lazy(origin, type) };
}

function mayBeAssigned(node: t.Node, key: Property["key"], { scope }: Context): boolean {
  return !scope.ambient && !node.extra?.parameterOf && scope.file.text.includes(`this.${propertyName(key)}`);
}
