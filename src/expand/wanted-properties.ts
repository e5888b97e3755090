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

/** All the properties of a call's result. */
export function propertiesOf(kind: MacroCall["kind"], { jsonSchema, hasJson }: CallOptions): string[] {
  return [...PROPERTIES[kind], ...(jsonSchema ? ["jsonSchema"] : []), ...(hasJson ? JSON_PROPERTIES : [])];
}

/** The properties of a call's result that the module can reach, in their usual order. */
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
  // A template may read any property of a constant.
  const reads = direct ?? (template === undefined ? readsOfConstant(place, bindings) : undefined);
  const names = reads?.map(({ name }) => name);
  return names?.every((name) => properties.includes(name))
    ? properties.filter((name) => names.includes(name))
    : properties;
}

/** What is read from the value at `place`, or nothing where the value itself goes on. */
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

/** The same for all the uses of a `const` that holds the value and is not exported. */
function readsOfConstant(place: NodePlace, bindings: Bindings): Read[] | undefined {
  const declarator = declaratorOf(place);
  if (!t.isIdentifier(declarator?.node.id)) return undefined;
  const { node, parent } = declarator.parent!;
  if (!t.isVariableDeclaration(node, { kind: "const" }) || t.isExportNamedDeclaration(parent?.node)) return undefined;

  const reads = bindings.uses(declarator.node.id.name, declarator).map(readsAt);
  // A constant without a use is there for code that we do not see, such as a template or a console.
  return reads.length > 0 && reads.every((read) => read !== undefined) ? reads.flat() : undefined;
}
