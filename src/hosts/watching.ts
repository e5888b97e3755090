import { existsSync } from "node:fs";
import { dirname, normalize } from "node:path";
import type { UnpluginBuildContext } from "unplugin";
import { mayAddGlobals } from "../expand";
import type { TextExpansion } from "./expand-text";

/** The part of Vite's dev server that is used here. */
export interface DevServer {
  readonly watcher: {
    on(event: "all", listener: (event: string, path: string) => void): unknown;
    emit(event: "change", path: string): unknown;
  };
  readonly ws: { send(message: { type: "full-reload" }): void };
}

/** The dependencies of an expanded file that Vite's dev server does not track by itself. */
interface Unlinked {
  readonly ok: boolean;
  readonly paths: ReadonlySet<string>;
  readonly files: readonly string[];
  readonly projects: readonly string[];
}

/**
 * Tells a bundler what an expansion depends on. Every bundler can watch the files that were read. Each needs its own
 * approach for the files that were looked for but are missing.
 */
export class Watching {
  private readonly unlinked = new Map<string, Unlinked>();
  private isServing = false;

  register(
    context: UnpluginBuildContext,
    path: string,
    { ok, projects, dependencies: { files, missing } }: TextExpansion,
  ): void {
    for (const file of files) context.addWatchFile(file);
    const native = context.getNativeBuildContext?.();
    if (native?.framework === "webpack") {
      for (const file of missing) native.loaderContext?.addMissingDependency(file);
    } else if (this.isServing) {
      this.unlinked.set(path, { ok, files, projects, paths: new Set(ok ? missing : [...missing, ...files]) });
    } else {
      for (const file of ok ? missing : [...missing, ...foldersOfSources(missing)]) context.addWatchFile(file);
    }
  }

  /**
   * Watches what Vite's dev server cannot. The server treats a watched file as an import. So it fails on a missing
   * file, and it forgets the watched files of a module that did not compile. When such a file changes, or another file
   * starts to declare a global, this tells the server that the expanded file has changed.
   */
  serve({ watcher, ws }: DevServer): void {
    this.isServing = true;
    watcher.on("all", (_, changed) => {
      const file = normalize(changed);
      for (const [path, { ok, paths, files, projects }] of this.unlinked) {
        const isNewGlobal = (): boolean =>
          file !== normalize(path) && mayAddGlobals(file, projects) && !files.includes(file);
        if (!isNewGlobal() && !paths.has(file)) continue;
        watcher.emit("change", path);
        // A file that has never compiled gets no hot update.
        if (!ok) ws.send({ type: "full-reload" });
      }
    });
  }
}

/**
 * Returns the folders in which a TypeScript file was looked for but not found. They are watched after a failure,
 * because Rolldown ignores a watched path that does not exist.
 */
function foldersOfSources(missing: readonly string[]): string[] {
  return [...new Set(missing.filter((file) => /\.[cm]?tsx?$/.test(file)).map(dirname))].filter(existsSync);
}
