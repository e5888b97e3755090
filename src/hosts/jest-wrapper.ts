import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expandText, orThrow, type Expanded, type TextExpansion } from "./expand-text";
import { inlineMapOf, withJoinedMaps } from "./inline-map";
import { measuresByV8, type CoverageContext } from "./jest-coverage";
import { mapOf } from "./source-map";
import { startOfCode } from "./start-of-code";

/** The part of Jest's options for one file that is read here. */
interface Context extends CoverageContext {
  readonly config: { readonly rootDir: string };
  readonly configString: string;
  readonly supportsStaticESM?: boolean;
  readonly transformerConfig?: unknown;
}

interface Compiled {
  readonly code: string;
  readonly map?: object | string | null;
}

interface Transformer {
  process(text: string, path: string, context: Context): Compiled;
  getCacheKey?(text: string, path: string, context: Context): string;
}

/** Returns a transformer that expands a file and passes the text on to another transformer, such as ts-jest. */
export function wrapTransformer(name: string, options: unknown): Transformer {
  // The transformer is loaded on first use, because Jest passes the project's root only together with a file.
  let loaded: Transformer | undefined;
  const wrapped = (context: Context): Transformer => (loaded ??= load(name, options, context.config.rootDir));
  // The wrapped transformer must not instrument the code. Jest does that afterwards, using the joined source map.
  const forWrapped = (context: Context): Context => ({ ...context, instrument: false, transformerConfig: options });

  return {
    getCacheKey(text, path, context) {
      const { configString, instrument, supportsStaticESM } = context;
      const own = wrapped(context).getCacheKey?.(text, path, forWrapped(context));
      const expansion = expand(text, path, context);
      const expanded = orThrow(expansion)?.output.toString();
      const parts = [own, configString, instrument, supportsStaticESM, path, text, expanded, expansion.fingerprint()];
      return createHash("sha1").update(JSON.stringify(parts)).digest("hex");
    },

    process(text, path, context) {
      const compile = (source: string): Compiled => wrapped(context).process(source, path, forWrapped(context));
      const expanded = orThrow(expand(text, path, context));
      if (!expanded) return compile(text);
      // Generated code has no types, so it is compiled unchecked. The written file is then compiled too, so that
      // ts-jest checks it. It goes last, because ts-jest keeps the last text for checking the files that import it.
      const compiled = compile(expanded.output.prependLeft(startOfCode(text), "// @ts-nocheck\n").toString());
      compile(text);
      return mappedBack(compiled, measuresByV8(context) ? { ...expanded, prelude: [] } : expanded, path);
    },
  };
}

function expand(text: string, path: string, context: Context): TextExpansion {
  return expandText({ path, text, forCoverage: context.instrument || measuresByV8(context) });
}

function load(name: string, options: unknown, rootDir: string): Transformer {
  const exported = createRequire(join(rootDir, "package.json"))(name.replace("<rootDir>", () => rootDir));
  const module = exported.default ?? exported;
  const transformer = module.createTransformer?.(options) ?? module;
  if (typeof transformer.process === "function") return transformer;
  throw new Error(
    `derive-converter/jest cannot wrap "${name}", which gives no transformer with a synchronous process().`,
  );
}

function mappedBack(compiled: Compiled, expanded: Expanded, path: string): Compiled {
  const map = compiled.map ?? inlineMapOf(compiled.code);
  if (!map) return compiled;
  const json = typeof map === "string" ? map : JSON.stringify(map);
  return withJoinedMaps(compiled.code, json, mapOf(expanded, path).toString());
}
