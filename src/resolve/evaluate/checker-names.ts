import type * as ts from "typescript";
import { resolve } from "../../system/paths";
import { isBuiltIn } from "../checker/nodes";
import { isInstalled, realPath } from "../files/disk";
import { fileScope, scopeAt } from "../scopes/bind";
import { globalsFile, isLibrary, isStandardName } from "../scopes/library";
import type { Declarations } from "../scopes/names";
import type { Declaration, Scope } from "../scopes/scope";
import { typeParametersOf } from "../scopes/syntax";
import { isNever, keyword } from "../types/create";
import { lazy, orRefusal, Refusal } from "../types/interruptions";
import type { Type } from "../types/type";
import { filterCases } from "../types/union";
import { checkerMembers } from "./checker-members";
import { fromChecker, type Inference } from "./checker-types";
import { hasCodecOrCheck } from "./named-types";
import { declaredType } from "./references";

// When a type from the checker has a name, its declaration is read again from syntax, so that markers and codecs apply
// inside it.

export function byAlias(type: ts.Type, id: string, inference: Inference): Type | undefined {
  const alias = inference.program.aliasOf(type);
  const found = alias && declarationsOf(alias.symbol, inference);
  if (!alias || !found || isInGenericScope(found[0].scope)) return undefined;
  // A package's generic aliases are its machinery for inferring types, and the checker has already evaluated them.
  const isMachinery =
    alias.args.length > 0 && isOfPackage(found) && !hasCodecOrCheck(found[0], inference.context.evaluation);
  return isMachinery ? undefined : instance(found, () => alias.args, id, inference);
}

/** Returns the type that a node of the checker declares, if the node is an alias without type parameters. */
export function aliasAt(node: ts.Node, id: string, inference: Inference): Type | undefined {
  const found = declaredBy(node as ts.NamedDeclaration, inference);
  const isPlain = found?.[0].node.type === "TSTypeAliasDeclaration" && !isInGenericScope(found[0].scope);
  return isPlain ? instance(found, () => [], id, inference) : undefined;
}

/** Reads an interface, or the instance type of a class, from its declaration. */
export function byDeclaration(type: ts.Type, id: string, inference: Inference): Type | undefined {
  const { checker, flags } = inference.program;
  const { objectFlags } = type as ts.ObjectType;
  const isReference = (objectFlags & flags.ObjectFlags.Reference) !== 0;
  const symbol = isReference || objectFlags & flags.ObjectFlags.ClassOrInterface ? type.getSymbol() : undefined;
  const found = symbol && declarationsOf(symbol, inference);
  if (!found || isInGenericScope(found[0].scope)) return undefined;

  const args = (): readonly ts.Type[] => (isReference ? checker.getTypeArguments(type as ts.TypeReference) : []);
  const declared = instance(found, args, id, inference);
  if (declared.kind !== "object" || !isOfPackage(found) || !found.some(({ node }) => typeParametersOf(node).length > 0))
    return declared;
  const members = lazy(inference.origin, () => {
    const written = declared.members();
    return written.base ? written : { ...checkerMembers(type, inference), parents: written.parents };
  });
  return { ...declared, members };
}

/** Reads an enum, or one member of an enum, from its declaration. */
export function enumCases(type: ts.Type, id: string, inference: Inference): Type | undefined {
  const { program } = inference;
  const symbol = type.getSymbol();
  const node = symbol && program.declarationsOf(symbol).at(0);
  if (!symbol || !node) return undefined;
  const isMember = (symbol.flags & program.flags.SymbolFlags.EnumMember) !== 0;
  const found = declaredBy(isMember ? (node.parent as ts.NamedDeclaration) : node, inference);
  const whole = found && instance(found, () => [], id, inference);
  const { value } = type as ts.LiteralType;
  if (!whole || !isMember) return whole;
  const member = filterCases(whole, (each) => each.kind !== "literal" || each.value === value);
  return isNever(member) ? undefined : member;
}

