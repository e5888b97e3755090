import { mentionsMacro } from "../expand/specifier";
import { bundlers } from "./bundlers";

type DefineCacheKey = (generator: (file: { sourceCode: string }) => false | undefined) => void;

interface VitestContext {
  readonly defineCacheKeyGenerator?: DefineCacheKey;
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

/** The Vite and Vitest plugin that expands the calls of `derive-converter/macro`. */
export default function derive(): { name: string } {
  return Object.assign(bundlers.vite(), { configureVitest });
}

/** Vitest's `fsModuleCache` knows a file by its own text alone, so a file with a call is kept out of it. */
function configureVitest(context: VitestContext): void {
  const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
  define?.(({ sourceCode }) => (mentionsMacro(sourceCode) ? false : undefined));
}
