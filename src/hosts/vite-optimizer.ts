// Vite's dev server pre-bundles dependencies in a separate build that has none of the user's plugins. A package that is
// published or linked as TypeScript source may call the macro, so that build needs a plugin too.
import { readFileSync } from "node:fs";
import { MACRO_SPECIFIER } from "../expand/specifier";
import { expandText, orThrow } from "./expand-text";
import { TYPESCRIPT_PATH } from "./typescript-path";

const NAME = "derive-converter";

type Plugins = readonly ({ readonly name?: string } | null | undefined)[];

/** The parts of esbuild's API that are used here. */
interface Build {
  readonly initialOptions: { readonly plugins?: Plugins };
  onLoad(options: { filter: RegExp; namespace: string }, load: (file: { path: string }) => object | undefined): void;
}

/** The Vite hook that adds our plugin to that build. Vite 8 pre-bundles with Rolldown, and Vite 7 with esbuild. */
export function configEnvironment(this: { meta?: { rolldownVersion?: string } } | undefined): object {
  const optimizeDeps = this?.meta?.rolldownVersion
    ? { rolldownOptions: { plugins: [rolldownPlugin()] } }
    : { esbuildOptions: { plugins: [esbuildPlugin] } };
  return { optimizeDeps };
}

/**
 * Tells whether this build is Vite's scan, which runs the same plugins over the app to find its imports. The scan is
 * skipped, because errors in the app are for the dev server to show.
 */
function isScan(plugins: Plugins = []): boolean {
  return plugins.some((plugin) => plugin?.name?.startsWith("vite:dep-scan"));
}

/** Expands a file and keeps its line numbers, so that it needs no source map. */
function expanded(path: string, text: string): string | undefined {
  return orThrow(expandText({ path, text, keepLines: true }))?.output.toString();
}

const esbuildPlugin = {
  name: NAME,
  setup(build: Build): void {
    if (isScan(build.initialOptions.plugins)) return;
    build.onLoad({ filter: TYPESCRIPT_PATH, namespace: "file" }, ({ path }) => {
      const contents = expanded(path, readFileSync(path, "utf8"));
      return contents === undefined ? undefined : { contents, loader: "default" };
    });
  },
};

function rolldownPlugin(): object {
  let isScanning = false;
  return {
    name: NAME,
    options({ plugins }: { plugins?: Plugins }): void {
      isScanning = isScan(plugins);
    },
    transform: {
      filter: { id: TYPESCRIPT_PATH, code: MACRO_SPECIFIER },
      handler(text: string, path: string): object | undefined {
        const code = isScanning ? undefined : expanded(path, text);
        return code === undefined ? undefined : { code, map: null };
      },
    },
  };
}
