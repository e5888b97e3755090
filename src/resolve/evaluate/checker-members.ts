import type * as t from "@babel/types";
import type * as ts from "typescript";
import { checkerError } from "../../diagnostics/type-problems";
import { errorIn, isBuiltIn, modifiersOf } from "../checker/nodes";
import { annotationOf, dottedName, namesIn, pathTo } from "../scopes/syntax";
import { byName, casesOf, failed, list, literal, object, symbol } from "../types/create";
import { isIdentical } from "../types/identical";
import { lazy, orRefusal, unlessCyclic } from "../types/interruptions";
import { MEMBER_STEPS, spend } from "../types/limits";
import { spreadOf } from "../types/lists";
import type { Element, Members, ObjectType, Property, Signature, Type } from "../types/type";
import { withoutKey } from "../types/union";
import { mergesIn } from "./checker-merges";
import { isInGenericScope, scopeOf } from "./checker-names";
import { fromChecker, withoutUndefined, type Inference } from "./checker-types";
import { contextIn, type Context } from "./context";
import { evaluate } from "./evaluate";
import { keyOfMember } from "./object-members";
import { valueAt } from "./values";

/** `CheckFlags.Readonly`, which TypeScript 5 and 6 do not export. */
const READONLY = 8;

/**
 * Converts an object type that cannot be read from a declaration: the type of an object literal, a mapped type, a
 * function or a class expression.
 */
export function checkerObject(type: ts.Type, id: string, inference: Inference): ObjectType {
  const { origin, program } = inference;
  const { ObjectFlags, SymbolFlags } = program.flags;
  const { objectFlags } = type as ts.ObjectType;
  const made = object(id, origin, () => checkerMembers(type, inference));
  const owner = objectFlags & (ObjectFlags.Class | ObjectFlags.Reference) ? type.getSymbol() : undefined;
  if (owner && owner.flags & SymbolFlags.Class) return { ...made, declared: { as: "class", name: owner.name, origin } };
  return { ...made, mapped: (objectFlags & ObjectFlags.Mapped) !== 0 };
}

