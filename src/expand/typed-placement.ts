import * as t from "@babel/types";
import type { MacroCall } from "./calls";
import { removals, type Edit } from "./placement";
import { MACRO_SPECIFIER } from "./specifier";
import type { NodePlace } from "./syntax";

/** Replaces only the callee, with the generated factory cast to the macro's type. So the call keeps its type. */
export function placeTypedCall({ macro, place }: MacroCall, factory: t.Identifier): Edit[] {
  const type = t.tsTypeQuery(t.tsImportType(t.stringLiteral(MACRO_SPECIFIER), t.identifier(macro)));
  const callee = t.parenthesizedExpression(t.tsAsExpression(factory, type));
  return [
    { target: { node: place.node.callee, parent: place }, replacement: [t.addComment(callee, "leading", "#__PURE__")] },
  ];
}

/** Turns the imports of the macro into type imports, which exports of its types still need. A `require` is removed. */
export function asTypeImports(leftovers: readonly NodePlace[]): Edit[] {
  const imports = leftovers.flatMap((target): Edit[] => {
    const { node } = target;
    if (!t.isImportDeclaration(node) && !t.isTSImportEqualsDeclaration(node)) return [];
    const copy = Object.assign(t.cloneNode(node, true, true), { importKind: "type" });
    if (!t.isImportDeclaration(copy)) return [{ target, replacement: [copy] }];
    for (const specifier of copy.specifiers) if (t.isImportSpecifier(specifier)) specifier.importKind = null;
    return [{ target, replacement: copy.specifiers.length > 0 ? [copy] : [] }];
  });
  return [...imports, ...removals(leftovers.filter(({ node }) => t.isVariableDeclarator(node)))];
}
