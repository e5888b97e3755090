import { existsSync } from "node:fs";
import { dirname, normalize } from "node:path";
import type { UnpluginBuildContext } from "unplugin";
import type { TextExpansion } from "./expand-text";

/** The part of Vite's dev server that is used here. */
export interface DevServer {
  readonly watcher: {
    on(event: "all", listener: (event: string, path: string) => void): unknown;
    emit(event: "change", path: string): unknown;
  };
  readonly ws: { send(message: { type: "full-reload" }): void };
}

/** Tells a bundler what an expansion depends on. All take the files that were read; each has its way for the rest. */
export class Watching {
  /** Under Vite's dev server: for each expanded file, the paths that the server does not link to it. */
  private readonly unlinked = new Map<string, { readonly ok: boolean; readonly paths: ReadonlySet<string> }>();
  private isServing = false;

  register(context: UnpluginBuildContext, path: string, { ok, dependencies: { files, missing } }: TextExpansion): void {
    for (const file of files) context.addWatchFile(file);
    const native = context.getNativeBuildContext?.();
    if (native?.framework === "webpack") {
      for (const file of missing) native.loaderContext?.addMissingDependency(file);
    } else if (this.isServing) {
      this.unlinked.set(path, { ok, paths: new Set(ok ? missing : [...missing, ...files]) });
    } else {
      for (const file of ok ? missing : [...missing, ...foldersOfSources(missing)]) context.addWatchFile(file);
    }
  }

  /**
   * The dev server treats a watched file as an import. So it fails on one that is missing, and forgets those of a file
   * that did not compile. When one of those changes, the server is told that the expanded file did.
   */
  serve({ watcher, ws }: DevServer): void {
    this.isServing = true;
    watcher.on("all", (_, changed) => {
      for (const [path, { ok, paths }] of this.unlinked) {
        if (!paths.has(normalize(changed))) continue;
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
