import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { TransformOptions } from "@babel/core";
import type * as BabelJest from "babel-jest";
import { fingerprintOf } from "../expand";
import { mentionsMacro } from "../expand/specifier";
import derive from "./babel";
import { measuresByV8, UNMAPPED, type CoverageContext } from "./jest-coverage";

type Transformer = Awaited<ReturnType<typeof BabelJest.createTransformer>>;

/** Returns babel-jest with our plugin added, and with a cache key that also covers the files that types come from. */
export function babelTransformer(options: TransformOptions): object {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- users of another transformer may not have it
  const { createTransformer } = require("babel-jest") as typeof BabelJest;
  const [usual, forV8] = [derive, [derive, { [UNMAPPED]: true }]].map(
    (plugin) => createTransformer({ ...options, plugins: [plugin, ...(options.plugins ?? [])] }) as Transformer,
  );
  const babelJest = (context: CoverageContext): Transformer => (measuresByV8(context) ? forV8 : usual);
  return {
    ...usual,
    process: (text, path, context) => babelJest(context).process(text, path, context),
    processAsync: (text, path, context) => babelJest(context).processAsync!(text, path, context),
    getCacheKey: (text, path, context) => cacheKey(babelJest(context).getCacheKey!(text, path, context), text, path),
    getCacheKeyAsync: async (text, path, context) =>
      cacheKey(await babelJest(context).getCacheKeyAsync!(text, path, context), text, path),
  } satisfies Transformer;
}

function cacheKey(babelKey: string, text: string, path: string): string {
  if (!mentionsMacro(text)) return babelKey;
  // The fingerprint covers the compiler, but not the Babel plugin, which is built as a separate file.
  const plugin = readFileSync(require.resolve("./babel"));
  return createHash("sha1").update(babelKey).update(plugin).update(fingerprintOf({ path, text })).digest("hex");
}
