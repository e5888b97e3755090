// The names under which a lock file records the converters of one file.
import * as t from "@babel/types";
import type { SourceText } from "../ir/origin";
import { showStep } from "../ir/ways";
import type { MacroCall } from "./calls";
import { staticKey, unwrapped, useOf, type NodePlace } from "./syntax";

export interface NamedCall {
  readonly call: MacroCall;
  /** The name of the call's type, or `T` if the type has no name. */
  readonly label: string;
}

/**
 * Names each call by its whole path, such as `api.getUser.params`. If a call is not assigned to a variable or a
 * property, its path ends in the name of its type.
 */
export function wholeNamesOf(calls: readonly NamedCall[], source: SourceText): string[] {
  return numbered(
    calls.map((one) => {
      const { value, user } = useOf(one.call.place);
      const isBound = isValueOf(user.node, value);
      const path = pathTo(one.call.place, source) + (isBound ? "" : `.${typeName(one, source)}`);
      return { name: path.replace(/^\./, ""), isBound };
    }),
  );
}

/** Names each call as version 1 of the lock file does: by the last name alone, such as `params`. */
export function lastNamesOf(calls: readonly NamedCall[], source: SourceText): string[] {
  return numbered(
    calls.map((one) => {
      const bound = lastName(one.call);
      return { name: bound ?? typeName(one, source), isBound: !!bound };
    }),
  );
}

/**
 * Makes the names unique: the second `name` becomes `name~2`. Calls that are assigned to a name go first, so they do
 * not lose that name to a call whose type has the same name.
 */
function numbered(wishes: readonly { name: string; isBound: boolean }[]): string[] {
  const names = new Map<object, string>();
  const taken = new Set<string>();
  for (const wish of wishes.toSorted((one, other) => +other.isBound - +one.isBound)) {
    let { name } = wish;
    for (let count = 2; taken.has(name); count++) name = `${wish.name}~${count}`;
    taken.add(name);
    names.set(wish, name);
  }
  return wishes.map((wish) => names.get(wish)!);
}

function pathTo(place: NodePlace, source: SourceText): string {
  let path = "";
  for (let at = place.parent; at; at = at.parent) path = stepOf(at.node, source) + path;
  return path;
}

/** Returns what a variable, property, function, class or namespace adds to the path of a call inside it. */
function stepOf(node: t.Node, source: SourceText): string {
  if (t.isVariableDeclarator(node) || t.isTSModuleDeclaration(node)) return targetPath(node.id, source);
  if (t.isAssignmentExpression(node) || t.isAssignmentPattern(node)) return targetPath(node.left, source);
  if (t.isProperty(node) || t.isMethod(node) || t.isClassPrivateMethod(node))
    return keyStep(node.key, "computed" in node && !!node.computed, source);
  const isNamed = t.isFunctionDeclaration(node) || t.isFunctionExpression(node) || t.isClass(node);
  return isNamed && node.id ? `.${node.id.name}` : "";
}

/** Returns the path of an assignment's target, such as `.api.user`. `this` and destructuring patterns add nothing. */
function targetPath(given: t.Node, source: SourceText): string {
  const node = unwrapped(given);
  if (t.isIdentifier(node)) return `.${node.name}`;
  return t.isMemberExpression(node)
    ? targetPath(node.object, source) + keyStep(node.property, node.computed, source)
    : "";
}

function keyStep(key: t.Node, isComputed: boolean, { text }: SourceText): string {
  if (t.isStringLiteral(key)) return showStep(`.${key.value}`);
  const written = text.slice(key.start!, key.end!).replace(/\s+/g, "");
  return isComputed || t.isLiteral(key) ? `[${written}]` : `.${written}`;
}

/** Tells whether `holder` assigns `value` itself to a variable or a property. */
function isValueOf(holder: t.Node, value: t.Node): boolean {
  if (t.isVariableDeclarator(holder)) return t.isIdentifier(holder.id);
  if (t.isAssignmentExpression(holder) || t.isAssignmentPattern(holder)) return !t.isPattern(holder.left);
  return t.isProperty(holder) && holder.value === value;
}

/** Returns the name of the variable or property that holds the call. In `codecs`, that is the name of a type. */
function lastName({ place }: MacroCall): string | undefined {
  const { value, user } = useOf(place);
  const { node } = user;
  if (t.isVariableDeclarator(node)) return t.isIdentifier(node.id) ? node.id.name : undefined;
  if (t.isObjectProperty(node) && node.value === value) return staticKey(node);
  return t.isClassProperty(node) && !node.computed && t.isIdentifier(node.key) ? node.key.name : undefined;
}

/**
 * Returns a name for the call's type. A type without a name goes by its text if that consists of names, as in
 * `Order[]`. Other text, such as `{ id: Int }`, is not used, because editing the type must not rename the converter.
 */
function typeName({ call, label }: NamedCall, { text }: SourceText): string {
  const [type] = call.place.node.typeParameters!.params;
  const written = text.slice(type.start!, type.end!).replace(/\s+/g, "");
  const isOfNames = /^[\p{ID_Continue}$.,<>[\]]+$/u.test(written);
  return isOfNames && label === "T" ? written : label;
}
