import * as t from "@babel/types";

type Slots = Record<string, unknown>;

/** The name of a property is no reference. */
function isName(node: Slots, key: string): boolean {
  return (key === "property" || key === "key") && !node.computed;
}

/**
 * A copy in which no node stands twice, as Babel needs, and that has no positions. `replace` sees every name. No
 * local of a helper or of generated code hides one that it could replace.
 */
export function copyTree<T extends t.Node>(
  node: T,
  replace: (name: string) => t.Node | undefined = () => undefined,
): T {
  const replacement = node.type === "Identifier" && replace(node.name);
  if (replacement) return copyTree(replacement) as T;
  const copy: Slots = { ...(node as object) };
  if (node.loc) Object.assign(copy, { start: null, end: null, loc: null });
  if (node.extra) copy.extra = { ...node.extra };
  if (node.leadingComments) copy.leadingComments = node.leadingComments.map((comment) => ({ ...comment }));
  for (const key of t.VISITOR_KEYS[node.type]) {
    const slot = copy[key] as t.Node | (t.Node | null)[] | null | undefined;
    if (Array.isArray(slot)) copy[key] = slot.map((child) => child && copyTree(child, replace));
    else if (slot) copy[key] = copyTree(slot, isName(copy, key) ? undefined : replace);
  }
  return copy as T;
}

/** Adds to `names` those of the variables and functions that stand in `node`. */
export function collectNames(node: t.Node, names: Set<string>): void {
  if (node.type === "Identifier") names.add(node.name);
  const slots = node as unknown as Slots;
  for (const key of t.VISITOR_KEYS[node.type]) {
    const slot = slots[key] as t.Node | (t.Node | null)[] | null | undefined;
    if (Array.isArray(slot)) slot.forEach((child) => child && collectNames(child, names));
    else if (slot && !isName(slots, key)) collectNames(slot, names);
  }
}

/** Equal for two trees that would be printed alike. */
export function signatureOf(node: t.Node | null | undefined): string {
  if (!node) return "";
  const slots = node as unknown as Slots;
  const own =
    slots.name ??
    slots.operator ??
    slots.computed ??
    (typeof slots.value === "object" ? "" : JSON.stringify(slots.value));
  const inner = t.VISITOR_KEYS[node.type].map((key) => [slots[key] as t.Node].flat().map(signatureOf).join());
  return `${node.type} ${own}(${inner.join(";")})`;
}
