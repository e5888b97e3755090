import type * as t from "@babel/types";

export function childrenOf(node: t.Node): t.Node[] {
  const children: t.Node[] = [];
  for (const value of Object.values(node) as unknown[]) {
    for (const each of Array.isArray(value) ? (value as unknown[]) : [value]) {
      if (typeof (each as t.Node | null)?.type === "string") children.push(each as t.Node);
    }
  }
  return children;
}

export function nameOf(node: t.Identifier | t.StringLiteral): string {
  return node.type === "Identifier" ? node.name : node.value;
}

/** Splits `A.B.C` into its names, whether it is a type or an expression. Returns `undefined` for any other node. */
export function dottedName(node: t.Node): string[] | undefined {
  if (node.type === "Identifier") return [node.name];
  if (node.type === "TSQualifiedName") return extend(node.left, node.right.name);
  if (node.type !== "MemberExpression") return undefined;
  const step = stepOf(node);
  return step === null ? undefined : extend(node.object, step);
}

/** A step into a value: the name of a field, or `null` for any item or entry. */
export type Step = string | null;

export function stepOf({ property, computed }: t.MemberExpression): Step {
  if (property.type === "StringLiteral") return property.value;
  return property.type === "Identifier" && !computed ? property.name : null;
}

function extend(head: t.Node, name: string): string[] | undefined {
  const names = dottedName(head);
  return names && [...names, name];
}

export function assertsConst({ typeAnnotation: asserted }: t.TSAsExpression | t.TSTypeAssertion): boolean {
  return asserted.type === "TSTypeReference" && dottedName(asserted.typeName)?.[0] === "const";
}

export function typeParametersOf(node: t.Node): t.TSTypeParameter[] {
  const list = "typeParameters" in node ? node.typeParameters : undefined;
  return list?.type === "TSTypeParameterDeclaration" ? list.params : [];
}

export function annotationOf(node: t.Node): t.TSType | undefined {
  const annotation = "typeAnnotation" in node ? node.typeAnnotation : undefined;
  return annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
}

export function withoutParentheses(node: t.TSType): t.TSType {
  return node.type === "TSParenthesizedType" ? withoutParentheses(node.typeAnnotation) : node;
}

/** The `T` of `keyof T`. */
export function keyofOperand(written: t.TSType | null | undefined): t.TSType | undefined {
  const node = written && withoutParentheses(written);
  const isKeyof = node?.type === "TSTypeOperator" && node.operator === "keyof";
  return isKeyof ? withoutParentheses(node.typeAnnotation) : undefined;
}

const mentioned = new WeakMap<t.Node, ReadonlySet<string>>();

/** Returns the undotted names that a type refers to. The set also has `this` and `typeof` if the type uses them. */
export function namesIn(root: t.Node): ReadonlySet<string> {
  const known = mentioned.get(root);
  if (known) return known;
  const names = new Set<string>();
  const pending = [root];
  for (const node of pending) {
    if (node.type === "TSThisType") names.add("this");
    if (node.type === "TSTypeReference" && node.typeName.type === "Identifier") names.add(node.typeName.name);
    if (node.type === "TSTypeQuery") names.add("typeof");
    if (node.type === "TSInferType") names.add(node.typeParameter.name);
    if (node.type === "TSMappedType" && node !== root) {
      // A mapped type's own parameter hides any outer name that is the same.
      const { name, constraint } = node.typeParameter;
      for (const inner of namesIn(node)) if (inner !== name) names.add(inner);
      if (constraint) pending.push(constraint);
    } else {
      for (const child of childrenOf(node)) pending.push(child);
    }
  }
  mentioned.set(root, names);
  return names;
}

/** The identifiers that a parameter or a destructuring pattern binds. */
export function boundBy(pattern: t.Node | null): t.Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "TSParameterProperty":
      return boundBy(pattern.parameter);
    case "AssignmentPattern":
      return boundBy(pattern.left);
    case "RestElement":
      return boundBy(pattern.argument);
    case "ArrayPattern":
      return pattern.elements.flatMap(boundBy);
    case "ObjectPattern":
      return pattern.properties.flatMap((each) => boundBy(each.type === "RestElement" ? each : each.value));
    default:
      return [];
  }
}

/** The nodes that hold a position, from `root` inwards. */
export function pathTo(root: t.Node, position: number): t.Node[] {
  const holds = ({ start, end }: t.Node): boolean => (start ?? 0) <= position && position < (end ?? 0);
  const nodes: t.Node[] = [];
  for (let node: t.Node | undefined = root; node; node = childrenOf(node).find(holds)) nodes.push(node);
  return nodes;
}
