// Finds the types of the values that can be in one place, each with its own markers. `withSharedMarks` compares them
// with the type of the place, and they have no other use. So their unions are not reduced, and a part that cannot be
// evaluated is not an error.
import type * as t from "@babel/types";
import { needsInference } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { dottedName, type Step } from "../scopes/syntax";
import type { Write } from "../scopes/writes";
import {
  array,
  byName,
  casesOf,
  failed,
  list,
  literal,
  object,
  primitive,
  property,
  propertyName,
} from "../types/create";
import { compoundId, idOf, placeId } from "../types/identity";
import { lazy } from "../types/interruptions";
import { isVariable } from "../types/lists";
import { ifAnswerable } from "../types/models";
import { holdsMarks, withSharedMarks } from "../types/shared-marks";
import type { Element, Property, Type } from "../types/type";
import { constantOf } from "./constants";
import { at, contextIn, type Context } from "./context";
import { expressionType } from "./expressions";
import { orInferredValue } from "./inference";
import { keyOfMember } from "./object-members";

/** Returns the types of an expression's possible values, or none if they depend on the type being evaluated. */
export function valueTypes(node: t.Node, context: Context): readonly Type[] {
  return ifAnswerable(() => read(node, context)) ?? [];
}

function read(node: t.Node, context: Context): readonly Type[] {
  const origin = at(node, context);
  const all = (...nodes: t.Node[]): Type[] => nodes.flatMap((each) => valueTypes(each, context));
  switch (node.type) {
    case "ConditionalExpression":
      return all(node.consequent, node.alternate);
    case "LogicalExpression":
      return all(node.left, node.right);
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
      return all(node.expression);
    case "AwaitExpression":
      return all(node.argument).flatMap(casesOf).map(awaited);
    case "SpreadElement":
      return itemsOf(all(node.argument));
    case "ObjectExpression":
      return [objectValue(node, context)];
    case "ArrayExpression": {
      const elements = node.elements.flatMap((each): Element | [] =>
        each ? { type: anyOf(all(each), origin), arity: each.type === "SpreadElement" ? "rest" : "required" } : [],
      );
      return [{ ...list(elements, false, origin), isOfValue: true }];
    }
    default: {
      const value = dottedName(node) ? undefined : constantOf(node, context);
      if (value !== undefined) return [{ ...literal(value, origin), isOfValue: true }];
      const written = declaredResult(node, context) ?? expressionType(node, context, { literals: "keep" });
      return [orInferredValue(node, written, context)];
    }
  }
}

/** Returns the declared result of a call such as `toCents(text)`, if it has markers. The checker would erase them. */
function declaredResult(node: t.Node, context: Context): Type | undefined {
  if (node.type !== "CallExpression" || !dottedName(node.callee)) return undefined;
  const callee = expressionType(node.callee, context, { literals: "keep" });
  const [only, ...overloads] = callee.kind === "object" ? callee.members().signatures : [];
  const result = overloads.length === 0 ? only?.returns() : undefined;
  return result && holdsMarks(result) ? result : undefined;
}

function objectValue(node: t.ObjectExpression, context: Context): Type {
  const origin = at(node, context);
  const members = (): { properties: Map<string, Property> } => {
    const properties = new Map<string, Property>();
    for (const each of node.properties) {
      if (each.type === "SpreadElement") {
        spreadInto(properties, valueTypes(each.argument, context), origin);
        continue;
      }
      const key = keyOfMember(each, context);
      const type = lazy(origin, () =>
        anyOf(each.type === "ObjectProperty" ? valueTypes(each.value, context) : [], origin),
      );
      if (key.kind !== "failed") properties.set(propertyName(key), property(key, type));
    }
    return { properties };
  };
  return { ...object(`value ${placeId(origin)}`, origin, members), isOfValue: true };
}

/** Spreads values into `properties`. An earlier field stays a possible value unless every spread value replaces it. */
function spreadInto(properties: Map<string, Property>, values: readonly Type[], origin: Origin): void {
  const tables = values
    .flatMap(casesOf)
    .map((each) => (each.kind === "object" ? each.members().properties : undefined));
  for (const name of new Set(tables.flatMap((table) => [...(table?.keys() ?? [])]))) {
    const fields = tables.map((table) => table?.get(name));
    const isReplaced = fields.every((field) => field && !field.optional);
    const sources = [...fields, isReplaced ? undefined : properties.get(name)].filter((field) => field !== undefined);
    const type = lazy(origin, () =>
      anyOf(
        sources.map((field) => field.type()),
        origin,
      ),
    );
    properties.set(name, property(sources[0].key, type));
  }
}

