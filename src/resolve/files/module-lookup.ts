import { basename, dirname, isAbsolute, join, relative, resolve, separator } from "../../system/paths";
import { foldersAbove, isInside, isInstalled } from "./disk";
import { FileLookup, firstOf, type Wanted } from "./file-lookup";
import { exportsTable, isTable, targetsOf } from "./package-maps";
import { manifestAbove, manifestIn, packageFolders, type Manifest } from "./packages";
import type { Reader } from "./reader";
import type { Rules } from "./resolution-rules";
import type { Tsconfig } from "./tsconfig";
import { hasNewDefaults } from "./typescript";

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:[\\/]|$)/.test(specifier) || isAbsolute(specifier);
}

/** Finds the file for a specifier, looking in the same order as tsc. */
export class ModuleLookup {
  private readonly files: FileLookup;
  /** The `imports` entries that were already followed. One entry may name another, so they can form a cycle. */
  private readonly following = new Set<string>();

  constructor(
    private readonly rules: Rules,
    private readonly wanted: Wanted,
    private readonly reader: Reader,
  ) {
    this.files = new FileLookup(rules, wanted, reader);
  }

  find(specifier: string, importer: string): string | undefined {
    const { tsconfig } = this.rules;
    if (isRelative(specifier)) {
      const target = resolve(dirname(importer), specifier);
      const ending = /(?:^|\/)\.{0,2}$/.test(specifier) ? separator() : "";
      return firstOf([target, ...inOtherRoots(target, tsconfig)], (path) => this.files.fileOrFolder(path + ending));
    }
    return (
      firstOf(tsconfig?.aliases(specifier) ?? [], (alias) => this.aliased(resolve(alias), specifier)) ??
      this.inOwnPackage(specifier, importer) ??
      this.inPackages(specifier, importer) ??
      this.inTypeRoots(specifier)
    );
  }

  /**
   * Finds a name from the tsconfig's `types` or from `/// <reference types>`. The type roots are searched first, and
   * `paths` does not apply.
   */
  findReferenced(name: string, referrer: string, roots: readonly string[]): string | undefined {
    const areNamed = !!this.rules.tsconfig?.config.compilerOptions?.typeRoots;
    if (isRelative(name)) return this.files.fileOrFolder(resolve(dirname(referrer), name));
    return firstOf(roots, (root) => this.inTypeRoot(root, name, areNamed)) ?? this.inPackages(name, referrer);
  }

  /**
   * Resolves a `paths` alias. An ending such as `.ts` names the exact file only if it came from the tsconfig, and not
   * from the import.
   */
  private aliased(path: string, specifier: string): string | undefined {
    return /\.[cm]?tsx?$/.test(specifier) ? this.files.fileOrFolder(path) : this.files.substitute(path);
  }

  private inOwnPackage(specifier: string, importer: string): string | undefined {
    const manifest = this.rules.imports || this.rules.selfName ? manifestAbove(importer, this.reader) : undefined;
    if (!manifest) return undefined;
    const { name, imports, exports } = manifest.fields;
    if (specifier.startsWith("#")) {
      if (!this.rules.imports || !isTable(imports) || this.following.has(specifier)) return undefined;
      this.following.add(specifier);
      return firstOf(this.targets(imports, specifier), (target) =>
        isRelative(target) ? this.target(manifest, target) : this.find(target, join(manifest.folder, "package.json")),
      );
    }
    const isOwn = this.rules.selfName && exports && typeof name === "string" && `${specifier}/`.startsWith(`${name}/`);
    return isOwn ? this.exported(manifest, specifier.slice(name.length)) : undefined;
  }

  private inPackages(specifier: string, importer: string): string | undefined {
    const [, name, subpath] = /^((?:@[^/]+\/)?[^/:]+)(\/.*|)$/s.exec(specifier) ?? [];
    if (!name) return undefined;
    const names = this.wanted === "javascript" ? [name] : [name, `@types/${typesName(name)}`];
    return firstOf(packageFolders(names, importer, this.reader), (folder) => this.inPackage(folder, subpath));
  }

