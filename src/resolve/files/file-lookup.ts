import { basename, join, relative, separator } from "../../system/paths";
import { isInside, isInstalled, kindAt } from "./disk";
import { isTable, substitutesOf } from "./package-maps";
import { manifestIn, type Manifest } from "./packages";
import type { Reader } from "./reader";
import type { Rules } from "./resolution-rules";
import { isDeclarationFile } from "./source-file";
import { installedTypeScript } from "./typescript";
import { isInRange } from "./version-ranges";

/**
 * The kind of file to look for. Every place is searched for `types` before any is for `javascript`, which is only used
 * to report that a module has no types. A type reference wants `declarations`, so it skips an `index.ts` beside an
 * `index.d.ts`.
 */
export type Wanted = "types" | "declarations" | "javascript";

const ENDING = /(?:\.d)?\.[cm]?ts$|\.[cm]?js$|\.[jt]sx$|\.json$/;
const TYPED = /\.(?:[cm]?ts|tsx|json)$/;

/** The version to assume for a project without TypeScript, so that it gets the types for the newest one. */
const NEWEST = [Infinity];

export function isTyped(path: string): boolean {
  return TYPED.test(path);
}

export function firstOf<T>(candidates: Iterable<T>, find: (candidate: T) => string | undefined): string | undefined {
  for (const candidate of candidates) {
    const found = find(candidate);
    if (found) return found;
  }
}

/** Finds the file that a path refers to, by trying file endings or by treating the path as a folder. */
export class FileLookup {
  constructor(
    private readonly rules: Rules,
    private readonly wanted: Wanted,
    private readonly reader: Reader,
  ) {}

  fileOrFolder(path: string): string | undefined {
    const file = path.endsWith(separator()) ? undefined : this.file(path);
    return file ?? (this.rules.needsEndings ? undefined : this.folder(path, this.manifest(path)));
  }

  /** Resolves the target of a `paths` alias. A target that names an existing typed file is used as it is. */
  substitute(path: string): string | undefined {
    return this.verbatim(path) ?? this.fileOrFolder(path);
  }

  file(path: string, needsEnding = this.rules.needsEndings): string | undefined {
    return this.byEnding(path) ?? (needsEnding ? undefined : this.withEndings(path, ""));
  }

  /**
   * Resolves a target of `exports` or `imports`. If it names a TypeScript file, tsc prefers that exact file to one with
   * a suffix from `moduleSuffixes`.
   */
  target(path: string): string | undefined {
    const found = this.entry(path);
    return found && isTyped(path) && !path.endsWith(".json") && this.exists(path) ? path : found;
  }

  /** Resolves a path that a `package.json` names. */
  entry(path: string): string | undefined {
    return isTyped(path) && !path.endsWith(".json") ? this.verbatim(path) : this.byEnding(path);
  }

  /** Finds the entry file of a folder. `manifest` belongs to the folder, or to the package that contains it. */
  folder(path: string, manifest: Manifest | undefined): string | undefined {
    const own = manifest && relative(manifest.folder, path) === "" ? manifest.fields : {};
    const fields = this.wanted === "javascript" ? [own.main] : [own.typings, own.types, own.main];
    const named = fields.find((field): field is string => typeof field === "string" && field !== "");
    const main = join(path, named ?? "index");
    const needsEnding = this.rules.needsEndings && manifest?.fields.type === "module";
    // A manifest may name a source file, even when a type reference wants declarations.
    const files = this.wanted === "declarations" ? new FileLookup(this.rules, "types", this.reader) : this;
    const load = (target: string): string | undefined =>
      files.entry(target) ??
      files.file(target, needsEnding) ??
      (needsEnding ? undefined : files.file(join(target, "index"), false));

    const versioned = manifest && isInside(path, main) ? this.versioned(manifest, relative(path, main)) : undefined;
    if (versioned) return firstOf(versioned, (each) => load(join(path, each)));
    return (named && load(main)) || (this.rules.needsEndings ? undefined : this.file(join(path, "index")));
  }

  /** Returns the paths that `typesVersions` maps a path within a package to. */
  versioned({ fields: { typesVersions } }: Manifest, path: string): string[] | undefined {
    if (!isTable(typesVersions)) return undefined;
    const table = Object.entries(typesVersions).find(([range]) => this.isForUs(range))?.[1];
    return isTable(table) ? substitutesOf(table, path.replaceAll(separator(), "/")) : undefined;
  }

  isForUs(range: string): boolean {
    return range === "*" || isInRange(installedTypeScript(this.reader)?.version ?? NEWEST, range);
  }

  manifest(folder: string): Manifest | undefined {
    return isInstalled(folder) && !kindAt(folder) ? undefined : manifestIn(folder, this.reader);
  }

  private verbatim(path: string): string | undefined {
    const isWanted =
      this.wanted === "types" ? isTyped(path) : this.wanted === "declarations" && isDeclarationFile(path);
    return isWanted ? this.withSuffixes(path) : undefined;
  }

  private byEnding(path: string): string | undefined {
    const ending = (ENDING.exec(path) ?? /\.[^.]*$/.exec(basename(path)))?.[0];
    return ending && this.withEndings(path.slice(0, -ending.length), ending);
  }

  private withEndings(stem: string, written: string): string | undefined {
    return firstOf(endingsFor(written, this.wanted), (ending) => this.withSuffixes(stem + ending));
  }

  /** Under `moduleSuffixes`, `a.ts` may be `a.ios.ts`. */
  private withSuffixes(path: string): string | undefined {
    const suffixes = this.rules.tsconfig?.config.compilerOptions?.moduleSuffixes ?? [];
    const paths = suffixes.map((suffix) => path.replace(ENDING, (ending) => suffix + ending));
    return (paths.length > 0 ? paths : [path]).find((each) => this.exists(each));
  }

  /**
   * Tells whether a file exists. Lookups inside a package are not recorded as dependencies, because a package changes
   * as a whole and its manifest is recorded.
   */
  private exists(path: string): boolean {
    return isInstalled(path) || this.wanted === "javascript" ? kindAt(path) === "file" : this.reader.exists(path);
  }
}

function endingsFor(written: string, wanted: Wanted): string[] {
  if (wanted === "declarations") return endingsFor(written, "types").filter(isDeclarationFile);
  const flavour = /^(?:(?:\.d)?\.([cm]?)[jt]sx?)?$/.exec(written);
  if (wanted === "javascript") return flavour ? [`.${flavour[1] ?? ""}js`, ".jsx"] : [];
  if (!flavour) return [`.d${written}.ts`, ...(written === ".json" ? [written] : [])];
  if (flavour[1]) return [`.${flavour[1]}ts`, `.d.${flavour[1]}ts`];
  return written.endsWith("x") ? [".tsx", ".ts", ".d.ts"] : [".ts", ".tsx", ".d.ts"];
}
