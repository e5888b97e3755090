import type * as GetTsconfig from "get-tsconfig";
import { dirname, join, resolve } from "node:path";
import { foldersAbove, stat } from "./disk";
import type { Reader } from "./reader";

export type CompilerOptions = GetTsconfig.TsConfigJson.CompilerOptions;

export interface Tsconfig {
  readonly path: string;
  readonly config: GetTsconfig.TsConfigJsonResolved;
  readonly includes: (path: string) => boolean;
  /** Where `paths` and `baseUrl` send a specifier. */
  readonly aliases: (specifier: string) => string[];
}

/** A tsconfig that cannot be read matters only once a name is not found, and is then the likely cause. */
export interface TsconfigSearch {
  readonly tsconfig?: Tsconfig;
  readonly fault?: { readonly path: string; readonly reason: string };
}

/** The nearest tsconfig, or the project that it refers to, where only that one includes the file. */
export function findTsconfig(file: string, reader: Reader): TsconfigSearch {
  const candidates = foldersAbove(file).map((folder) => join(folder, "tsconfig.json"));
  const path = candidates.find((candidate) => reader.exists(candidate));
  if (!path) return {};
  try {
    const nearest = readTsconfig(path, reader);
    return { tsconfig: owner(file, nearest, reader, new Set([path])) ?? nearest };
  } catch (error) {
    return { fault: { path, reason: (error as Error).message } };
  }
}

function owner(file: string, tsconfig: Tsconfig, reader: Reader, seen: Set<string>): Tsconfig | undefined {
  if (tsconfig.includes(file)) return tsconfig;
  for (const reference of tsconfig.config.references ?? []) {
    const target = resolve(dirname(tsconfig.path), reference.path);
    const path = stat(target)?.isDirectory() ? join(target, "tsconfig.json") : target;
    if (seen.has(path) || !reader.exists(path)) continue;
    const found = owner(file, readTsconfig(path, reader), reader, seen.add(path));
    if (found) return found;
  }
}

function readTsconfig(path: string, reader: Reader): Tsconfig {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most calls never need it, and need not load it
  const library = require("get-tsconfig") as typeof GetTsconfig;
  const config = library.parseTsconfig(path, new ReadingCache(reader));
  const matchFile = library.createFilesMatcher({ path, config });
  const matchPaths = library.createPathsMatcher({ path, config });
  return { path, config, includes: (file) => !!matchFile(file), aliases: (specifier) => matchPaths?.(specifier) ?? [] };
}

/** get-tsconfig asks its cache before each read. Answering there records the `extends` chain, and decodes UTF-16. */
class ReadingCache extends Map<string, string> {
  constructor(private readonly reader: Reader) {
    super();
  }

  override get(key: string): string | undefined {
    const [, call, path] = /^(readFileSync|existsSync):(.*?)(?::utf8)?$/.exec(key) ?? [];
    if (call === "existsSync") this.reader.exists(resolve(path));
    return call === "readFileSync" ? this.reader.read(resolve(path)) : super.get(key);
  }
}
