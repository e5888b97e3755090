import { existsSync, readFileSync } from "node:fs";
import { createUnplugin, type TransformResult, type UnpluginBuildContext, type UnpluginContext } from "unplugin";
import { expand } from "../expand";
import { MACRO_SPECIFIER } from "../expand/specifier";
import { applyToText } from "./apply-to-text";
import { CompileError } from "./compile-error";
import { Watching, type DevServer } from "./watching";

const SCRIPT_PATH = /\.[cm]?[jt]sx?$/;
const SCRIPT_ID = /\.[cm]?[jt]sx?(\?.*)?$/;

/** The one plugin behind the entries for Vite, Rollup, webpack and esbuild. */
export const bundlers = createUnplugin<undefined, false>(() => {
  const watching = new Watching();
  return {
    name: "derive-converter",
    // The types must still be there. Rollup goes by `order`, and Vite and webpack by `enforce`.
    enforce: "pre",
    transform: {
      order: "pre",
      filter: { id: SCRIPT_ID, code: MACRO_SPECIFIER },
      handler(text, id) {
        return transform(this, watching, id.replace(/\?.*/, ""), text);
      },
    },
    vite: { configureServer: (server: DevServer) => watching.serve(server) },
    esbuild: { onLoadFilter: SCRIPT_PATH, loader: "default" },
  };
});

function transform(
  context: UnpluginBuildContext & UnpluginContext,
  watching: Watching,
  path: string,
  text: string,
): TransformResult {
  const expansion = expand({
    path,
    text,
    readWritten: () => (existsSync(path) ? readFileSync(path, "utf8") : undefined),
  });
  watching.register(context, path, expansion);
  if (!expansion.ok) return context.error(new CompileError(expansion.message));
  if (expansion.edits.length === 0) return undefined;
  const output = applyToText(text, expansion);
  return {
    code: output.toString(),
    map: output.generateMap({ source: path, hires: "boundary", includeContent: true }),
  };
}
