import { existsSync, readFileSync } from "node:fs";
import { createUnplugin, type UnpluginBuildContext } from "unplugin";
import { expand, type Dependencies } from "../expand";
import { MACRO_SPECIFIER } from "../expand/specifier";
import { applyToText } from "./apply-to-text";
import { CompileError } from "./compile-error";

const SCRIPT_PATH = /\.[cm]?[jt]sx?$/;
const SCRIPT_ID = /\.[cm]?[jt]sx?(\?.*)?$/;

/** The one plugin behind the entries for Vite, Rollup, webpack and esbuild. */
export const bundlers = createUnplugin<undefined, false>(() => ({
  name: "derive-converter",
  // The types must still be there. Rollup goes by `order`, and Vite and webpack by `enforce`.
  enforce: "pre",
  transform: {
    order: "pre",
    filter: { id: SCRIPT_ID, code: MACRO_SPECIFIER },
    handler(text, id) {
      const path = id.replace(/\?.*/, "");
      const readWritten = (): string | undefined => (existsSync(path) ? readFileSync(path, "utf8") : undefined);
      const expansion = expand({ path, text, readWritten });
      watch(this, expansion.dependencies);
      if (!expansion.ok) return this.error(new CompileError(expansion.message));
      if (expansion.edits.length === 0) return undefined;
      const output = applyToText(text, expansion);
      return {
        code: output.toString(),
        map: output.generateMap({ source: path, hires: "boundary", includeContent: true }),
      };
    },
  },
  esbuild: { onLoadFilter: SCRIPT_PATH },
}));

function watch(context: UnpluginBuildContext, { files, missing }: Dependencies): void {
  for (const file of files) context.addWatchFile(file);
  const native = context.getNativeBuildContext?.();
  for (const path of missing) {
    if (native?.framework === "webpack") native.loaderContext?.addMissingDependency(path);
    else context.addWatchFile(path);
  }
}
