import type * as t from "@babel/types";
import { isDeclarationFile, type SourceFile } from "../files/source-file";
import { NameTable } from "./name-table";
import { ASSIGNED, type Binding, type Declaration, type Scope } from "./scope";
import { boundBy, dottedName, nameOf, pathTo, typeParametersOf } from "./syntax";

type Named = readonly [name: string, binding: Binding];

const scopes = new WeakMap<t.Node, Scope>();

export function fileScope(file: SourceFile): Scope {
  return scopes.get(file.untraced.program) ?? bind(file.untraced.program, file, undefined);
}

export function innerScope(node: t.Node, parent: Scope): Scope {
  return scopes.get(node) ?? bind(node, parent.file, parent);
}

export function scopeAt(file: SourceFile, position: number): Scope {
  let scope = fileScope(file);
  for (const node of pathTo(file.untraced.program, position).slice(1)) {
    const opensScope = statementsOf(node).length + typeParametersOf(node).length + parametersOf(node).length > 0;
    if (opensScope) scope = innerScope(node, scope);
  }
  return scope;
}

export function moduleDeclaration(file: SourceFile): Declaration {
  return { kind: "declaration", name: file.path, node: file.untraced.program, scope: fileScope(file) };
}

const modules = new WeakMap<t.Program, boolean>();

/** A file without imports and exports is a script, whose declarations are global. */
export function isModule({ untraced: { program } }: SourceFile): boolean {
  const isModuleSyntax = (node: t.Statement): boolean =>
    /^(?:Import|Export|TSExportAssignment)/.test(node.type) ||
    (node.type === "TSImportEqualsDeclaration" && node.moduleReference.type === "TSExternalModuleReference");
  if (!modules.has(program)) modules.set(program, program.body.some(isModuleSyntax));
  return !!modules.get(program);
}

function statementsOf(node: t.Node): readonly t.Node[] {
  switch (node.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
      return node.body;
    case "TSModuleDeclaration":
      // `declare module "name";` has no body, whatever Babel's types say.
      return node.body?.type === "TSModuleDeclaration" ? [node.body] : (node.body?.body ?? []);
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent);
    case "ForStatement":
      return node.init ? [node.init] : [];
    case "ForInStatement":
    case "ForOfStatement":
      return [node.left];
    default:
      return [];
  }
}

function parametersOf(node: t.Node): t.Identifier[] {
  if (node.type === "CatchClause") return boundBy(node.param ?? null);
  return "params" in node ? (node.params as t.Node[]).flatMap(boundBy) : [];
}

function bind(node: t.Node, file: SourceFile, parent: Scope | undefined): Scope {
  const ambient = (parent?.ambient ?? isDeclarationFile(file.path)) || ("declare" in node && !!node.declare);
  const scope: Scope = {
    file,
    node,
    parent,
    ambient,
    locals: new NameTable(file),
    exports: new NameTable(file),
    stars: [],
    outward: [],
  };
  scopes.set(node, scope);
  for (const each of [...typeParametersOf(node), ...parametersOf(node)]) {
    scope.locals.add([[each.name, { kind: "declaration", name: each.name, node: each, scope }]]);
  }

  const statements = statementsOf(node);
  const isDotted = node.type === "TSModuleDeclaration" && node.body?.type === "TSModuleDeclaration";
  const exportsAll = isDotted || (ambient && !statements.some(listsExports));
  for (const statement of statements) {
    const declared = declaredBy(statement, scope);
    scope.locals.add(declared);
    if (statement.type === "TSImportEqualsDeclaration") scope.exports.add(statement.isExport ? declared : []);
    else if (statement.type.includes("Export")) scope.exports.add(exportedBy(statement, declared, scope));
    else if (exportsAll && statement.type !== "ImportDeclaration") scope.exports.add(declared);
  }
  return scope;
}

/** Tells whether a statement lists exports. An ambient block without such a statement exports all that it declares. */
function listsExports(node: t.Node): boolean {
  if (node.type === "ExportNamedDeclaration") return !node.declaration;
  if (node.type === "ExportDefaultDeclaration") return !!dottedName(node.declaration);
  return node.type === "ExportAllDeclaration" || node.type === "TSExportAssignment";
}

function declaredBy(node: t.Node, scope: Scope): Named[] {
  const declare = (name: string, by: t.Node, within?: t.Node): Named => [
    name,
    { kind: "declaration", name, node: by, scope, within },
  ];
  switch (node.type) {
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
    case "TSEnumDeclaration":
    case "ClassDeclaration":
    case "FunctionDeclaration":
    case "TSDeclareFunction":
      return node.id ? [declare(node.id.name, node)] : [];
    case "TSModuleDeclaration":
      if (node.id.type === "Identifier" && node.kind !== "global") return [declare(node.id.name, node)];
      scope.outward.push(node);
      return [];
    case "TSNamespaceExportDeclaration":
      scope.outward.push(node);
      return [];
    case "VariableDeclaration":
      return node.declarations.flatMap((each) =>
        boundBy(each.id).map((id) => declare(id.name, id === each.id ? each : id, node)),
      );
    case "ImportDeclaration":
      return node.specifiers.map((each) => [each.local.name, imported(each, node.source, scope)]);
    case "TSImportEqualsDeclaration": {
      const target = node.moduleReference;
      const isRequire = target.type === "TSExternalModuleReference";
      return [[node.id.name, isRequire ? imported(node, target.expression, scope) : aliasOrValue(target, scope)]];
    }
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return node.declaration ? declaredBy(node.declaration, scope) : [];
    default:
      return [];
  }
}

function exportedBy(node: t.Node, declared: Named[], scope: Scope): Named[] {
  switch (node.type) {
    case "ExportAllDeclaration":
      scope.stars.push(node.source);
      return [];
    case "TSExportAssignment":
      return [[ASSIGNED, aliasOrValue(node.expression, scope)]];
    case "ExportDefaultDeclaration":
      return [["default", aliasOrValue(node.declaration, scope, declared[0]?.[0])]];
    case "ExportNamedDeclaration": {
      const listed = node.specifiers.map((each): Named => {
        const local = each.type === "ExportSpecifier" ? each.local : each;
        return [nameOf(each.exported), node.source ? imported(each, node.source, scope) : aliasOrValue(local, scope)];
      });
      return [...declared, ...listed];
    }
    default:
      return [];
  }
}

function imported(node: t.Node, source: t.StringLiteral, scope: Scope): Binding {
  const binding = { kind: "import", source, node, scope } as const;
  if (node.type === "ImportSpecifier") return { ...binding, imported: nameOf(node.imported) };
  if (node.type === "ExportSpecifier") return { ...binding, imported: nameOf(node.local) };
  return node.type.endsWith("DefaultSpecifier") ? { ...binding, imported: "default" } : binding;
}

function aliasOrValue(node: t.Node, scope: Scope, declaredAs?: string): Binding {
  const target = declaredAs ? [declaredAs] : dottedName(node);
  return target ? { kind: "alias", target, node, scope } : { kind: "declaration", name: "default", node, scope };
}
