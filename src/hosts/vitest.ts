import { normalize } from "node:path";
import { mayAddGlobals } from "../expand";
import { mentionsMacro } from "../expand/specifier";
import type { Hooks } from "./bundlers";

type DefineCacheKey = (generator: (file: { sourceCode: string }) => false | undefined) => void;

/** The part of Vitest's API that is used here. */
interface VitestContext {
  readonly vitest: {
    readonly version: string;
    readonly config: {
      readonly coverage?: { readonly enabled?: boolean; readonly provider?: string };
      readonly related?: string[];
    };
  };
  readonly defineCacheKeyGenerator?: DefineCacheKey;
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

/** Returns the extra hooks that the Vite plugin needs when it runs under Vitest. */
export function forVitest(): Hooks & { configureVitest(context: VitestContext): void } {
  let vitest: VitestContext["vitest"] | undefined;
  return {
    configureVitest(context) {
      vitest = context.vitest;
      // Vitest's `fsModuleCache` compares only a file's own text, so files that use the macro are kept out of it.
      const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      define?.(({ sourceCode }) => (mentionsMacro(sourceCode) ? false : undefined));
    },

    coverage() {
      if (!vitest?.config.coverage?.enabled) return undefined;
      // Before Vitest 4, the provider "v8" counts all code that has a source mapping.
      return parseInt(vitest.version) < 4 && vitest.config.coverage.provider === "v8" ? "unmapped" : "by comment";
    },

    // `vitest related` and `--changed` compile the imports of each test, and look for the changed files among them. By
    // then every `import type` has been removed. So a file whose types depend on a changed file is added to the list of
    // changed files.
    onExpanded(path, { dependencies: { files, missing }, projects }) {
      const changed = vitest?.config.related;
      const bearsOnIt = (file: string): boolean =>
        files.includes(file) || missing.includes(file) || mayAddGlobals(file, projects);
      if (changed && !changed.includes(path) && changed.map(normalize).some(bearsOnIt)) changed.push(path);
    },
  };
}
