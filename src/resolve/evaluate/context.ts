import type * as t from "@babel/types";
import type { Origin } from "../../ir/origin";
import { originOf } from "../files/source-file";
import type { Declarations, Names } from "../scopes/names";
import type { Declaration, Scope } from "../scopes/scope";
import { namesIn } from "../scopes/syntax";
import { compoundId, idOf, placeId } from "../types/identity";
import type { ObjectType, Type, UnionType } from "../types/type";

/**
 * The state of one request. Types are never kept between requests, so no type can be stale, and each is marked with
 * this request's codecs and checks.
 */
export interface Evaluation {
  /** Called for each use of a declared type. It is set only when doc comments are wanted. */
  readonly onDeclared?: (type: Type, declarations: Declarations) => void;
  readonly names: Names;
  readonly codecs: NameTable;
  readonly checks: NameTable;
  readonly instances: Map<string, () => Type>;
  /** The aliases that have evaluated to unions so far. */
  readonly aliases: UnionType[];
  /** How many generic aliases are being expanded inside one another. */
  nesting: number;
}

interface NameTable {
  readonly isEmpty: boolean;
  /** Returns the option's key for a declared type. A keyword is passed as its node type, such as `TSStringKeyword`. */
  nameOf(type: Declaration | string): string | undefined;
}

/** Where a type is being read. */
export interface Context {
  readonly evaluation: Evaluation;
  readonly scope: Scope;
  readonly args: ReadonlyMap<string, Argument>;
  /** The value parameters of the enclosing signatures, which `typeof` can refer to. */
  readonly parameters?: ReadonlyMap<string, () => Type>;
  /** The interface or alias whose body is being read. */
  readonly within?: t.Node;
  /** The type that `this` means. `isInherited` is true if that is a subtype of the interface being read. */
  readonly self?: ObjectType;
  readonly isInherited?: boolean;
  /**
   * The `T` of an enclosing `keyof T extends … ?`. In its true branch, tsc does not distribute a mapped type over that
   * `T`, and libraries rely on this.
   */
  readonly undistributed?: string;
  /** Inside a built-in such as `Omit`, the place where the user wrote it. Errors point there. */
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

/** Returns the parameter's name if `node` is just a reference to a bound type parameter. */
export function parameterName(node: t.TSType, { args }: Context): string | undefined {
  const name = node.type === "TSTypeReference" && node.typeName.type === "Identifier" ? node.typeName.name : undefined;
  return name !== undefined && args.has(name) ? name : undefined;
}

export function at(node: t.Node, { scope, site }: Context): Origin {
  return site ?? originOf(node, scope.file);
}

/**
 * Returns an id for a node under the current type arguments. Only the arguments that the node mentions count. Otherwise
 * some recursive types would get a new id at each level and never end.
 */
export function instanceId(node: t.Node, { scope, args, parameters, self, isInherited }: Context): string {
  const place = placeId(originOf(node, scope.file));
  if (args.size === 0 && !isInherited) return place;
  const names = new Set(namesIn(node));
  // A value may refer to a function's parameter, whose type may mention any of the type arguments.
  if (parameters?.size && (names.has("typeof") || !node.type.startsWith("TS")))
    for (const name of args.keys()) names.add(name);
  for (const name of names) {
    const constraint = args.get(name)?.constraint;
    if (constraint?.type === "TSTypeOperator") for (const other of namesIn(constraint)) names.add(other);
  }
  const used = [...names].flatMap((name) => (name === "this" ? self : args.get(name)?.type) ?? []);
  return used.length === 0 ? place : compoundId(place, used.map(idOf));
}
