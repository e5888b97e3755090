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

/** What Vite's dev server does not link to an expanded file. */
interface Unlinked {
  readonly ok: boolean;
  readonly paths: ReadonlySet<string>;
  readonly files: readonly string[];
  readonly projects: readonly string[];
}

/** Tells a bundler what an expansion depends on. All take the files that were read; each has its way for the rest. */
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
   * The dev server treats a watched file as an import. So it fails on one that is missing, and forgets those of a file
   * that did not compile. When one of those changes, or another file comes to declare a global, the server is told
   * that the expanded file has changed.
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

/** Rolldown ignores a path that is not there, so after a failure the folders where a source was sought are watched. */
function foldersOfSources(missing: readonly string[]): string[] {
  return [...new Set(missing.filter((file) => /\.[cm]?tsx?$/.test(file)).map(dirname))].filter(existsSync);
}
