import * as t from "@babel/types";
import type { MacroCall } from "./calls";
import { removals, type Edit } from "./placement";
import { MACRO_SPECIFIER } from "./specifier";
import type { NodePlace } from "./syntax";

/** The call stays as it was written, but calls a generated function that has the macro's type. So it keeps its own. */
export function placeTypedCall({ macro, place }: MacroCall, factory: t.Identifier): Edit[] {
  const type = t.tsTypeQuery(t.tsImportType(t.stringLiteral(MACRO_SPECIFIER), t.identifier(macro)));
  const callee = t.parenthesizedExpression(t.tsAsExpression(factory, type));
  return [
    { target: { node: place.node.callee, parent: place }, replacement: [t.addComment(callee, "leading", "#__PURE__")] },
  ];
}

/** Imports of the macro become imports of types, which the exports of its types still need. A `require` goes. */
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
