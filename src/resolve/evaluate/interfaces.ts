import type * as t from "@babel/types";
import { needsInference } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { originOf } from "../files/source-file";
import { isGlobalLibrary, isLibrary } from "../scopes/library";
import type { Declarations } from "../scopes/names";
import { hasMeaning } from "../scopes/scope";
import { dottedName, namesIn, typeParametersOf } from "../scopes/syntax";
import { asFailure, failed, keyword, NO_MEMBERS, primitive } from "../types/create";
import { compoundId, idOf } from "../types/identity";
import { lazy, orRefusal, Refusal, unlessCyclic } from "../types/interruptions";
import { spend } from "../types/limits";
import { functionProperty, joinMembers, propertyNamed } from "../types/members";
import { sidesOf } from "../types/models";
import { settledCases } from "../types/settle";
import type { Case, Declared, Members, ObjectType, Property, Type } from "../types/type";
import { argumentsIn, type Context } from "./context";
import { evaluate } from "./evaluate";
import { orInferredValue } from "./inference";
import { ownMembers } from "./object-members";
import { declarationId, declaredType, enter, shared, useAt, type Use } from "./references";
import { valueAt } from "./values";

/** Returns the type of an interface, of a class's instances, or of several such declarations that merge. */
export function interfaceType(declarations: Declarations, use: Use): Type {
  const [first] = declarations;
  const { name, node, scope } = first;
  const isClass = declarations.some((each) => each.node.type === "ClassDeclaration");
  const declared: Declared = {
    as: isGlobalLibrary(scope.file) ? "builtin" : isClass ? "class" : "interface",
    name,
    origin: isLibrary(scope.file) ? use.origin : originOf(("id" in node && node.id) || node, scope.file),
  };
  const of = declarationId(first);
  const args = lazy(use.origin, () => argumentsOf(declarations, use));
  const known = unlessCyclic(args);
  const id = known ? compoundId(of, known.map(idOf)) : use.id();

  const make = (): ObjectType => {
    const build = (self: ObjectType): Members => {
      const members = structureOf(declarations, args(), use, { self, isInherited: self !== type });
      return declared.as === "builtin" ? { ...members, unlisted: unlistedOf(name, members, use) } : members;
    };
    const own = lazy(declared.origin, () => build(type));
    const members = (self?: ObjectType): Members => (self && mentionsThis(declarations) ? build(self) : own());
    const type: ObjectType = {
      kind: "object",
      id,
      origin: declared.origin,
      name,
      declared,
      instance: { of, args },
      members,
    };
    return type;
  };
  if (isLibrary(scope.file)) return make();
  const type = shared(id, declared.origin, use.evaluation, make);
  // A class is refused where it is used, not where it is declared.
  return isClass ? { ...type, origin: use.origin } : type;
}

/**
 * Returns a lookup for the real members of a built-in that is known by name only. Such a built-in is recognized by its
 * placeholder member `is Name`, which no real declaration has.
 */
function unlistedOf(builtIn: string, { properties }: Members, use: Use): Members["unlisted"] {
  if (builtIn.endsWith("Function")) return (name) => functionProperty(name, use.origin);
  if (!properties.has(`is ${builtIn}`)) return undefined;
  const full = lazy(use.origin, () => {
    const found = use.evaluation.names.builtInMembers(builtIn === "Buffer" ? "Uint8Array" : builtIn);
    const type = found.length > 0 ? interfaceType(found, use) : undefined;
    return type?.kind === "object" ? type.members() : NO_MEMBERS;
  });
  return (name) => (name.startsWith("is ") ? undefined : propertyNamed(full(), name, use.origin));
}

/** Returns the type arguments, with defaults filled in. Any one of the merged declarations may have the defaults. */
function argumentsOf(declarations: Declarations, use: Use): Type[] {
  const fullest = declarations.find(({ node }) => typeParametersOf(node).some((each) => each.default));
  return argumentsIn(enter(fullest ?? declarations[0], use.args(), use));
}

function mentionsThis(declarations: Declarations): boolean {
  return declarations.some(({ node }) => namesIn(node).has("this"));
}

