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
 * Types are looked for everywhere before JavaScript is, which serves only to say that a module has none. A type
 * reference wants `declarations`, and so passes over an `index.ts` beside an `index.d.ts`.
 */
export type Wanted = "types" | "declarations" | "javascript";

const ENDING = /(?:\.d)?\.[cm]?ts$|\.[cm]?js$|\.[jt]sx$|\.json$/;
const TYPED = /\.(?:[cm]?ts|tsx|json)$/;

/** A project without TypeScript is given the types for the newest. */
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

/** From a path to the file that it stands for: by its endings, or as a folder. */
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

  /** The target of an alias, which is taken as it is where it names a file. */
  substitute(path: string): string | undefined {
    return this.verbatim(path) ?? this.fileOrFolder(path);
  }

  file(path: string, needsEnding = this.rules.needsEndings): string | undefined {
    return this.byEnding(path) ?? (needsEnding ? undefined : this.withEndings(path, ""));
  }

  /** A target of `exports` or `imports`. Where that is typed, tsc takes it before any with a suffix. */
  target(path: string): string | undefined {
    const found = this.entry(path);
    return found && isTyped(path) && !path.endsWith(".json") && this.exists(path) ? path : found;
  }

  /** A file that a manifest names. */
  entry(path: string): string | undefined {
    return isTyped(path) && !path.endsWith(".json") ? this.verbatim(path) : this.byEnding(path);
  }

  /** `manifest` is that of the folder, or of the package that it lies in. */
  folder(path: string, manifest: Manifest | undefined): string | undefined {
    const own = manifest && relative(manifest.folder, path) === "" ? manifest.fields : {};
    const fields = this.wanted === "javascript" ? [own.main] : [own.typings, own.types, own.main];
    const named = fields.find((field): field is string => typeof field === "string" && field !== "");
    const main = join(path, named ?? "index");
    const needsEnding = this.rules.needsEndings && manifest?.fields.type === "module";
    // What a manifest names may be a source, even for a type reference.
    const files = this.wanted === "declarations" ? new FileLookup(this.rules, "types", this.reader) : this;
    const load = (target: string): string | undefined =>
      files.entry(target) ??
      files.file(target, needsEnding) ??
      (needsEnding ? undefined : files.file(join(target, "index"), false));

    const versioned = manifest && isInside(path, main) ? this.versioned(manifest, relative(path, main)) : undefined;
    if (versioned) return firstOf(versioned, (each) => load(join(path, each)));
    return (named && load(main)) || (this.rules.needsEndings ? undefined : this.file(join(path, "index")));
  }

  /** Where `typesVersions` sends a path within a package. */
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

  /** A package changes as a whole, so its manifest stands for the files that it lacks. */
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
