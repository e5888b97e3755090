import type * as t from "@babel/types";
import type { Problem } from "../../diagnostics/diagnostic";
import { dirname, resolve } from "../../system/paths";
import { realPath } from "../files/disk";
import { isTyped } from "../files/file-lookup";
import type { ModulePaths } from "../files/module-paths";
import { ambientSourcesOf, sourcesOf } from "../files/project-files";
import type { Reader } from "../files/reader";
import { Searched } from "../files/search";
import type { SourceFile } from "../files/source-file";
import { allTypePackages, listedTypePackages } from "../files/type-packages";
import { orRefusal, Refusal } from "../types/interruptions";
import { fileScope, innerScope, isModule, moduleDeclaration } from "./bind";
import type { Binding, Declaration, Scope } from "./scope";

/** A `declare module "name" { … }` block. Its `name` is the module specifier. */
export interface ModuleBlock extends Declaration {
  readonly node: t.TSModuleDeclaration;
}

const REFERENCE = /^\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)["']/gm;
const BARE_IMPORT = /^import\s*(?:(?:type\s*)?\{\s*\}\s*from\s*)?["']([^"']+)["']/gm;
const PACKAGE_IMPORT = /\b(?:from|import|require)\s*\(?["']([^"'.\s][^"'\s]*)["']/g;
const ANY_IMPORT = /\b(?:from|import|require)\s*\(?["']([^"'\s]+)["']/g;
const UMD_GLOBAL = /\bexport\s+as\s+namespace\b/;
const GLOBAL_BLOCK = /\bglobal\s*\{/;
const MODULE_BLOCK = /\bdeclare\s+module\s*["']/;

/** Finds global declarations and `declare module` blocks. Files are searched as text, and parsed only on a match. */
export class Ambient {
  /** The error of the first file that was skipped because it does not parse. */
  fault?: Problem;
  private listed?: readonly string[];
  private nearby?: readonly string[];
  private packages?: readonly string[];
  private installed?: readonly string[];
  private distant?: readonly string[];
  private reached?: Set<string>;
  private readonly followed = new Set<string>();
  private blocks?: readonly ModuleBlock[];
  private readonly named = new Map<string, readonly Binding[]>();
  private readonly texts = new Map<string, Searched>();
  private readonly links = new Map<string, readonly string[]>();

  constructor(
    private readonly reader: Reader,
    private readonly paths: ModulePaths,
  ) {}

  globals(name: string): readonly Binding[] {
    let found = this.named.get(name);
    if (!found) this.named.set(name, (found = this.search(name, this.everywhere())));
    return found;
  }

  /**
   * Finds a global in the packages that any file of the project imports, since tsc includes those in its program too.
   * This reads many files, so it is tried late. Imports inside packages are not followed, so a UMD global such as
   * `GeoJSON` is taken from any `@types` package.
   */
  distantGlobals(name: string): readonly Binding[] {
    if (!this.distant) {
      const { rootPath } = this.reader;
      const texts = [Searched.of(this.reader.root), ...this.sources().map((path) => Searched.at(path))];
      const specifiers = new Set(texts.flatMap((text) => text.matches(PACKAGE_IMPORT).map(([, each]) => each)));
      this.distant = this.withLinks([...specifiers].flatMap((specifier) => this.typedFile(specifier, rootPath)));
    }
    const found = this.search(name, this.distant);
    if (found.length > 0) return found;
    const isUmd = (path: string): boolean => !!this.text(path)?.has(UMD_GLOBAL);
    return this.search(name, this.allPackages().filter(isUmd)).filter(({ node }) => node.type === "Program");
  }

  /** Finds a global in an `@types` package that `types` does not list but an import leads to, often `@types/node`. */
  unlistedGlobals(name: string): readonly Binding[] {
    // Filter before parsing. A parsed file counts as part of the program, so only imported files may be parsed.
    const candidates = this.mayDeclare(name, this.withLinks(this.allPackages()));
    return this.search(
      name,
      candidates.filter((path) => this.isImported(path)),
    );
  }

  /** Tells whether a file is reached by following imports from the project's files, through packages too. */
  private isImported(wanted: string): boolean {
    const reached = (this.reached ??= new Set([...this.everywhere(), ...this.sources()]));
    for (const path of reached) {
      if (reached.has(wanted)) break;
      if (this.followed.has(path)) continue;
      this.followed.add(path);
      const imports = (this.text(path)?.matches(ANY_IMPORT) ?? []).flatMap(([, each]) => this.typedFile(each, path));
      for (const each of [...this.linksOf(path), ...imports]) reached.add(each);
    }
    return reached.has(wanted);
  }

  private search(name: string, paths: readonly string[]): Binding[] {
    const files = this.mayDeclare(name, paths).flatMap((path) => this.loadIfSound(path) ?? []);
    return files.flatMap((file) => globalsOf(fileScope(file), name));
  }

  /** Returns the files whose text looks as if it declares the name. */
  private mayDeclare(name: string, paths: readonly string[]): string[] {
    const word = name.replaceAll("$", "\\$");
    const declaring = new RegExp(
      `\\b(?:interface|type|enum|class|namespace|module|const|let|var|function|import)\\s+${word}(?![\\w$])`,
    );
    // Nuxt writes its auto-imports as `declare global { export type { Size } from "./size" }`.
    const exporting = new RegExp(`\\bexport\\s*(?:type\\s*)?(?:\\{[^}]*?|\\*\\s*as\\s+)(?<![\\w$])${word}(?![\\w$])`);
    return paths.filter((path) => {
      const text = this.text(path);
      return text && (text.has(declaring) || (text.has(GLOBAL_BLOCK) && text.has(exporting)));
    });
  }

  /** The `declare module` blocks of the project itself. */
  projectBlocks(): readonly ModuleBlock[] {
    return (this.blocks ??= this.blocksIn(this.project(), MODULE_BLOCK));
  }

  /** Finds the blocks that declare a module. The module has no file of its own, or only the script `entry`. */
  blocksFor(specifier: string, entry: string | undefined): ModuleBlock[] {
    const quoted = specifier.replace(/[^\w/@:-]/g, "\\$&");
    const declaring = new RegExp(`\\bdeclare\\s+module\\s*["'](?:${quoted}["']|[^"'\\n]*\\*)`);
    const blocks = this.blocksIn(entry ? this.withLinks([entry, ...this.project()]) : this.everywhere(), declaring);
    const isExact = ({ name }: ModuleBlock): boolean => name === specifier;
    const found = blocks.filter(blocks.some(isExact) ? isExact : ({ name }) => matchesWildcard(name, specifier));
    // Fall back to the `@types` packages that `types` does not list. Some dependency most likely brings in
    // `@types/node`, and no other module has this name.
    return found.length > 0 || entry
      ? found
      : this.blocksIn(this.withLinks(this.allPackages()), declaring).filter(isExact);
  }

  /**
   * Records every project file as a dependency after a name was not found, since any of them could declare it later.
   */
  recordMiss(): void {
    for (const path of this.sources()) this.reader.exists(path);
  }

  private blocksIn(paths: readonly string[], hint: RegExp): ModuleBlock[] {
    const files = paths.filter((path) => this.text(path)?.has(hint)).flatMap((path) => this.loadIfSound(path) ?? []);
    return files.map(fileScope).flatMap((scope) =>
      scope.outward.flatMap((node): ModuleBlock[] => {
        if (node.type !== "TSModuleDeclaration" || node.id.type !== "StringLiteral") return [];
        return [{ kind: "declaration", name: node.id.value, node, scope }];
      }),
    );
  }

  /**
   * Loads a file, or returns `undefined` if it is broken. A file that is only searched must not fail an unrelated type.
   */
  private loadIfSound(path: string): SourceFile | undefined {
    const file = orRefusal(() => this.reader.load(path, { source: this.reader.root, start: 0, end: 0 }));
    if (!(file instanceof Refusal)) return file;
    this.fault ??= file.failure.problem;
  }

  private sources(): readonly string[] {
    const { tsconfig } = this.paths.tsconfigOf();
    return (this.listed ??= tsconfig ? sourcesOf(tsconfig) : []);
  }

  private project(): readonly string[] {
    if (!this.nearby) {
      const { rootPath } = this.reader;
      const { tsconfig } = this.paths.tsconfigOf();
      const ambient = tsconfig ? ambientSourcesOf(tsconfig) : [];
      for (const path of ambient) this.reader.exists(path);
      this.nearby = [...new Set([...ambient, rootPath, ...this.linksOf(rootPath)])];
    }
    return this.nearby;
  }

  private allPackages(): readonly string[] {
    const from = this.paths.configPath();
    return (this.installed ??= allTypePackages({}, from).flatMap((folder) => this.referencedFile(folder, from)));
  }

  private everywhere(): string[] {
    const { paths, reader } = this;
    const from = paths.configPath();
    this.packages ??= listedTypePackages(paths.options(), from, reader).flatMap((name) =>
      this.referencedFile(name, from),
    );
    const loaded = this.reader.loaded().map((file) => this.reader.pathOf(file));
    return this.withLinks([...this.packages, ...this.project(), ...loaded]);
  }

  private withLinks(paths: readonly string[]): string[] {
    const found = new Set(paths);
    for (const path of found) for (const link of this.linksOf(path)) found.add(link);
    return [...found];
  }

  /**
   * Returns the files that a file adds to the program without importing a name: by `/// <reference>` or `import "…"`.
   */
  private linksOf(path: string): readonly string[] {
    let links = this.links.get(path);
    if (!links) {
      const text = this.text(path);
      const references = (text?.matches(REFERENCE) ?? []).flatMap(([, kind, target]) =>
        kind === "path" ? [realPath(resolve(dirname(path), target))] : this.referencedFile(target, path),
      );
      const imports = (text?.matches(BARE_IMPORT) ?? []).flatMap(([, specifier]) => this.typedFile(specifier, path));
      this.links.set(path, (links = [...references, ...imports]));
    }
    return links;
  }

  private typedFile(specifier: string, importer: string): string[] {
    return ifTyped(this.paths.find(specifier, importer));
  }

  private referencedFile(name: string, referrer: string): string[] {
    return ifTyped(this.paths.findReferenced(name, referrer));
  }

  private text(path: string): Searched | undefined {
    if (path === this.reader.rootPath) return Searched.of(this.reader.root);
    if (!this.texts.has(path) && this.reader.exists(path)) this.texts.set(path, Searched.at(path));
    return this.texts.get(path);
  }
}

function ifTyped(path: string | undefined): string[] {
  return path && isTyped(path) ? [path] : [];
}

function globalsOf(scope: Scope, name: string): Binding[] {
  const own = scope.parent || isModule(scope.file) ? [] : (scope.locals.get(name) ?? []);
  const declared = scope.outward.flatMap((node) => {
    if (node.type !== "TSModuleDeclaration") return node.id.name === name ? [moduleDeclaration(scope.file)] : [];
    const inner = innerScope(node, scope);
    return node.kind === "global" ? (inner.locals.get(name) ?? inner.exports.get(name) ?? []) : globalsOf(inner, name);
  });
  return [...own, ...declared];
}

function matchesWildcard(pattern: string, specifier: string): boolean {
  const [prefix, suffix] = pattern.split("*");
  return pattern.includes("*") && specifier.startsWith(prefix) && specifier.endsWith(suffix);
}
