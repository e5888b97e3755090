import type * as t from "@babel/types";
import { missingArgument } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { isInstalled } from "../files/disk";
import { originOf } from "../files/source-file";
import { isLibrary } from "../scopes/library";
import type { Declarations, Reference } from "../scopes/names";
import type { Declaration } from "../scopes/scope";
import { typeParametersOf } from "../scopes/syntax";
import { failed, keyword, recursiveList } from "../types/create";
import { compoundId, idOf, placeId } from "../types/identity";
import { lazy, orRefusal, Refusal } from "../types/interruptions";
import { MEMBER_STEPS, spend, within } from "../types/limits";
import type { Type } from "../types/type";
import { argumentsIn, at, bind, contextIn, instanceId, parameterName, type Context, type Evaluation } from "./context";
import { enumMemberType, enumType } from "./enums";
import { evaluate } from "./evaluate";
import { interfaceType } from "./interfaces";
import { intrinsic } from "./intrinsics";
import { withCodecAndCheck } from "./named-types";

/** A use of a declared type. Its arguments are lazy, because an interface or an array may be its own argument. */
export interface Use {
  readonly args: () => readonly Type[];
  readonly origin: Origin;
  /** Identifies the use while its arguments cannot be evaluated yet. */
  readonly id: () => string;
  readonly evaluation: Evaluation;
}

export function useAt(node: t.Node, args: readonly t.TSType[] | undefined, context: Context): Use {
  const origin = at(node, context);
  return {
    args: lazy(origin, () => args?.map((each) => evaluate(each, context)) ?? []),
    origin,
    id: () => instanceId(node, context),
    evaluation: context.evaluation,
  };
}

export function evaluateReference(node: Reference, context: Context): Type {
  const argument = context.args.get(parameterName(node, context) ?? "");
  if (argument) return argument.type;
  const use = useAt(node, node.typeParameters?.params, context);
  const found = orRefusal(() => context.evaluation.names.findType(node, context.scope, use.origin));
  if (!(found instanceof Refusal)) return declaredType(found, use);
  return isUnderTsIgnore(found.failure.origin) ? keyword("any", use.origin) : found.failure;
}

/**
 * Tells whether a missing type is under `@ts-ignore` in a package. Packages import optional dependencies in that way,
 * and rely on getting `any` if they are not installed.
 */
function isUnderTsIgnore({ source: { path, text }, start }: Origin): boolean {
  if (!isInstalled(path)) return false;
  const lineStart = text.lastIndexOf("\n", start);
  return lineStart > 0 && text.slice(text.lastIndexOf("\n", lineStart - 1) + 1, lineStart).includes("@ts-ignore");
}

export function declaredType(declarations: Declarations, use: Use): Type {
  const type = orRefusal(() => instantiate(declarations, use));
  if (!(type instanceof Refusal)) use.evaluation.onDeclared?.(type, declarations);
  return withCodecAndCheck(type instanceof Refusal ? type.failure : type, declarations[0], use.evaluation);
}

function instantiate(declarations: Declarations, use: Use): Type {
  const [first] = declarations;
  const { node, name, scope } = first;
  switch (node.type) {
    case "TSTypeAliasDeclaration":
      return isLibrary(scope.file) ? builtInAlias(first, node, use) : aliasType(first, node, use);
    case "TSEnumDeclaration":
      return enumType(declarations, use.evaluation);
    case "TSEnumMember":
      return { ...enumMemberType(first, use.evaluation), origin: use.origin };
    case "TSTypeParameter": {
      const bound = node.constraint;
      const constraint = bound ? (): Type => evaluate(bound, contextIn(scope, use.evaluation)) : undefined;
      return { kind: "generic", id: declarationId(first), origin: use.origin, parameter: name, constraint };
    }
    default:
      return interfaceType(declarations, use);
  }
}

export function declarationId({ node, scope }: Declaration): string {
  return placeId(originOf(node, scope.file));
}

export function shared(id: string, origin: Origin, { instances }: Evaluation, make: () => Type): Type {
  let instance = instances.get(id);
  if (!instance) {
    spend(MEMBER_STEPS, origin);
    instances.set(id, (instance = lazy(origin, make)));
  }
  return instance();
}

/** Returns the context for a declaration's body, with each type parameter bound to its argument or its default. */
export function enter(declaration: Declaration, args: readonly Type[], use: Use): Context {
  const { node, name, scope } = declaration;
  const site = isLibrary(scope.file) ? use.origin : undefined;
  let context: Context = { ...contextIn(scope, use.evaluation, site), within: node };
  typeParametersOf(node).forEach((parameter, index) => {
    const type = args[index] ?? (parameter.default && evaluate(parameter.default, context));
    if (!type) throw new Refusal(failed(missingArgument(name, parameter.name), use.origin));
    context = bind(context, parameter.name, type, parameter.constraint);
  });
  return context;
}

function builtInAlias(declaration: Declaration, { typeAnnotation }: t.TSTypeAliasDeclaration, use: Use): Type {
  const { name } = declaration;
  if (name === "Array" || name === "ReadonlyArray") {
    const item = (): Type => argumentsIn(enter(declaration, use.args(), use))[0];
    return recursiveList(() => [{ type: item(), arity: "rest" }], name !== "Array", use.id, use.origin);
  }
  const context = enter(declaration, use.args(), use);
  const args = argumentsIn(context);
  if (typeAnnotation.type === "TSIntrinsicKeyword") return intrinsic(name, args, use.origin);
  const type = evaluate(typeAnnotation, context);
  return name === "Record" && type.kind === "object" ? { ...type, instance: { of: name, args: () => args } } : type;
}

function aliasType(declaration: Declaration, node: t.TSTypeAliasDeclaration, use: Use): Type {
  const { evaluation } = use;
  const context = enter(declaration, use.args(), use);
  const args = argumentsIn(context);
  const of = declarationId(declaration);
  const origin = at(node.id, context);
  const expand = (): Type => {
    if (args.length === 0) return named(evaluate(node.typeAnnotation, context), declaration.name);
    try {
      within("nesting", ++evaluation.nesting, origin);
      const type = evaluate(node.typeAnnotation, context);
      const isOwn = /^TS(?:TypeLiteral|MappedType|UnionType|IntersectionType|TupleType)$/.test(
        node.typeAnnotation.type,
      );
      if (!isOwn || type.name !== undefined || args.includes(type)) return type;
      const instance = type.kind === "object" ? { instance: { of, args: (): Type[] => args } } : {};
      return { ...type, ...instance, name: declaration.name };
    } finally {
      evaluation.nesting--;
    }
  };
  return shared(compoundId(of, args.map(idOf)), origin, evaluation, () => {
    const type = expand();
    if (type.kind === "union" && type.name === declaration.name) evaluation.aliases.push(type);
    return type;
  });
}

function named(type: Type, name: string): Type {
  if (type.kind !== "object") return { ...type, name };
  return type.declared ? type : { ...type, name, instance: type.instance?.of === "Record" ? undefined : type.instance };
}
