import * as t from "@babel/types";
import type { Bindings } from "./bindings";
import { declaratorOf, staticKey, type NodePlace } from "./syntax";

/** An `import` or `require` of the macro's module. */
export interface MacroImport {
  /** The statement or declarator to remove. */
  readonly place: NodePlace;
  readonly names: readonly ImportedName[];
}

export interface ImportedName {
  readonly local: string;
  /** The exported name. It is absent if the local name refers to the whole module, as in `import * as macro`. */
  readonly imported?: string;
}

export function exportedName(node: t.Identifier | t.StringLiteral): string {
  return t.isIdentifier(node) ? node.name : node.value;
}

export function findImports(program: t.Program, bindings: Bindings, specifiers: readonly string[]): MacroImport[] {
  const isMacro = (node: t.Node | undefined): boolean => t.isStringLiteral(node) && specifiers.includes(node.value);
  const imports: MacroImport[] = [];

  for (const node of program.body) {
    const place = { node, parent: { node: program } };
    if (t.isImportDeclaration(node) && isMacro(node.source)) {
      imports.push({ place, names: node.specifiers.map(importedName) });
    } else if (t.isTSImportEqualsDeclaration(node) && t.isTSExternalModuleReference(node.moduleReference)) {
      if (isMacro(node.moduleReference.expression)) imports.push({ place, names: [{ local: node.id.name }] });
    }
  }

  for (const { node, parent } of bindings.topLevelUses("require")) {
    if (!t.isCallExpression(parent?.node, { callee: node }) || !isMacro(parent.node.arguments[0])) continue;
    const declarator = declaratorOf(parent);
    const names = declarator && requiredNames(declarator.node.id);
    if (names) imports.push({ place: declarator, names });
  }
  return imports;
}

function importedName(specifier: t.ImportDeclaration["specifiers"][number]): ImportedName {
  const local = specifier.local.name;
  if (t.isImportNamespaceSpecifier(specifier)) return { local };
  return { local, imported: t.isImportSpecifier(specifier) ? exportedName(specifier.imported) : "default" };
}

/**
 * Returns the names that a `require` binds. Returns `undefined` for a pattern with a rest element, a default or a
 * computed key. Such a `require` is not expanded, and fails at run time.
 */
function requiredNames(pattern: t.Node): ImportedName[] | undefined {
  if (t.isIdentifier(pattern)) return [{ local: pattern.name }];
  if (!t.isObjectPattern(pattern)) return undefined;
  const names: ImportedName[] = [];
  for (const property of pattern.properties) {
    if (!t.isObjectProperty(property) || !t.isIdentifier(property.value)) return undefined;
    const imported = staticKey(property);
    if (imported === undefined) return undefined;
    names.push({ local: property.value.name, imported });
  }
  return names;
}
