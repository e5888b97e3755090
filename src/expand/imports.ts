import * as t from "@babel/types";
import type { Bindings } from "./bindings";
import { declaratorOf, staticKey, type NodePlace } from "./syntax";

/** An `import` or `require` of the macro's module. */
export interface MacroImport {
  /** What to remove. */
  readonly place: NodePlace;
  readonly names: readonly ImportedName[];
}

export interface ImportedName {
  readonly local: string;
  /** Absent where the local name stands for the whole module. */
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

/** Nothing for a pattern with a rest, a default or a computed key: such a `require` is left to fail at run time. */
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
