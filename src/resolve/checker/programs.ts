import { hash } from "../../system";
import { dirname, join } from "../../system/paths";
import { isInstalled } from "../files/disk";
import type { ModulePaths } from "../files/module-paths";
import { ambientSourcesOf } from "../files/project-files";
import type { Reader } from "../files/reader";
import { markIncomplete } from "../files/trace";
import type { Tsconfig } from "../files/tsconfig";
import { installedTypeScript } from "../files/typescript";
import { compilerOf } from "./compilers";
import type { Program } from "./program";
import { ProgramFiles } from "./program-files";

/** How many programs are kept. Each takes tens of megabytes, and the values that converters need are in few files. */
const KEPT_PROGRAMS = 4;

const WITHOUT_TSCONFIG = {
  strict: true,
  target: "esnext",
  module: "esnext",
  moduleResolution: "bundler",
  jsx: "preserve",
  allowImportingTsExtensions: true,
  esModuleInterop: true,
  resolveJsonModule: true,
  noEmit: true,
};

/** Options that override the tsconfig. Types must keep their `null`s, and an unused name must not count as an error. */
const OVERRIDES = { strictNullChecks: true, noUnusedLocals: false, noUnusedParameters: false, noCheck: false };

/** Least recently used first. */
const kept = new Map<string, { program: Program; files: ProgramFiles }>();

/** The programs of one request. Each covers one file and its imports, which is far less than the whole project. */
export class Programs {
  private readonly used = new Map<string, Program>();

  constructor(
    private readonly reader: Reader,
    private readonly paths: ModulePaths,
  ) {}

  /**
   * Returns the program for a file, or `undefined` if the project has no TypeScript. Throws if TypeScript fails to
   * start.
   */
  of(path: string): Program | undefined {
    const { reader, paths, used } = this;
    const installed = installedTypeScript(reader);
    if (!installed || used.has(path)) return used.get(path);
    // TypeScript lists folders and follows links by itself. That cannot be traced, so the result must not be cached.
    markIncomplete();
    // Drop old programs only at the start of a request, because its lazy types may still need their programs.
    if (used.size === 0) for (const key of [...kept.keys()].slice(0, -KEPT_PROGRAMS)) drop(key);

    const tsconfig = (isInstalled(path) ? undefined : paths.tsconfigOf(path).tsconfig) ?? paths.tsconfigOf().tsconfig;
    const key = hash(`${installed.folder}\0${path}`);
    const configPath = join(dirname(tsconfig?.path ?? path), `tsconfig.${key}.json`);
    const unsaved = new Map([
      [configPath, JSON.stringify(configFor(this.nameOf(path), tsconfig))],
      [this.nameOf(reader.rootPath), reader.root.text],
    ]);

    let entry = kept.get(key);
    if (!entry?.files.isCurrent(unsaved)) {
      drop(key);
      const files = new ProgramFiles(unsaved);
      entry = { files, program: compilerOf(installed)(configPath, files) };
    }
    kept.delete(key);
    kept.set(key, entry);
    entry.files.record(reader);
    used.set(path, entry.program);
    return entry.program;
  }

  /**
   * Returns a file's name in a program. TypeScript rejects unknown endings such as `.vue`, so those get `.ts` added.
   */
  nameOf(path: string): string {
    return path === this.reader.rootPath && !/\.(?:[cm]?ts|tsx)$/.test(path) ? `${path}.ts` : path;
  }
}

function drop(key: string): void {
  kept.get(key)?.program.dispose();
  kept.delete(key);
}

function configFor(path: string, tsconfig: Tsconfig | undefined): object {
  if (!tsconfig) return { compilerOptions: WITHOUT_TSCONFIG, files: [path] };
  return {
    extends: tsconfig.path,
    compilerOptions: OVERRIDES,
    files: [...new Set([path, ...ambientSourcesOf(tsconfig)])],
    include: [],
    references: tsconfig.config.references,
  };
}
