import { unreadableFile } from "../../diagnostics/type-problems";
import type { Origin } from "../../ir/origin";
import { resolve } from "../../system/paths";
import { failed } from "../types/create";
import { Refusal } from "../types/interruptions";
import { isInstalled, kindAt, readText, realPath } from "./disk";
import { parseFile, type SourceFile } from "./source-file";
import { currentTrace, markIncomplete, withTrace } from "./trace";

export interface Dependencies {
  /** The files that were read, except the file being compiled. */
  readonly files: readonly string[];
  /** Paths where nothing was found, and where a new file could change the result. */
  readonly missing: readonly string[];
}

/** One request's view of the disk. Every path that is asked for is recorded, even if a cache has the answer. */
export class Reader {
  /** The real path of the file being compiled, as the module resolver would give it. */
  readonly rootPath: string;
  private readonly sources = new Map<string, SourceFile>();
  private readonly files = new Set<string>();
  private readonly missing = new Set<string>();

  constructor(readonly root: SourceFile) {
    this.rootPath = realPath(resolve(root.path));
    this.sources.set(this.rootPath, root);
  }

  pathOf(file: SourceFile): string {
    return file === this.root ? this.rootPath : file.path;
  }

  /** Returns the file being compiled, and the files that have been parsed for it so far. */
  loaded(): SourceFile[] {
    return [...this.sources.values()];
  }

  /** Reads and parses a file. An error that has no position in that file is reported at `wantedAt`. */
  load(path: string, wantedAt: Origin): SourceFile {
    const known = this.sources.get(path);
    if (known) return known;
    // For the project's own code, the cache depends only on the names that are looked up. For any other file, it
    // depends on the whole text.
    const countsWhole = isInstalled(path) || path.endsWith(".json");
    let text: string | undefined;
    try {
      if (this.exists(path)) text = countsWhole ? readText(path) : withTrace(undefined, () => readText(path));
      if (text === undefined) throw new Error("it is gone.");
      const file = parseFile(path, path.endsWith(".json") ? `export = ${text}` : text);
      if (!countsWhole) currentTrace()?.texts.set(file, "parsed");
      this.sources.set(path, file);
      return file;
    } catch (error) {
      markIncomplete();
      const { message, pos } = error as Error & { pos?: number };
      const place = text && pos !== undefined ? { source: { path, text }, start: pos, end: pos + 1 } : undefined;
      throw new Refusal(failed(unreadableFile(path, message), place ?? wantedAt, place && wantedAt));
    }
  }

  read(path: string): string | undefined {
    return this.exists(path) ? readText(path) : undefined;
  }

  exists(path: string): boolean {
    if (this.files.has(path)) return true;
    if (this.missing.has(path)) return false;
    const kind = kindAt(path);
    if (!kind) this.missing.add(path);
    else if (kind === "file") this.files.add(path);
    return kind === "file";
  }

  dependencies(): Dependencies {
    const isOther = (path: string): boolean => path !== this.rootPath;
    return { files: [...this.files].filter(isOther), missing: [...this.missing].filter(isOther) };
  }
}