/**
 * Converts a type parameter. A parameter that is bound or in scope keeps that meaning. A signature's own parameter is
 * replaced by its constraint, as it is when a signature is read from syntax.
 */
export function parameterType(type: ts.Type, id: string, inference: Inference): Type {
  const { program, context, origin } = inference;
  const name = type.getSymbol()?.name ?? "";
  const bound = context.args.get(name)?.type;
  if (bound) return bound;
  const found = context.evaluation.names.lookUp(name, "type", context.scope);
  if (found[0]?.node.type === "TSTypeParameter") return instance(found, () => [], id, inference);
  const constraint = program.checker.getBaseConstraintOfType(type);
  return constraint ? fromChecker(constraint, inference) : keyword("unknown", origin);
}

/** Returns our scope at a node of the checker, or `undefined` if the file is not TypeScript or cannot be loaded. */
export function scopeOf(node: ts.Node, { context, origin }: Inference): Scope | undefined {
  const { modules } = context.evaluation.names;
  const { reader, programs } = modules;
  const path = resolve(node.getSourceFile().fileName);
  if (!/\.(?:[cm]?ts|tsx)$/.test(path)) return undefined;
  const file =
    path === programs.nameOf(reader.rootPath) ? reader.root : orRefusal(() => reader.load(realPath(path), origin));
  return file instanceof Refusal ? undefined : scopeAt(file, node.end - 1);
}

function instance(found: Declarations, args: () => readonly ts.Type[], id: string, inference: Inference): Type {
  const { origin, context } = inference;
  // The checker appends an extra type argument for `this`, which is cut off here.
  const count = Math.max(...found.map(({ node }) => typeParametersOf(node).length));
  const converted = lazy(origin, () =>
    (count > 0 ? args().slice(0, count) : []).map((each) => fromChecker(each, inference)),
  );
  return declaredType(found, { args: converted, origin, id: () => id, evaluation: context.evaluation });
}

function declarationsOf(symbol: ts.Symbol, inference: Inference): Declarations | undefined {
  const nodes = inference.program.declarationsOf(symbol);
  const isOfNode = (node: ts.Node): boolean => node.getSourceFile().fileName.includes("/@types/node/");
  const builtIn = nodes.find((node) => isBuiltIn(node) || (isStandardName(symbol.name) && isOfNode(node)));
  if (!builtIn) return nodes.length > 0 ? declaredBy(nodes[0], inference) : undefined;

  const namespace = isBuiltIn(builtIn) ? nameOf(builtIn.parent.parent as ts.NamedDeclaration | undefined) : undefined;
  const path = namespace && namespace !== "global" ? [namespace, symbol.name] : [symbol.name];
  const { names } = inference.context.evaluation;
  const found = orRefusal(() => names.find(path, "type", fileScope(globalsFile()), inference.origin));
  return found instanceof Refusal ? undefined : found;
}

function declaredBy(node: ts.NamedDeclaration, inference: Inference): Declarations | undefined {
  const name = nameOf(node);
  const scope = node.name && scopeOf(node.name, inference);
  if (!name || !scope) return undefined;
  const found = inference.context.evaluation.names.lookUp(name, "type", scope);
  // The name of a class expression is in no scope, so the lookup may find another declaration of that name.
  const isIt = ({ node: own, scope: { file } }: Declaration): boolean =>
    isLibrary(file) || (file === scope.file && (own.start ?? 0) < node.end && node.pos < (own.end ?? 0));
  return found.some(isIt) ? found : undefined;
}

function nameOf(node: ts.NamedDeclaration | undefined): string | undefined {
  return (node?.name as ts.Identifier | undefined)?.text;
}

function isOfPackage([{ scope }]: Declarations): boolean {
  return isInstalled(scope.file.path) && !scope.file.path.includes("lib#");
}

/** Tells whether a scope is inside something generic. A declaration there may depend on outer type arguments. */
export function isInGenericScope(scope: Scope | undefined): boolean {
  return !!scope && (typeParametersOf(scope.node).length > 0 || isInGenericScope(scope.parent));
}
