import type * as GetTsconfig from "get-tsconfig";
import { tools } from "../../system";
import { dirname, join, resolve } from "../../system/paths";
import { foldersAbove, isInside, kindAt, realPath } from "./disk";
import type { Reader } from "./reader";
import { isDeclarationFile } from "./source-file";

export type CompilerOptions = GetTsconfig.TsConfigJson.CompilerOptions;

export interface Tsconfig {
  readonly path: string;
  readonly config: GetTsconfig.TsConfigJsonResolved;
  readonly includes: (path: string) => boolean;
  /** Where `paths` and `baseUrl` send a specifier. */
  readonly aliases: (specifier: string) => string[];
}

/** The result of looking for a tsconfig. A broken tsconfig is reported only as the likely cause of a missing name. */
export interface TsconfigSearch {
  readonly tsconfig?: Tsconfig;
  readonly fault?: { readonly path: string; readonly reason: string };
}

/** The tsconfigs of one request, each read once. */
export class Tsconfigs {
  private readonly read = new Map<string, Tsconfig>();
  private readonly searches = new Map<string, TsconfigSearch>();

  constructor(private readonly reader: Reader) {}

  /**
   * Finds the nearest tsconfig. If that does not include the file but a project that it references does, uses that one.
   */
  find(file: string): TsconfigSearch {
    let search = this.searches.get(file);
    if (!search) this.searches.set(file, (search = this.search(file)));
    return search;
  }

  /** Finds the project that `root` references, directly or not, and that has the file as a source or as an output. */
  referencedOwner(file: string, root: Tsconfig): Tsconfig | undefined {
    try {
      return this.referenced(root, (each) => each.includes(file) || (emits(each, file) && !root.includes(file)));
    } catch {
      // A broken tsconfig in another project must not fail a type that does not need it.
      return undefined;
    }
  }

  private search(file: string): TsconfigSearch {
    const candidates = foldersAbove(file).map((folder) => join(folder, "tsconfig.json"));
    const path = tools() && candidates.find((candidate) => this.reader.exists(candidate));
    if (!path) return {};
    try {
      const nearest = this.at(path);
      const owner = nearest.includes(file) ? nearest : this.referenced(nearest, (each) => each.includes(file));
      return { tsconfig: owner ?? nearest };
    } catch (error) {
      return { fault: { path, reason: (error as Error).message } };
    }
  }

  private referenced(
    from: Tsconfig,
    isIt: (each: Tsconfig) => boolean,
    seen = new Set([from.path]),
  ): Tsconfig | undefined {
    for (const reference of from.config.references ?? []) {
      const target = realPath(resolve(dirname(from.path), reference.path));
      const path = kindAt(target) === "folder" ? join(target, "tsconfig.json") : target;
      if (seen.has(path) || !this.reader.exists(path)) continue;
      const tsconfig = this.at(path);
      const found = isIt(tsconfig) ? tsconfig : this.referenced(tsconfig, isIt, seen.add(path));
      if (found) return found;
    }
  }

  private at(path: string): Tsconfig {
    let tsconfig = this.read.get(path);
    if (!tsconfig) this.read.set(path, (tsconfig = readTsconfig(path, this.reader)));
    return tsconfig;
  }
}

function emits({ path, config }: Tsconfig, file: string): boolean {
  const folder = config.compilerOptions?.declarationDir ?? config.compilerOptions?.outDir;
  return folder !== undefined && isDeclarationFile(file) && isInside(resolve(dirname(path), folder), file);
}

/** Returns get-tsconfig. `tools()` is defined here, because no tsconfig is looked for on a system without tools. */
function library(): typeof GetTsconfig {
  return tools()!.tsconfigLibrary();
}

function readTsconfig(path: string, reader: Reader): Tsconfig {
  const config = library().parseTsconfig(path, new ReadingCache(reader));
  const matchPaths = library().createPathsMatcher({ path, config });
  return {
    path,
    config,
    includes: filesMatcher({ path, config }),
    aliases: (specifier) => matchPaths?.(specifier) ?? [],
  };
}

export function filesMatcher(tsconfig: Pick<Tsconfig, "path" | "config">): Tsconfig["includes"] {
  const matchFile = library().createFilesMatcher(tsconfig);
  // A Vue or Svelte component is matched as if it were a `.ts` file.
  return (file) => !!matchFile(file.replace(/\.(?:vue|svelte)$/, "$&.ts"));
}

/**
 * A cache for get-tsconfig, which asks its cache before each read. Answering through the `Reader` records and traces
 * every file of the `extends` chain, and decodes UTF-16.
 */
class ReadingCache extends Map<string, string> {
  constructor(private readonly reader: Reader) {
    super();
  }

  override get(key: string): string | undefined {
    const [, call, path] = /^(readFileSync|existsSync|realpathSync):(.*?)(?::utf8)?$/.exec(key) ?? [];
    if (call === "existsSync") this.reader.exists(resolve(path));
    if (call === "realpathSync") realPath(resolve(path));
    return call === "readFileSync" ? this.reader.read(resolve(path)) : super.get(key);
  }
}
