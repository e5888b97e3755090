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
/** Matches an import with `?raw`, which Vite turns into a string of the file's text. */
const RAW_ID = /[?&]raw(&|$)/;

/**
 * Makes Rollup expand a module again in every build. Rollup's `cache` compares only the module's own text, so it would
 * miss a change to an imported type.
 */
const shouldTransformCachedModule = {
  order: "pre" as const,
  handler: ({ meta }: { meta: object }) => (NAME in meta ? true : undefined),
};

/**
 * What one bundler's entry may add to the shared plugin. The hooks are called for each file, because Vitest's settings
 * are known only after the plugin is made.
 */
export interface Hooks {
  /**
   * How to keep generated code out of coverage: by a comment, or by leaving it out of the source map. Returns
   * `undefined` if coverage is not being measured.
   */
  readonly coverage?: () => "by comment" | "unmapped" | undefined;
  readonly onExpanded?: (path: string, sources: Sources) => void;
}

/** The one plugin behind the entries for Vite, Rollup, webpack and esbuild. */
export const bundlers = createUnplugin<Hooks | undefined, false>((hooks = {}) => {
  const watching = new Watching();
  return {
    name: NAME,
    // Run before the types are stripped. Rollup uses `order` for this, and Vite and webpack use `enforce`.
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
