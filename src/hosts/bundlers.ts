import { createUnplugin, type TransformResult, type UnpluginBuildContext, type UnpluginContext } from "unplugin";
import { MACRO_SPECIFIER } from "../expand/specifier";
import { CompileError } from "./compile-error";
import { expandText } from "./expand-text";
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

/** The one plugin behind the entries for Vite, Rollup, webpack and esbuild. */
export const bundlers = createUnplugin<undefined, false>(() => {
  const watching = new Watching();
  return {
    name: NAME,
    // The types must still be there. Rollup goes by `order`, and Vite and webpack by `enforce`.
    enforce: "pre",
    transform: {
      order: "pre",
      filter: { id: { include: MODULE_ID, exclude: RAW_ID }, code: MACRO_SPECIFIER },
      handler(text, id) {
        return transform(this, watching, id.replace(/\?.*/, ""), text);
      },
    },
    rollup: { shouldTransformCachedModule },
    vite: { shouldTransformCachedModule, configureServer: (server: DevServer) => watching.serve(server) },
    esbuild: { onLoadFilter: SCRIPT_PATH, loader: "default" },
  };
});

function transform(
  context: UnpluginBuildContext & UnpluginContext,
  watching: Watching,
  path: string,
  text: string,
): TransformResult {
  const expansion = expandText({ path, text });
  watching.register(context, path, expansion);
  if (!expansion.ok) return context.error(new CompileError(expansion.message));
  if (!expansion.output) return undefined;
  const result = { code: expansion.output.toString(), map: mapOf(expansion.output, path), meta: { [NAME]: true } };
  return result;
}
