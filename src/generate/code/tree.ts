import * as t from "@babel/types";
import { charge } from "../../ir/budget";

type Slots = Record<string, unknown>;

// Babel exports this table through a getter, so it is read only once.
const { VISITOR_KEYS } = t;

/**
 * Returns the keys of a node's children. Generated code has no type annotations, so an identifier has no children. That
 * is worth a shortcut, because most nodes are identifiers.
 */
export function childKeysOf(type: t.Node["type"]): readonly string[] {
  return type === "Identifier" ? NO_KEYS : VISITOR_KEYS[type];
}

const NO_KEYS: readonly string[] = [];

const keepName = (): undefined => undefined;

/** Tells whether the child at `key` is a property name, like `b` in `a.b`, and so does not refer to a variable. */
function isName(node: Slots, key: string): boolean {
  return (key === "property" || key === "key") && !node.computed;
}

/**
 * Returns a deep copy without source positions. No node occurs twice in the copy, which Babel requires.
 * `replace` is called for every variable name, regardless of scope. That is safe because no local of a helper or of
 * generated code shadows a name that could be replaced.
 */
export function copyTree<T extends t.Node>(node: T, replace: (name: string) => t.Node | undefined = keepName): T {
  const replacement = node.type === "Identifier" && replace(node.name);
  if (replacement) return copyTree(replacement) as T;
  const plain = !node.leadingComments && !node.extra && copyPlain(node, replace);
  if (plain) return plain as T;
  const copy: Slots = { ...(node as object) };
  if (node.loc) Object.assign(copy, { start: null, end: null, loc: null });
  if (node.extra) copy.extra = { ...node.extra };
  if (node.leadingComments) copy.leadingComments = node.leadingComments.map((comment) => ({ ...comment }));
  for (const key of childKeysOf(node.type)) {
    const slot = copy[key] as t.Node | (t.Node | null)[] | null | undefined;
    if (Array.isArray(slot)) copy[key] = slot.map((child) => child && copyTree(child, replace));
    else if (slot) copy[key] = copyTree(slot, isName(copy, key) ? undefined : replace);
  }
  return copy as T;
}

/** Copies the commonest nodes field by field, because spreading objects of so many layouts is slow. */
function copyPlain(node: t.Node, replace: (name: string) => t.Node | undefined): t.Node | undefined {
  const { type } = node;
  if (type === "Identifier") return { type, name: node.name };
  if (type === "StringLiteral" || type === "NumericLiteral") return { type, value: node.value } as t.Node;
  if (type === "MemberExpression") {
    const { computed } = node;
    const object = copyTree(node.object, replace);
    return { type, object, property: copyTree(node.property, computed ? replace : undefined), computed };
  }
  if (type === "CallExpression") {
    const callee = copyTree(node.callee, replace);
    return { type, callee, arguments: node.arguments.map((each) => copyTree(each, replace)) };
  }
  if (type === "LogicalExpression" || type === "BinaryExpression") {
    const { operator, left, right } = node;
    return { type, operator, left: copyTree(left, replace), right: copyTree(right, replace) } as t.Node;
  }
  return undefined;
}

export interface Fingerprint {
  /** Is equal for two trees that would print the same, apart from the names in `uses`. */
  readonly text: string;
  /** The names that were left out of `text`, in the order in which they occur. */
  readonly uses: readonly string[];
}

export function fingerprintOf(root: t.Node, isLeftOut: (name: string) => boolean = () => false): Fingerprint {
  const uses: string[] = [];
  const words: unknown[] = [];
  function visit(node: t.Node | null | undefined, mayBeUse: boolean): void {
    if (!node) {
      words.push("-");
    } else if (node.type === "Identifier") {
      const isUse = mayBeUse && isLeftOut(node.name);
      if (isUse) uses.push(node.name);
      words.push(isUse ? "?" : `$${node.name}`);
    } else if (node.type === "StringLiteral") {
      words.push(`"${node.value.length}`, node.value);
    } else if (node.type === "MemberExpression") {
      words.push(node.computed ? "[]" : ".");
      visit(node.object, true);
      visit(node.property, node.computed);
    } else if (node.type === "LogicalExpression" || node.type === "BinaryExpression") {
      words.push(node.operator);
      visit(node.left, true);
      visit(node.right, true);
    } else {
      const slots = node as unknown as Slots;
      const own = slots.operator ?? slots.kind ?? (typeof slots.value === "object" ? "" : slots.value);
      words.push(node.type, own, slots.computed && "[", slots.optional && "?.", slots.prefix);
      for (const key of childKeysOf(node.type)) {
        const slot = slots[key] as t.Node | (t.Node | null)[] | null | undefined;
        if (Array.isArray(slot)) {
          words.push(slot.length);
          for (const child of slot) visit(child, true);
        } else {
          visit(slot, !isName(slots, key));
        }
      }
    }
  }
  visit(root, true);
  charge(45 * words.length);
  return { text: words.join(" "), uses };
}
