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

// Where the checker's type has a name, its declaration is read from syntax again. So markers and codecs apply in it.

export function byAlias(type: ts.Type, id: string, inference: Inference): Type | undefined {
  const alias = inference.program.aliasOf(type);
  const found = alias && declarationsOf(alias.symbol, inference);
  if (!alias || !found || isInGenericScope(found[0].scope)) return undefined;
  // A package's generic aliases are how it infers, and the checker has done that work.
  const isMachinery =
    alias.args.length > 0 && isOfPackage(found) && !hasCodecOrCheck(found[0], inference.context.evaluation);
  return isMachinery ? undefined : instance(found, () => alias.args, id, inference);
}

/** What the checker's node declares, where that is an alias without type parameters. */
export function aliasAt(node: ts.Node, id: string, inference: Inference): Type | undefined {
  const found = declaredBy(node as ts.NamedDeclaration, inference);
  const isPlain = found?.[0].node.type === "TSTypeAliasDeclaration" && !isInGenericScope(found[0].scope);
  return isPlain ? instance(found, () => [], id, inference) : undefined;
}

/** An interface, or the instances of a class. */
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

/** An enum, or one member of it. */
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

/** One that is bound here or in scope is that. A signature's own stands for its constraint, as it does in syntax. */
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

/** Our scope at a node of the checker's. Nothing where the file is none that syntax reads. */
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
  // The checker adds one more, for `this`.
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
  // A class expression has a name that is in no scope, and so may find a namesake.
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

/** Such a declaration depends on type arguments that are not its own. */
export function isInGenericScope(scope: Scope | undefined): boolean {
  return !!scope && (typeParametersOf(scope.node).length > 0 || isInGenericScope(scope.parent));
}
