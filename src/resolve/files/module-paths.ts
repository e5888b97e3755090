import { isInstalled, realPath } from "./disk";
import { firstOf, type Wanted } from "./file-lookup";
import { isRelative, ModuleLookup } from "./module-lookup";
import type { Reader } from "./reader";
import { looserRules, tscRules, type Mode, type Rules } from "./resolution-rules";
import { Tsconfigs, type CompilerOptions, type Tsconfig, type TsconfigSearch } from "./tsconfig";
import { typeRootsOf } from "./type-packages";

/** Finds the file for a specifier. Each request has its own instance, so no answer outlives a change on disk. */
export class ModulePaths {
  private readonly found = new Map<string, string | undefined>();
  private readonly tsconfigs: Tsconfigs;

  /** With a `forcedMode`, every import is resolved in that mode, whatever mode its file would use. */
  constructor(
    private readonly reader: Reader,
    private readonly forcedMode?: Mode,
  ) {
    this.tsconfigs = new Tsconfigs(reader);
  }

  tsconfigOf(file: string = this.reader.rootPath): TsconfigSearch {
    return this.tsconfigs.find(file);
  }

  options(): CompilerOptions {
    return this.tsconfigOf().tsconfig?.config.compilerOptions ?? {};
  }

  /** Returns the file where the search for type roots, and for the names in `types`, starts. */
  configPath(): string {
    return this.tsconfigOf().tsconfig?.path ?? this.reader.rootPath;
  }

  /**
   * Returns the tsconfig whose options apply to a file: that of a referenced project that has the file, or else that of
   * the file being compiled.
   */
  projectOf(file: string): Tsconfig | undefined {
    const { tsconfig } = this.tsconfigOf();
    const isOwn = !tsconfig || file === this.reader.rootPath || isInstalled(file);
    return (isOwn ? undefined : this.tsconfigs.referencedOwner(file, tsconfig)) ?? tsconfig;
  }

  /** Returns the typed file for a specifier. If there is none, returns the JavaScript file, if that exists. */
  find(specifier: string, importer: string, mode?: Mode): string | undefined {
    const key = `${importer}\0${specifier}\0${mode}`;
    if (!this.found.has(key)) {
      const search = (wanted: Wanted): string | undefined =>
        firstOf(this.rulesFor(specifier, importer, mode), (rules) =>
          new ModuleLookup(rules, wanted, this.reader).find(specifier, importer),
        );
      const path = search("types") ?? search("javascript");
      this.found.set(key, path && realPath(path));
    }
    return this.found.get(key);
  }

  /** Finds the file for a type reference. If tsc would find none, the name is tried as an import. */
  findReferenced(name: string, referrer: string): string | undefined {
    const rules = tscRules(this.projectOf(referrer), referrer, this.reader);
    const roots = typeRootsOf(this.options(), this.configPath());
    const lookup = new ModuleLookup({ ...rules, needsEndings: false }, "declarations", this.reader);
    const path = lookup.findReferenced(name, referrer, roots);
    return path ? realPath(path) : this.find(name, referrer);
  }

  private *rulesFor(specifier: string, importer: string, mode: Mode | undefined): Generator<Rules> {
    const rules = tscRules(this.projectOf(importer), importer, this.reader, this.forcedMode ?? mode);
    yield rules;
    yield* looserRules(rules);
    if (isRelative(specifier) || isInstalled(importer)) return;
    // The sources of a workspace package may rely on the `paths` of their own tsconfig, or on those of the root.
    for (const { tsconfig } of [this.tsconfigOf(importer), this.tsconfigOf()]) {
      if (tsconfig !== rules.tsconfig) yield { ...looserRules(rules)[0], tsconfig };
    }
  }
}
