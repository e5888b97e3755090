import type * as t from "@babel/types";
import type { Origin } from "../../ir/origin";
import { originOf } from "../files/source-file";
import type { Declarations, Names } from "../scopes/names";
import type { Declaration, Scope } from "../scopes/scope";
import { namesIn } from "../scopes/syntax";
import { compoundId, idOf, placeId } from "../types/identity";
import type { ObjectType, Type, UnionType } from "../types/type";

/** What one request knows. No type outlives it, so none can be stale, and each is marked with the request's codecs and checks. */
export interface Evaluation {
  /** Is told of each use of a declared type, where doc comments are wanted. */
  readonly onDeclared?: (type: Type, declarations: Declarations) => void;
  readonly names: Names;
  readonly codecs: NameTable;
  readonly checks: NameTable;
  readonly instances: Map<string, () => Type>;
  /** The unions that aliases have come to so far. */
  readonly aliases: UnionType[];
  /** How many generic aliases are being expanded inside one another. */
  nesting: number;
}

interface NameTable {
  readonly isEmpty: boolean;
  /** The key under which the option has the declared type, or the keyword with this kind of node. */
  nameOf(type: Declaration | string): string | undefined;
}

/** Where a type is being read. */
export interface Context {
  readonly evaluation: Evaluation;
  readonly scope: Scope;
  readonly args: ReadonlyMap<string, Argument>;
  /** The parameters of the signatures around it. */
  readonly parameters?: ReadonlyMap<string, () => Type>;
  /** The interface or alias whose body is being read. */
  readonly within?: t.Node;
  /** What `this` stands for, and whether that is an heir of the interface being read. */
  readonly self?: ObjectType;
  readonly isInherited?: boolean;
  /** Under `keyof T extends … ?`, tsc does not distribute a map over the keys of that `T`. Libraries rely on it. */
  readonly undistributed?: string;
  /** Inside a built-in such as `Omit`: where the user wrote it, which is where errors should point. */
  readonly site?: Origin;
}

export interface Argument {
  readonly type: Type;
  readonly constraint?: t.TSType | null;
}

const NO_ARGUMENTS: Context["args"] = new Map();

export function contextIn(scope: Scope, evaluation: Evaluation, site?: Origin): Context {
  return { evaluation, scope, args: NO_ARGUMENTS, site };
}

export function bind(context: Context, name: string, type: Type, constraint?: t.TSType | null): Context {
  return { ...context, args: new Map(context.args).set(name, { type, constraint }) };
}

export function argumentsIn({ args }: Context): Type[] {
  return [...args.values()].map(({ type }) => type);
}

/** Narrows a type parameter to one member of its union. */
export function rebind(context: Context, name: string, type: Type): Context {
  return bind(context, name, type, context.args.get(name)?.constraint);
}

/** The name of the type parameter that `node` is, and nothing more. */
export function parameterName(node: t.TSType, { args }: Context): string | undefined {
  const name = node.type === "TSTypeReference" && node.typeName.type === "Identifier" ? node.typeName.name : undefined;
  return name !== undefined && args.has(name) ? name : undefined;
}

export function at(node: t.Node, { scope, site }: Context): Origin {
  return site ?? originOf(node, scope.file);
}

/** Only the arguments that a type mentions tell its instances apart. Otherwise some recursion would never close. */
export function instanceId(node: t.Node, { scope, args, parameters, self, isInherited }: Context): string {
  const place = placeId(originOf(node, scope.file));
  if (args.size === 0 && !isInherited) return place;
  const names = new Set(namesIn(node));
  // A value may be a parameter, whose type may mention any of them.
  if (parameters?.size && (names.has("typeof") || !node.type.startsWith("TS")))
    for (const name of args.keys()) names.add(name);
  for (const name of names) {
    const constraint = args.get(name)?.constraint;
    if (constraint?.type === "TSTypeOperator") for (const other of namesIn(constraint)) names.add(other);
  }
  const used = [...names].flatMap((name) => (name === "this" ? self : args.get(name)?.type) ?? []);
  return used.length === 0 ? place : compoundId(place, used.map(idOf));
}
