import type { ExpandRequest } from "../expand";
import { mentionsMacro } from "../expand/specifier";

const COMMENT_OR_SCRIPT = /<!--[^]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?(?<!\/)>)([^]*?)<\/script\s*>/g;
const IS_TYPESCRIPT = /\slang\s*=\s*["']?(?:tsx?|typescript)\b/;

/** A Vue or Svelte file. Its script blocks see each other's names, so they are expanded as one module. */
export interface Component {
  /** The file with everything but its script blocks replaced by spaces, so that offsets and lines stay the same. */
  readonly script: string;
  readonly template: string;
  /** The start of the script block that runs once per module. The other block sees its names, but not the reverse. */
  readonly moduleStart: number | undefined;
}

/**
 * Splits a Vue or Svelte file into its script and its template. Returns `undefined` for any other file, and for a
 * script block that Vue's plugin has already extracted.
 */
export function readComponent(path: string, text: string): Component | undefined {
  if (!path.endsWith(".svelte") && !(path.endsWith(".vue") && /^\s*</.test(text))) return undefined;
  let script = "";
  let template = "";
  let moduleStart: number | undefined;
  for (const { 1: tag, 2: code, index } of text.matchAll(COMMENT_OR_SCRIPT)) {
    if (!tag || !(IS_TYPESCRIPT.test(tag) || mentionsMacro(code))) continue;
    const start = index + tag.length;
    const markup = text.slice(script.length, start);
    template += markup;
    script += markup.replace(/./g, " ") + code;
    if (path.endsWith(".vue") ? !/\ssetup\b/.test(tag) : /[\s"'=]module\b/.test(tag)) moduleStart ??= start;
  }
  return { script, template: template + text.slice(script.length), moduleStart };
}

/** Builds the pipeline's request for a script or a component. */
export function requestFor(path: string, text: string): ExpandRequest {
  const component = readComponent(path, text);
  return { path, text: component?.script ?? text, template: component?.template };
}
