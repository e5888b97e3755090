import type * as Oxc from "oxc-resolver";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { foldersAbove, isInstalled } from "./disk";
import type { Reader } from "./reader";
import { findTsconfig, type CompilerOptions, type Tsconfig, type TsconfigSearch } from "./tsconfig";

type Mode = "import" | "require";

const SOURCE_ENDINGS = [".ts", ".tsx", ".d.ts"];
const ENDING = /(?:(?:\.d)?\.[cm]?[jt]sx?|\.json)?$/;

export function isTyped(path: string): boolean {
  return /\.(?:[cm]?ts|tsx|json)$/.test(path);
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:[\\/]|$)/.test(specifier) || isAbsolute(specifier);
}

/** Finds the file behind a specifier. It serves one request, so that no answer outlives a change on disk. */
export class ModulePaths {
  private readonly resolvers = new Map<string, Oxc.ResolverFactory>();
  private readonly found = new Map<string, string | undefined>();
  private readonly searches = new Map<string, TsconfigSearch>();

  constructor(private readonly reader: Reader) {}

  tsconfigOf(file: string = this.reader.rootPath): TsconfigSearch {
    let search = this.searches.get(dirname(file));
    if (!search) this.searches.set(dirname(file), (search = findTsconfig(file, this.reader)));
    return search;
  }

  options(): CompilerOptions {
    return this.tsconfigOf().tsconfig?.config.compilerOptions ?? {};
  }

  /** A typed file where there is one, else the JavaScript that the specifier names, else nothing. */
  find(specifier: string, importer: string): string | undefined {
    const key = `${importer}\0${specifier}`;
    if (this.found.has(key)) return this.found.get(key);
    let found: string | undefined;
    for (const path of this.attempts(specifier, importer)) {
      if (path && (!found || isTyped(path))) found = path;
      if (found && isTyped(found)) break;
    }
    this.found.set(key, found);
    return found;
  }

  private *attempts(specifier: string, importer: string): Generator<string | undefined> {
    const { tsconfig } = this.tsconfigOf();
    if (isRelative(specifier)) {
      const target = resolve(dirname(importer), specifier);
      yield* this.withSuffixes(target, /(?:^|\/)\.{0,2}$/.test(specifier));
      for (const other of inOtherRoots(target, tsconfig)) yield* this.withSuffixes(other);
      return;
    }
    for (const alias of tsconfig?.aliases(specifier) ?? []) yield* this.withSuffixes(resolve(alias));
    for (const mode of this.modesOf(importer)) {
      const result = this.resolver(mode).resolveDtsSync(importer, specifier);
      this.recordPackage(specifier, importer, result);
      if (result.path && this.options().moduleSuffixes) yield* this.withSuffixes(result.path);
      yield result.path;
    }
    // `node10` knows nothing of `exports`, and so reaches files that a package does not list there.
    if (/^node(?:10)?$/i.test(this.options().moduleResolution ?? "")) {
      for (const folder of foldersAbove(importer)) yield* this.withSuffixes(join(folder, "node_modules", specifier));
    }
    // The sources of a workspace package may rely on the `paths` of their own tsconfig.
    const own = isInstalled(importer) ? undefined : this.tsconfigOf(importer).tsconfig;
    for (const alias of own?.aliases(specifier) ?? []) yield* this.withSuffixes(resolve(alias));
  }

  /** Under `moduleSuffixes`, `./a` may be `a.ios.ts` or `a/index.ios.ts`. */
  private *withSuffixes(target: string, isFolder = false): Generator<string | undefined> {
    const { moduleSuffixes = [] } = this.options();
    for (const suffix of moduleSuffixes.length > 0 ? moduleSuffixes : [""]) {
      if (suffix === "") yield this.atPath(target, isFolder);
      else if (!isFolder) yield this.atPath(target.replace(ENDING, (ending) => suffix + ending));
      if (suffix !== "") yield this.atPath(join(target, `index${suffix}`));
    }
  }