function structureOf(
  declarations: Declarations,
  args: readonly Type[],
  use: Use,
  subject: { self: ObjectType; isInherited: boolean },
): Members {
  const inherited: Members[] = [];
  const own: Members[] = [];
  const parents: ObjectType[] = [];
  for (const declaration of declarations) {
    const { node } = declaration;
    if (node.type !== "TSInterfaceDeclaration" && node.type !== "ClassDeclaration") continue;
    const context = { ...enter(declaration, args, use), ...subject };
    for (const base of basesOf(node, context).flatMap(settledCases)) {
      inherited.push(inheritedFrom(base, subject.self));
      if (base.kind === "object") parents.push(base);
    }
    const body: readonly t.Node[] = node.body.body;
    own.push(
      ownMembers(
        body.filter((member) => !("static" in member && member.static)),
        context,
      ),
    );
  }
  return { ...combine(inherited, own, use.origin), parents };
}

/** Combines inherited and own members. Inherited fields come first, and a redeclared field keeps its position. */
function combine(inherited: readonly Members[], own: readonly Members[], origin: Origin): Members {
  const all = [...inherited, ...own];
  if (all.length === 1) return all[0];
  const properties = new Map<string, Property>();
  for (const members of all) {
    spend(members.properties.size, origin);
    const overrides = own.includes(members);
    for (const [name, each] of members.properties) {
      const first = overrides ? undefined : properties.get(name);
      properties.set(name, first && first !== each ? { ...first, sides: sidesOf(first, each) } : each);
    }
  }
  const indexes = new Map(all.flatMap((members) => members.indexes).map((index) => [index.key.id, index]));
  return joinMembers(all, properties, [...indexes.values()]);
}

function basesOf(node: t.TSInterfaceDeclaration | t.ClassDeclaration, context: Context): Type[] {
  if (node.type === "TSInterfaceDeclaration") return node.extends?.map((each) => evaluate(each, context)) ?? [];
  if (!node.superClass) return [];
  const path = dottedName(node.superClass);
  const args = node.superTypeParameters?.type === "TSTypeParameterInstantiation" ? node.superTypeParameters.params : [];
  const use = useAt(node.superClass, args, context);
  const found = path && orRefusal(() => context.evaluation.names.find(path, "any", context.scope, use.origin));
  if (found instanceof Refusal) return [found.failure];
  const types = found?.filter((each) => hasMeaning(each, "type")) ?? [];
  if (types.length > 0) return [declaredType(types, use)];
  const unwritten = failed(needsInference("this base class"), use.origin);
  // A constructor's own type parameters are erased, so type arguments could not be applied to them.
  if (args.length > 0) return [unwritten];
  const base = path ? valueAt(path, node.superClass, context) : orInferredValue(node.superClass, unwritten, context);
  const instances = base.kind === "object" ? instancesOf(base) : [];
  return instances.length > 0 ? instances : [base.kind === "failed" ? base : unwritten];
}

/** Returns the types that `new` makes from a value. A mixin is an intersection, so each part gives one type. */
function instancesOf(type: ObjectType): Type[] {
  const constructors = (type.parts ?? [type]).map((part) =>
    part.members().signatures.find(({ construct }) => construct),
  );
  return constructors.flatMap((each) => each?.returns() ?? []).filter(({ kind }) => kind !== "any" || !type.parts);
}

function inheritedFrom(base: Case, self: ObjectType): Members {
  if (base.kind === "failed" || base.kind === "generic") return { ...NO_MEMBERS, failure: asFailure(base, true) };
  if (base.kind === "list") return { ...(base.brand?.members() ?? NO_MEMBERS), base };
  if (base.kind === "any") {
    const index = {
      key: primitive("string", base.origin),
      readonly: false,
      type: (): Type => keyword("any", base.origin),
    };
    return { ...NO_MEMBERS, indexes: [index] };
  }
  if (base.kind !== "object") return NO_MEMBERS;
  return base.declared?.as === "builtin" ? { ...base.members(), base } : base.members(self);
}
