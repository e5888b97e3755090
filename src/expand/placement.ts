import * as t from "@babel/types";
import { PROPERTIES } from "../generate";
import type { MacroCall } from "./calls";
import { accessOf, declaratorOf, listAround, staticKey, type NodePlace } from "./syntax";
import type { CallCode, CallOrder } from "./write-code";

/** Replaces a node of the source with generated nodes. Edits never overlap. */
export interface Edit {
  /** The node to replace. A host finds it by its position in the text. */
  readonly target: NodePlace;
  /** Statements if the target is a statement, or one expression if it is an expression. Empty to remove the target. */
  readonly replacement: readonly t.Node[];
}

/** Makes edits that remove the nodes. If a statement would lose all its declarators or exports, it is removed whole. */
export function removals(places: readonly NodePlace[]): Edit[] {
  const removed = new Set(places.map(({ node }) => node));
  const targets = places.map((place) =>
    listAround(place)?.every((item) => removed.has(item)) ? place.parent! : place,
  );
  return [...new Map(targets.map((target) => [target.node, { target, replacement: [] }])).values()];
}

/**
 * Tells whether the call is inside a top-level function declaration. Through an import cycle, such a function can be
 * called before the module has run.
 */
export function isHoisted({ place }: MacroCall): boolean {
  let outermost: NodePlace = place;
  while (outermost.parent && !t.isProgram(outermost.parent.node) && !t.isExportDeclaration(outermost.parent.node))
    outermost = outermost.parent;
  return t.isFunctionDeclaration(outermost.node);
}

export function placeCall(call: MacroCall, code: CallCode): Edit[] {
  if ("factory" in code) return asFactoryCall(call, code.factory);
  return ["declarations" in code ? asDeclarations(call, code.declarations) : asValue(call, new Map(code.properties))];
}

/**
 * Replaces the callee with the factory. The options stay in place, so each codec is evaluated once, in its own scope.
 */
function asFactoryCall({ place }: MacroCall, factory: t.Identifier): Edit[] {
  const { callee, typeParameters } = place.node;
  const pure = t.addComment(t.identifier(factory.name), "leading", "#__PURE__");
  const edit = { target: { node: callee, parent: place }, replacement: [pure] };
  return typeParameters ? [edit, ...removals([{ node: typeParameters, parent: place }])] : [edit];
}

/**
 * For a top-level `const { toJs: write } = deriveConverter<T>()`, returns each property with its variable's name, so
 * that `write` can be declared directly. Returns `undefined` for a call that is used in any other way.
 */
export function declaredNames({ kind, place }: MacroCall): CallOrder["names"] {
  const declarator = declaratorOf(place);
  if (!t.isObjectPattern(declarator?.node.id)) return undefined;
  const declaration = declarator.parent!;
  if (!t.isVariableDeclaration(declaration.node, { kind: "const" }) || declaration.node.declarations.length > 1) {
    return undefined;
  }
  if (!t.isProgram(withExport(declaration).parent?.node)) return undefined;

  const names = new Map<string, string>();
  for (const property of declarator.node.id.properties) {
    if (!t.isObjectProperty(property) || !t.isIdentifier(property.value)) return undefined;
    const key = staticKey(property);
    if (key === undefined || !PROPERTIES[kind].includes(key) || names.has(key)) return undefined;
    names.set(key, property.value.name);
  }
  return [...names];
}

function withExport(declaration: NodePlace): NodePlace {
  return t.isExportNamedDeclaration(declaration.parent?.node) ? declaration.parent! : declaration;
}

function asDeclarations({ place }: MacroCall, declarations: readonly t.Declaration[]): Edit {
  const statement = withExport(declaratorOf(place)!.parent!);
  const isExported = t.isExportNamedDeclaration(statement.node);
  return {
    target: statement,
    replacement: isExported ? declarations.map((node) => t.exportNamedDeclaration(node)) : declarations,
  };
}

/** Replaces the call with an object of its properties, or replaces `call.property` with that property alone. */
function asValue({ place }: MacroCall, properties: ReadonlyMap<string, t.Expression>): Edit {
  const accessed = accessOf(place);
  const property = accessed && t.isMemberExpression(accessed.access.node) && properties.get(accessed.name);
  if (property) return { target: accessed.access, replacement: [property] };

  const entries = Array.from(properties, ([name, value]) =>
    t.objectProperty(t.isValidIdentifier(name) ? t.identifier(name) : t.stringLiteral(name), value),
  );
  return { target: place, replacement: [t.objectExpression(entries)] };
}
