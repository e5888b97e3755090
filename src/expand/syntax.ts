import * as t from "@babel/types";
import type { Origin, SourceText } from "../ir/origin";

/** A node with the chain of its parents, up to the program. */
export interface NodePlace<Node extends t.Node = t.Node> {
  readonly node: Node;
  readonly parent?: NodePlace;
}

export function originOf(source: SourceText, node: t.Node): Origin {
  return { source, start: node.start!, end: node.end! };
}

type Wrapper =
  t.TSAsExpression | t.TSSatisfiesExpression | t.TSNonNullExpression | t.TSTypeAssertion | t.ParenthesizedExpression;

/** Tells whether a node only wraps an expression without changing its value, as `x as T` and `(x)` do. */
function isWrapper(node: t.Node): node is Wrapper {
  return (
    t.isTSAsExpression(node) ||
    t.isTSSatisfiesExpression(node) ||
    t.isTSNonNullExpression(node) ||
    t.isTSTypeAssertion(node) ||
    t.isParenthesizedExpression(node)
  );
}

export function unwrapped(node: t.Node): t.Node {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/** Goes up through wrappers such as `as T`. Returns the outermost expression with this value, and its parent. */
export function useOf(place: NodePlace): { readonly value: t.Node; readonly user: NodePlace } {
  const user = place.parent!;
  return isWrapper(user.node) || isDetached(place.node, user.node) ? useOf(user) : { value: place.node, user };
}

/** Tells whether `around` is `(0, node)`. A compiler to CommonJS calls an imported function as `(0, module.name)()`. */
function isDetached(node: t.Node, around: t.Node): boolean {
  if (!t.isSequenceExpression(around) || around.expressions.length !== 2) return false;
  return t.isNumericLiteral(around.expressions[0]) && around.expressions[1] === node;
}

/** Returns the name in `{ name: … }`, `x.name` or `x["name"]`, or `undefined` if the name is computed at run time. */
export function staticKey(node: t.ObjectMember | t.MemberExpression | t.OptionalMemberExpression): string | undefined {
  const key = t.isObjectMember(node) ? node.key : node.property;
  if (t.isStringLiteral(key)) return key.value;
  return t.isIdentifier(key) && !node.computed ? key.name : undefined;
}

/** If the value at `place` is the object in `value.name`, returns that property access and the name. */
export function accessOf(place: NodePlace): { readonly name: string; readonly access: NodePlace } | undefined {
  const { value, user } = useOf(place);
  const { node } = user;
  if (!(t.isMemberExpression(node) || t.isOptionalMemberExpression(node)) || node.object !== value) return undefined;
  const name = staticKey(node);
  return name === undefined ? undefined : { name, access: user };
}

/** If the value at `place` initializes a variable or a pattern, returns that declarator. */
export function declaratorOf(place: NodePlace): NodePlace<t.VariableDeclarator> | undefined {
  const { value, user } = useOf(place);
  return t.isVariableDeclarator(user.node) && user.node.init === value
    ? (user as NodePlace<t.VariableDeclarator>)
    : undefined;
}

/** If the node is one of a statement's declarators or export specifiers, returns that whole list. */
export function listAround({ node, parent }: NodePlace): readonly t.Node[] | undefined {
  if (t.isVariableDeclarator(node) && t.isVariableDeclaration(parent?.node)) return parent.node.declarations;
  if (t.isExportSpecifier(node) && t.isExportNamedDeclaration(parent?.node)) return parent.node.specifiers;
  return undefined;
}