export function checkerMembers(type: ts.Type, inference: Inference): Members {
  const { program, origin } = inference;
  const { checker, flags } = program;
  const isMapped = ((type as ts.ObjectType).objectFlags & flags.ObjectFlags.Mapped) !== 0;
  const keepsTypes = !isMapped || mapsByKey(type, inference);
  const all = checker.getPropertiesOfType(type);
  spend(all.length * MEMBER_STEPS, origin);

  let hasHiddenState = false;
  const properties = all.flatMap((member): Property[] => {
    const node = program.declarationsOf(member).at(0);
    const modifiers = node && !isMapped ? modifiersOf(node) : [];
    const isPrivate = modifiers.some((word) => /^(?:private|protected|#)$/.test(word));
    hasHiddenState ||= isPrivate || (member.flags & flags.SymbolFlags.Accessor) !== 0;
    if (isPrivate) return [];
    const optional = (member.flags & flags.SymbolFlags.Optional) !== 0;
    const readonly = modifiers.includes("readonly") || (program.checkFlagsOf(member) & READONLY) !== 0;
    const type = lazy(origin, () => memberType(member, node, { optional, isMapped, keepsTypes }, inference));
    return [{ key: keyOf(member, node, inference), origin, optional, readonly, type }];
  });
  const indexes = program.indexesOf(type).flatMap(({ key, value, readonly }) =>
    casesOf(fromChecker(key, inference)).map((each) => ({
      key: each,
      readonly,
      type: () => fromChecker(value, inference),
    })),
  );
  const signatures = [flags.SignatureKind.Call, flags.SignatureKind.Construct].flatMap((kind) =>
    checker
      .getSignaturesOfType(type, kind)
      .map((each) => signatureOf(each, kind !== flags.SignatureKind.Call, inference)),
  );
  return { properties: byName(properties), indexes, signatures, hasHiddenState };
}

function keyOf(member: ts.Symbol, node: ts.NamedDeclaration | undefined, inference: Inference): Property["key"] {
  const [, name] = /^__@(.*?)(?:@\d+)?$/.exec(String(member.escapedName)) ?? [];
  if (name === undefined) return literal(member.name, inference.origin);
  const written = node && writtenMember(node, inference);
  const key = written && keyOfMember(written.node, written.context);
  return key?.kind === "symbol" ? key : symbol(`Symbol.${name}`, false, inference.origin);
}

/**
 * Tells whether the value of a mapped type mentions its key, as `T[K]` does. If it does not, as in
 * `{ [K in keyof T]: number }`, a field has the declaration of the field of `T` but not its type.
 */
function mapsByKey(mapped: ts.Type, { program }: Inference): boolean {
  const symbol = mapped.getSymbol();
  const [node] = symbol ? program.declarationsOf(symbol) : [];
  const { typeParameter, type } = (node ?? {}) as Partial<ts.MappedTypeNode>;
  const words = type
    ?.getSourceFile()
    .text.slice(type.pos, type.end)
    .split(/[^\p{ID_Continue}$]+/u);
  return !typeParameter || !!words?.includes(typeParameter.name.text);
}

function memberType(
  member: ts.Symbol,
  node: ts.NamedDeclaration | undefined,
  { optional, isMapped, keepsTypes }: Readonly<Record<"optional" | "isMapped" | "keepsTypes", boolean>>,
  inference: Inference,
): Type {
  const { program, origin } = inference;
  const error = node && errorIn(node, program);
  if (error) return failed(checkerError(error.text), origin);
  const defined = (type: Type): Type => (optional ? withoutUndefined(type) : type);
  const written = node && keepsTypes ? writtenMember(node, inference) : undefined;

  // In `{ all: [a, b], first: a }`, the merge of `a` and `b` in `all` must not affect `first`.
  const standsAlone =
    inference.merges.id &&
    written?.node.type === "ObjectProperty" &&
    !isMapped &&
    !isInGenericScope(written.context.scope);
  const merges = standsAlone ? mergesIn(written.node, { ...inference, context: written.context }) : inference.merges;
  const inferred = defined(fromChecker(program.checker.getTypeOfSymbol(member), { ...inference, merges }));

  // If the syntax gives the same type as the checker, prefer it, because it still has the markers.
  const same = unlessCyclic(() =>
    orRefusal(() => {
      const type = written && writtenType(written.node, written.context, inferred);
      return type && isIdentical(defined(type), inferred) ? defined(type) : undefined;
    }),
  );
  return same && "kind" in same ? same : inferred;
}

type Keyed = Extract<t.Node, { key: unknown }>;

function writtenMember(
  { name }: ts.NamedDeclaration,
  inference: Inference,
): { node: Keyed; context: Context } | undefined {
  const scope = name && !isBuiltIn(name) ? scopeOf(name, inference) : undefined;
  if (!name || !scope) return undefined;
  const position = name.getStart();
  const found = pathTo(scope.node, position).findLast(
    (node): node is Keyed => "key" in node && (node.key.end ?? 0) <= name.end && (node.key.start ?? 0) >= position,
  );
  return found && { node: found, context: contextIn(scope, inference.context.evaluation) };
}

/** Returns a field's type from syntax: its annotation, or for `{ price: cents }` the type of `cents`. */
function writtenType(node: Keyed, context: Context, inferred: Type): Type | undefined {
  if (node.type === "ObjectProperty") {
    const path = holdsScalars(inferred) ? dottedName(node.value) : undefined;
    return path && withoutKey(valueAt(path, node.value, context));
  }
  const annotation = node.type === "TSMethodSignature" ? undefined : annotationOf(node);
  const isParameter = (name: string): boolean =>
    name === "this" || context.evaluation.names.lookUp(name, "type", context.scope)[0]?.node.type === "TSTypeParameter";
  return annotation && ![...namesIn(annotation)].some(isParameter) ? evaluate(annotation, context) : undefined;
}

/**
 * Tells whether a type has a member that is not an object. Only such a member can have lost a marker, because an object
 * recovers the markers of its own fields.
 */
function holdsScalars(type: Type): boolean {
  return casesOf(type).some(({ kind }) => kind !== "object");
}

function signatureOf(signature: ts.Signature, construct: boolean, inference: Inference): Signature {
  const { program, origin } = inference;
  const element = (parameter: ts.Symbol): readonly Element[] => {
    const node = program.declarationsOf(parameter).at(0) as ts.ParameterDeclaration | undefined;
    const type = fromChecker(program.checker.getTypeOfSymbol(parameter), inference);
    if (node?.dotDotDotToken) return type.kind === "union" ? [{ type, arity: "rest" }] : spreadOf(type);
    return [
      node?.questionToken || node?.initializer
        ? { type: withoutUndefined(type), arity: "optional" }
        : { type, arity: "required" },
    ];
  };
  return {
    construct,
    parameters: lazy(origin, () => list(signature.getParameters().flatMap(element), false, origin)),
    returns: () => fromChecker(program.checker.getReturnTypeOfSignature(signature), inference),
  };
}