  private inPackage(folder: string, subpath: string): string | undefined {
    const { files, rules } = this;
    const manifest = manifestIn(folder, this.reader);
    if (manifest?.fields.exports && rules.exports) return this.exported(manifest, subpath);

    const path = join(folder, subpath);
    if (!subpath) {
      const found = (rules.needsEndings ? undefined : files.file(path)) ?? files.folder(path, manifest);
      return found ?? (manifest && rules.needsEndings ? files.file(join(path, "index.js")) : undefined);
    }
    const nested = files.manifest(path);
    const load = (target: string): string | undefined => files.file(target) ?? files.folder(target, nested ?? manifest);
    const versioned = manifest && !nested ? files.versioned(manifest, subpath.slice(1)) : undefined;
    if (!versioned) return load(path);
    return firstOf(versioned, (each) => files.entry(join(folder, each)) ?? load(join(folder, each)));
  }

  private inTypeRoots(specifier: string): string | undefined {
    const { tsconfig } = this.rules;
    if (!tsconfig || this.wanted !== "types" || specifier.includes(":")) return undefined;
    return firstOf(tsconfig.config.compilerOptions?.typeRoots ?? [], (root) =>
      this.inTypeRoot(resolve(dirname(tsconfig.path), root), specifier, true),
    );
  }

  /** Finds a package in a type root. It may be a single file only if `typeRoots` names the root, as `isNamed` says. */
  private inTypeRoot(root: string, name: string, isNamed: boolean): string | undefined {
    const path = join(root, basename(root) === "@types" ? typesName(name) : name);
    return (isNamed ? this.files.file(path) : undefined) ?? this.files.folder(path, this.files.manifest(path));
  }

  private exported(manifest: Manifest, subpath: string): string | undefined {
    const targets = this.targets(exportsTable(manifest.fields.exports), `.${subpath}`);
    return firstOf(targets, (target) => this.target(manifest, target));
  }

  private targets(table: Readonly<Record<string, unknown>>, name: string): string[] {
    const holds = (condition: string): boolean =>
      condition === "default" ||
      this.rules.conditions.includes(condition) ||
      (condition.startsWith("types@") && this.files.isForUs(condition.slice("types@".length)));
    return targetsOf(table, name, holds);
  }

  private target({ folder }: Manifest, target: string): string | undefined {
    if (!target.startsWith("./") || target.split("/").includes("..")) return undefined;
    const path = join(folder, target);
    const source = sourcesOf(path, folder, this.rules.tsconfig, this.reader).find((each) => this.reader.exists(each));
    return this.files.target(source ?? path);
  }
}

function typesName(name: string): string {
  return name.replace(/^@([^/]*)\//, "$1__");
}

/**
 * Returns the sources that a build output may come from. A project's own manifest names its outputs, but the sources
 * are read instead, because the outputs may be out of date.
 */
function sourcesOf(path: string, packageFolder: string, tsconfig: Tsconfig | undefined, reader: Reader): string[] {
  if (!tsconfig || isInstalled(path) || !isInside(packageFolder, tsconfig.path)) return [];
  const { outDir, declarationDir, rootDir, composite } = tsconfig.config.compilerOptions ?? {};
  const inProject = (folder: string): string => resolve(dirname(tsconfig.path), folder);
  const guesses = (): string[] => foldersAbove(join(packageFolder, "package.json")).reverse();
  const roots = rootDir !== undefined || composite || hasNewDefaults(reader) ? [inProject(rootDir ?? ".")] : guesses();
  const outputs = [declarationDir, outDir].flatMap((each) => (each === undefined ? [] : inProject(each)));
  const [, stem, flavour] =
    /^(.*?)(?:\.d\.([cm]?)ts|\.([cm]?)js)$/s.exec(path)?.filter((part) => part !== undefined) ?? [];
  if (stem === undefined) return [];
  const endings = flavour ? [`.${flavour}ts`] : [".tsx", ".ts"];
  return roots.flatMap((root) =>
    outputs
      .filter((output) => isInside(output, path))
      .flatMap((output) => endings.map((ending) => join(root, relative(output, stem)) + ending)),
  );
}

function inOtherRoots(target: string, tsconfig: Tsconfig | undefined): string[] {
  if (!tsconfig) return [];
  const roots = (tsconfig.config.compilerOptions?.rootDirs ?? []).map((root) => resolve(dirname(tsconfig.path), root));
  const [own] = roots.filter((root) => isInside(root, target)).sort((one, other) => other.length - one.length);
  return roots.flatMap((root) => (own === undefined || root === own ? [] : join(root, relative(own, target))));
}
