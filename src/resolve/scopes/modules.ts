import type { Problem } from "../../diagnostics/diagnostic";
import { missingModule, typeInComponent, unreadableFile, untypedModule } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { Programs } from "../checker/programs";
import { isInstalled } from "../files/disk";
import { isTyped } from "../files/file-lookup";
import { isRelative } from "../files/module-lookup";
import { ModulePaths } from "../files/module-paths";
import type { Reader } from "../files/reader";
import type { Mode } from "../files/resolution-rules";
import { Searched } from "../files/search";
import type { SourceFile } from "../files/source-file";
import { failed } from "../types/create";
import { Refusal } from "../types/interruptions";
import { Ambient, type ModuleBlock } from "./ambient";
import { isModule, moduleDeclaration } from "./bind";
import { InstalledLibrary } from "./installed-library";
import { isPackageSpecifier, packageFile } from "./library";
import type { Declaration } from "./scope";
import { writtenMode } from "./written-mode";

const EXPORTS_UNNAMED = /\bexport\s*(?:type\s*)?[*=]/;

/** Finds the declarations of a module: its file, or `declare module` blocks. */
export class Modules {
  readonly ambient: Ambient;
  readonly library: InstalledLibrary;
  readonly programs: Programs;
  private readonly paths: ModulePaths;
  private readonly found = new Map<string, readonly Declaration[]>();
  private readonly searched = new Map<string, Searched>();

  constructor(
    readonly reader: Reader,
    forcedMode?: Mode,
  ) {
    this.paths = new ModulePaths(reader, forcedMode);
    this.ambient = new Ambient(reader, this.paths);
    this.library = new InstalledLibrary(reader, this.paths);
    this.programs = new Programs(reader, this.paths);
  }

  find(specifier: string, importer: SourceFile, wantedAt: Origin): readonly Declaration[] {
    if (isPackageSpecifier(specifier)) return [moduleDeclaration(packageFile())];
    const mode = writtenMode(wantedAt, importer);
    const key = `${importer.path}\0${specifier}\0${mode}`;
    let module = this.found.get(key);
    if (!module) this.found.set(key, (module = this.search(specifier, this.reader.pathOf(importer), wantedAt, mode)));
    return module;
  }

  isPackage(specifier: string, importer: SourceFile): boolean {
    const path = this.paths.find(specifier, this.reader.pathOf(importer));
    return !path || isInstalled(path);
  }

  /**
   * Tells from its text whether a module may export a name. That avoids parsing every file of a barrel for one name.
   */
  mayExport(specifier: string, importer: SourceFile, name: string): boolean {
    const path = isRelative(specifier) ? this.paths.find(specifier, this.reader.pathOf(importer)) : undefined;
    if (!path || !isTyped(path) || path === this.reader.rootPath || !this.reader.exists(path)) return true;
    let file = this.searched.get(path);
    if (!file) this.searched.set(path, (file = Searched.at(path)));
    const named = new RegExp(name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
    return file.has(named) || file.has(EXPORTS_UNNAMED) || this.augmentations().length > 0;
  }

  /** Returns the project's `declare module` blocks that add to an existing module, and do not declare a new one. */
  augmentations(): ModuleBlock[] {
    return this.ambient.projectBlocks().filter(({ scope }) => isModule(scope.file));
  }

  /** Creates the refusal for something that was not found. It names a broken tsconfig or file as a possible cause. */
  miss(problem: Problem, origin: Origin): Refusal {
    this.ambient.recordMiss();
    const { fault } = this.paths.tsconfigOf();
    const cause = fault ? unreadableFile(fault.path, fault.reason) : this.ambient.fault;
    const remedy = cause ? `${problem.remedy} The cause may be that ${cause.message}` : problem.remedy;
    return new Refusal(failed({ ...problem, remedy }, origin));
  }

  private search(specifier: string, importer: string, wantedAt: Origin, mode?: Mode): readonly Declaration[] {
    const declared = isRelative(specifier) ? [] : this.ambient.projectBlocks().filter(({ name }) => name === specifier);
    if (declared.some(({ scope }) => !isModule(scope.file))) return declared;

    const path = this.paths.find(specifier, importer, mode);
    const file = path && isTyped(path) ? this.reader.load(path, wantedAt) : undefined;
    if (file && isModule(file)) return [moduleDeclaration(file)];

    const blocks = this.ambient.blocksFor(specifier, file && path);
    if (blocks.length > 0) return blocks;
    if (file) return [moduleDeclaration(file)];
    throw this.miss(
      typeInComponent(specifier) ?? (path ? untypedModule(specifier) : missingModule(specifier)),
      wantedAt,
    );
  }
}