  /** Asked from beside the target, since a `#` or `?` in a folder's name would mean something in a specifier. */
  private atPath(target: string, isFolder = false): string | undefined {
    const [importer, request] = isFolder ? [join(target, "index.ts"), "./"] : [target, `./${basename(target)}`];
    const { path } = this.resolver("import").resolveDtsSync(importer, request);
    if (!isInstalled(target)) this.recordRivals(target, path);
    return path;
  }

  /** The other mode comes second: the bundler that runs the build may well have chosen it. */
  private modesOf(importer: string): Mode[] {
    const module = this.options().module ?? "";
    const followsPackage = /^node/i.test(module) && !importer.endsWith(".mts");
    const isCommonJs =
      importer.endsWith(".cts") ||
      (/^commonjs$/i.test(module) && !importer.endsWith(".mts")) ||
      (followsPackage && !this.inModulePackage(importer));
    return isCommonJs ? ["require", "import"] : ["import", "require"];
  }

  private inModulePackage(file: string): boolean {
    return /"type"\s*:\s*"module"/.test(this.nearestManifest(file) ?? "");
  }

  private nearestManifest(file: string): string | undefined {
    const manifests = foldersAbove(file).map((folder) => join(folder, "package.json"));
    const path = manifests.find((manifest) => this.reader.exists(manifest));
    return path && this.reader.read(path);
  }

  private resolver(mode: Mode): Oxc.ResolverFactory {
    let resolver = this.resolvers.get(mode);
    if (!resolver) {
      // eslint-disable-next-line @typescript-eslint/no-require-imports -- most calls never need it, and need not load it
      const { ResolverFactory } = require("oxc-resolver") as typeof Oxc;
      const conditionNames = conditionsFor(mode, this.options());
      this.resolvers.set(mode, (resolver = new ResolverFactory({ conditionNames })));
    }
    return resolver;
  }

  /** The files that would have been taken first, had they been there. */
  private recordRivals(target: string, found: string | undefined): void {
    if (target === found) return;
    const [, stem, flavour] = /^(.*?)(?:\.([cm]?)[jt]sx?)?$/s.exec(target) ?? [];
    const endings = flavour ? [`.${flavour}ts`, `.d.${flavour}ts`] : SOURCE_ENDINGS;
    const inFolder = stem === target ? ["package.json", ...endings.map((ending) => `index${ending}`)] : [];
    const rivals = [...endings.map((ending) => stem + ending), ...inFolder.map((name) => join(target, name))];
    rivals.find((path) => this.reader.exists(path) && isTyped(path) && !path.endsWith("package.json"));
  }

  private recordPackage(specifier: string, importer: string, { packageJsonPath, path }: Oxc.ResolveResult): void {
    if (packageJsonPath) this.reader.exists(packageJsonPath);
    // `#name` and a package's own name are looked up in the importer's manifest.
    this.nearestManifest(importer);
    const name = /^(?:@[^/]+\/)?[^/#:]+(?=\/|$)/.exec(specifier)?.[0];
    if (!name) return;
    const packages = [name, `@types/${name.replace(/^@(.*)\//, "$1__")}`];
    const isFound = !!path && isTyped(path);
    for (const folder of foldersAbove(importer)) {
      const present = packages.filter((each) => this.reader.exists(join(folder, "node_modules", each, "package.json")));
      if (isFound && present.length > 0) return;
    }
  }
}

/** tsc applies `node` under `node16` and its successors, and not under `bundler`. */
function conditionsFor(mode: Mode, { module, moduleResolution, customConditions = [] }: CompilerOptions): string[] {
  const isNode = /^node(?!10$)./i.test(moduleResolution ?? module ?? "");
  return ["types", mode, ...(isNode ? ["node"] : []), ...customConditions];
}

function inOtherRoots(target: string, tsconfig: Tsconfig | undefined): string[] {
  if (!tsconfig) return [];
  const roots = (tsconfig.config.compilerOptions?.rootDirs ?? []).map((root) => resolve(dirname(tsconfig.path), root));
  const inside = roots.map((root) => relative(root, target)).find((path) => !path.startsWith(".."));
  return inside === undefined ? [] : roots.map((root) => join(root, inside));
}
