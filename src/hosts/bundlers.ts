import { createUnplugin, type TransformResult } from "unplugin";
import type { Sources } from "../expand";
import { MACRO_SPECIFIER } from "../expand/specifier";
import { CompileError } from "./compile-error";
import { expandText, type TextExpansion } from "./expand-text";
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
  readonly measuresCoverage?: () => boolean;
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
        const expansion = expandText({ path, text, forCoverage: hooks.measuresCoverage?.() });
        watching.register(this, path, expansion);
        hooks.onExpanded?.(path, expansion);
        return expansion.ok ? resultOf(expansion, path) : this.error(new CompileError(expansion.message));
      },
    },
    rollup: { shouldTransformCachedModule },
    vite: { shouldTransformCachedModule, configureServer: (server: DevServer) => watching.serve(server) },
    esbuild: { onLoadFilter: SCRIPT_PATH, loader: "default" },
  };
});

function resultOf(expansion: TextExpansion & { ok: true }, path: string): TransformResult {
  if (!expansion.output) return undefined;
  const result = { code: expansion.output.toString(), map: mapOf(expansion, path), meta: { [NAME]: true } };
  return result;
}
