import type { ExpandRequest } from "../expand";
import { mentionsMacro } from "../expand/specifier";

const COMMENT_OR_SCRIPT = /<!--[^]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?(?<!\/)>)([^]*?)<\/script\s*>/g;
const IS_TYPESCRIPT = /\slang\s*=\s*["']?(?:tsx?|typescript)\b/;

/** A Vue or Svelte file. Its script blocks see each other's names, so they are expanded as one module. */
export interface Component {
  /** The file with all but those blocks blanked, so that offsets and lines are the file's own. */
  readonly script: string;
  readonly template: string;
  /** The start of the block that runs once for the module. The other block sees its names, but not the reverse. */
  readonly moduleStart: number | undefined;
}

/** Nothing for another kind of file, or for a block that Vue's plugin has already taken out of one. */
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

/** What the pipeline is given for a file, be it a script or a component. */
export function requestFor(path: string, text: string): ExpandRequest {
  const component = readComponent(path, text);
  return { path, text: component?.script ?? text, template: component?.template };
}
