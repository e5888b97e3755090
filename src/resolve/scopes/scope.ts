import type * as t from "@babel/types";
import type { SourceFile } from "../files/source-file";
import type { NameTable } from "./name-table";

/** The names of one block. A scope depends only on its file, so it is reused until the file changes. */
export interface Scope {
  readonly file: SourceFile;
  readonly node: t.Node;
  readonly parent?: Scope;
  /** Whether declarations here describe what exists elsewhere, as under `declare` and in a `.d.ts`. */
  readonly ambient: boolean;
  readonly locals: NameTable<Binding>;
  /** `export =` is stored under the name `ASSIGNED`. */
  readonly exports: NameTable<Binding>;
  /** The sources of `export *`. */
  readonly stars: t.StringLiteral[];
  /**
   * The statements that declare something outside this scope: `declare global`, `declare module "name"` and
   * `export as namespace`.
   */
  readonly outward: (t.TSModuleDeclaration | t.TSNamespaceExportDeclaration)[];
}

export const ASSIGNED = "export=";

export type Binding = Declaration | Import | Alias;

export interface Declaration {
  readonly kind: "declaration";
  readonly name: string;
  /** A module is declared by its `Program`. */
  readonly node: t.Node;
  /** The scope that it was written in. */
  readonly scope: Scope;
  /** The enclosing node: the `const` statement of a declarator, or the enum of a member. */
  readonly within?: t.Node;
}

export interface Import {
  readonly kind: "import";
  readonly source: t.StringLiteral;
  /** The name that is imported. Absent if the whole module is imported. */
  readonly imported?: string;
  readonly node: t.Node;
  readonly scope: Scope;
}

/** Another name for something in scope: `export { A as B }`, `import B = N.A`, `export default A`. */
export interface Alias {
  readonly kind: "alias";
  readonly target: readonly string[];
  readonly node: t.Node;
  readonly scope: Scope;
}

export function namesAround(scope: Scope | undefined): string[] {
  return scope ? [...scope.locals.keys(), ...namesAround(scope.parent)] : [];
}

/** The nearest scope that declares or imports the name, from `scope` outwards. */
export function declaringScope(scope: Scope | undefined, name: string): Scope | undefined {
  return !scope || scope.locals.has(name) ? scope : declaringScope(scope.parent, name);
}

export type Meaning = "type" | "value" | "namespace" | "any";

export function hasMeaning({ node }: Declaration, meaning: Meaning): boolean {
  if (meaning === "any") return true;
  switch (node.type) {
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
    case "TSTypeParameter":
      return meaning === "type";
    case "ClassDeclaration":
    case "TSEnumMember":
      return meaning !== "namespace";
    case "TSEnumDeclaration":
      return true;
    case "TSModuleDeclaration":
    case "Program":
      return meaning !== "type";
    default:
      return meaning === "value";
  }
}
