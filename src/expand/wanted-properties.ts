import * as t from "@babel/types";
import * as problems from "../diagnostics/call-problems";
import { JSON_PROPERTIES, PROPERTIES } from "../generate";
import type { Bindings } from "./bindings";
import type { MacroCall } from "./calls";
import type { Module } from "./module";
import type { CallOptions } from "./options";
import { accessOf, declaratorOf, staticKey, type NodePlace } from "./syntax";

interface Read {
  readonly name: string;
  readonly node: t.Node;
}

/** Lists all the properties that a call's result has under these options. */
export function propertiesOf(kind: MacroCall["kind"], { jsonSchema, hasJson }: CallOptions): string[] {
  return [...PROPERTIES[kind], ...(jsonSchema ? ["jsonSchema"] : []), ...(hasJson ? JSON_PROPERTIES : [])];
}

/** Lists the properties of a call's result that the module may use, in their usual order. Only those are generated. */
export function wantedProperties(
  { macro, kind, place }: MacroCall,
  { bindings, complain }: Module,
  options: CallOptions,
  template?: string,
): readonly string[] {
  const properties = propertiesOf(kind, options);
  const direct = readsAt(place);
  for (const { name, node } of direct ?? []) {
    if (!properties.includes(name) && !(name in Object.prototype))
      complain(node, problems.unknownProperty(name, macro, properties));
  }
  // If there is a template, it may read any property of the constant that holds the converter.
  const reads = direct ?? (template === undefined ? readsOfConstant(place, bindings) : undefined);
  const names = reads?.map(({ name }) => name);
  return names?.every((name) => properties.includes(name))
    ? properties.filter((name) => names.includes(name))
    : properties;
}

/**
 * Finds the properties that are read from the value at `place`, by `.name` or by destructuring. Returns `undefined` if
 * the value is used in any other way, such as being passed on.
 */
function readsAt(place: NodePlace): Read[] | undefined {
  const property = accessOf(place);
  if (property) return [{ name: property.name, node: property.access.node }];

  const pattern = declaratorOf(place)?.node.id;
  if (!t.isObjectPattern(pattern)) return undefined;
  const reads: Read[] = [];
  for (const node of pattern.properties) {
    const name = t.isObjectProperty(node) ? staticKey(node) : undefined;
    if (name === undefined) return undefined;
    reads.push({ name, node });
  }
  return reads;
}

/** Like `readsAt`, for all the uses of a `const` that holds the value and is not exported. */
function readsOfConstant(place: NodePlace, bindings: Bindings): Read[] | undefined {
  const declarator = declaratorOf(place);
  if (!t.isIdentifier(declarator?.node.id)) return undefined;
  const { node, parent } = declarator.parent!;
  if (!t.isVariableDeclaration(node, { kind: "const" }) || t.isExportNamedDeclaration(parent?.node)) return undefined;

  const reads = bindings.uses(declarator.node.id.name, declarator).map(readsAt);
  // An unused constant must be meant for code that we cannot see, such as a template or a console.
  return reads.length > 0 && reads.every((read) => read !== undefined) ? reads.flat() : undefined;
}
