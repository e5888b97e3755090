import { createUnplugin, type TransformResult } from "unplugin";
import type { Sources } from "../expand";
import { MACRO_SPECIFIER } from "../expand/specifier";
import { CompileError } from "./compile-error";
import { expandText, type Expanded } from "./expand-text";
import { mapOf } from "./source-map";
import { Watching, type DevServer } from "./watching";

const NAME = "derive-converter";
const SCRIPT_PATH = /\.[cm]?[jt]sx?$/;
const MODULE_ID = /\.([cm]?[jt]sx?|vue|svelte)(\?.*)?$/;
/** Vite makes a string of such a file. */
const RAW_ID = /[?&]raw(&|$)/;

/** Rollup's `cache` knows a module by its own text alone, so one that was expanded is always expanded again. */
const shouldTransformCachedModule = {
  order: "pre" as const,
  handler: ({ meta }: { meta: object }) => (NAME in meta ? true : undefined),
};

/** What an entry may add. It is asked for each file, since Vitest's settings are known only after the plugin is made. */
export interface Hooks {
  /** How generated code is kept out of coverage, where that is measured: by a comment, or by having no source map. */
  readonly coverage?: () => "by comment" | "unmapped" | undefined;
  readonly onExpanded?: (path: string, sources: Sources) => void;
}

/** The one plugin behind the entries for Vite, Rollup, webpack and esbuild. */
export const bundlers = createUnplugin<Hooks | undefined, false>((hooks = {}) => {
  const watching = new Watching();
  return {
    name: NAME,
    // The types must still be there. Rollup goes by `order`, and Vite and webpack by `enforce`.
    enforce: "pre",
    transform: {
      order: "pre",
      filter: { id: { include: MODULE_ID, exclude: RAW_ID }, code: MACRO_SPECIFIER },
      handler(text, id) {
        const path = id.replace(/\?.*/, "");
        const coverage = hooks.coverage?.();
        const expansion = expandText({ path, text, forCoverage: !!coverage });
        watching.register(this, path, expansion);
        hooks.onExpanded?.(path, expansion);
        if (!expansion.ok) return this.error(new CompileError(expansion.message));
        return expansion.output && resultOf(coverage === "unmapped" ? { ...expansion, prelude: [] } : expansion, path);
      },
    },
    rollup: { shouldTransformCachedModule },
    vite: { shouldTransformCachedModule, configureServer: (server: DevServer) => watching.serve(server) },
    esbuild: { onLoadFilter: SCRIPT_PATH, loader: "default" },
  };
});

function resultOf(expansion: Expanded, path: string): TransformResult {
  const result = { code: expansion.output.toString(), map: mapOf(expansion, path), meta: { [NAME]: true } };
  return result;
}
