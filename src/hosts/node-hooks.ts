import type { LoadFnOutput, LoadHookContext } from "node:module";
import { fileURLToPath } from "node:url";
import { expandText, orThrow } from "./expand-text";
import { inlineMapOf, withJoinedMaps } from "./inline-map";
import { mapOf } from "./source-map";
import { TYPESCRIPT_PATH } from "./typescript-path";

type NextLoad<Output> = (url: string, context: LoadHookContext) => Output;

/** The hook for `module.register`, which calls it in a thread of its own. */
export async function load(
  url: string,
  context: LoadHookContext,
  nextLoad: NextLoad<Promise<LoadFnOutput>>,
): Promise<LoadFnOutput> {
  return expandLoaded(url, await nextLoad(url, context));
}

/** The hook for `module.registerHooks`. */
export function loadSync(url: string, context: LoadHookContext, nextLoad: NextLoad<LoadFnOutput>): LoadFnOutput {
  return expandLoaded(url, nextLoad(url, context));
}

/** Expands the text of a TypeScript file. The text may be as it was written, or already compiled by a tool like tsx. */
export function expandSource(path: string, text: string): string {
  if (!TYPESCRIPT_PATH.test(path)) return text;
  const expanded = orThrow(expandText({ path, text, keepLines: true }));
  if (!expanded) return text;
  const code = expanded.output.toString();
  const compilersMap = inlineMapOf(text);
  return compilersMap ? withJoinedMaps(code, mapOf(expanded, path).toString(), compilersMap).code : code;
}

function expandLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { source } = loaded;
  const path = url.startsWith("file:") ? fileURLToPath(url) : "";
  if (!source || !TYPESCRIPT_PATH.test(path)) return loaded;
  const text = typeof source === "string" ? source : new TextDecoder().decode(source);
  return { ...loaded, source: expandSource(path, text) };
}