function anyOf(types: readonly Type[], origin: Origin): Type {
  const members = types.flatMap(casesOf);
  return members.length === 1
    ? members[0]
    : { kind: "union", id: compoundId("any of", members.map(idOf)), origin, members };
}

/** Returns the item types of lists and sets. With a `position`, a tuple gives only its element at that position. */
export function itemsOf(types: readonly Type[], position?: number): Type[] {
  return types.flatMap(casesOf).flatMap((each) => {
    if (each.kind === "object" && /^(?:Readonly)?Set$/.test(each.declared?.name ?? ""))
      return each.instance?.args() ?? [];
    const elements = each.kind === "list" ? each.elements() : [];
    const isAll = position === undefined || elements.some(isVariable);
    return (isAll ? elements : elements.slice(position, position + 1)).map(({ type }) => type);
  });
}

export function awaited(type: Type): Type {
  return (type.kind === "object" && type.declared?.name === "Promise" && type.instance?.args()[0]) || type;
}

/** Returns the type of a variable or a field that has no annotation, without the markers that a later write lacks. */
export function afterWrites(type: Type, init: t.Node, writes: () => readonly Write[], context: Context): Type {
  // Looking for writes makes the cache depend on the whole file, so do it only if there are markers to lose.
  return mayHoldMarks(init, context) ? withSharedMarks(type, writtenValues(init, writes(), context)) : type;
}

/** Tells whether a literal value such as `{ price: cents }` uses a name whose type has a marker or a codec. */
export function mayHoldMarks(node: t.Node, context: Context): boolean {
  const some = (nodes: readonly (t.Node | null)[]): boolean =>
    nodes.some((each) => each && mayHoldMarks(each, context));
  if (node.type === "ObjectExpression") return some(node.properties);
  if (node.type === "ArrayExpression") return some(node.elements);
  if (node.type === "ObjectProperty") return some([node.value]);
  if (node.type === "SpreadElement") return some([node.argument]);
  const isRead = node.type === "Identifier" || node.type === "MemberExpression" || node.type.startsWith("TS");
  return isRead && !!ifAnswerable(() => holdsMarks(expressionType(node, context, { literals: "keep" })));
}

/** Returns a type for each write to a variable, with only the written part. `a.b = 1` gives `{ b: 1 }`. */
export function writtenValues(init: t.Node | null | undefined, all: readonly Write[], { evaluation }: Context): Type[] {
  // A part whose type comes from an annotation keeps that type, whatever is written to it.
  const writes = all.filter(({ path }) => path.length === 0 || (!!init && isInferredAt(init, path)));
  return writes.flatMap((write) => typesAfter(write, contextIn(write.scope, evaluation)));
}

/** Returns types that have the written value at the end of the path, and nothing else. */
export function typesAfter({ path, value, node }: Omit<Write, "scope">, context: Context): Type[] {
  const origin = at(node, context);
  const types = value ? valueTypes(value, context) : [failed(needsInference("this value"), origin)];
  return types.map((type) => path.reduceRight((inner, step) => around(inner, step, origin), type));
}

export function isWrittenOut({ type }: t.Node): boolean {
  return type === "ObjectExpression" || type === "ArrayExpression";
}

/** Tells whether a path stays inside the object and array literals of `value`. */
function isInferredAt(value: t.Node, [step, ...rest]: readonly Step[]): boolean {
  if (rest.length === 0) return isWrittenOut(value);
  if (value.type === "ArrayExpression") return value.elements.some((each) => each && isInferredAt(each, rest));
  const fields =
    value.type === "ObjectExpression" ? value.properties.filter((each) => each.type === "ObjectProperty") : [];
  const isAtStep = ({ key }: t.ObjectProperty): boolean =>
    step === null || dottedName(key)?.[0] === step || (key as t.StringLiteral).value === step;
  return fields.some((field) => isAtStep(field) && isInferredAt(field.value, rest));
}

/** Returns the type of a value that has `inner` at `step`. */
function around(inner: Type, step: Step, origin: Origin): Type {
  const id = compoundId("around", [JSON.stringify(step), idOf(inner)]);
  const members =
    step === null
      ? { indexes: [{ key: primitive("string", origin), readonly: false, type: () => inner }] }
      : { properties: byName([property(literal(step, origin), () => inner)]) };
  const record = { ...object(id, origin, () => members), isOfValue: true };
  return step === null ? anyOf([record, { ...array(inner, origin), isOfValue: true }], origin) : record;
}
