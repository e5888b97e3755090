import type * as t from "@babel/types";
import type { Mode } from "../files/resolution-rules";
import type { SourceFile } from "../files/source-file";

const RESOLUTION_MODE =
  /\s*(?:,\s*\{\s*)?(?:with|assert)\s*:?\s*\{\s*["']resolution-mode["']\s*:\s*["'](import|require)/y;

/** Returns the mode that the text around a specifier asks for, by `require("…")` or the attribute `resolution-mode`. */
export function writtenMode(specifier: Pick<t.Node, "start" | "end">, file: SourceFile): Mode | undefined {
  // This read need not be traced, because an excerpt includes the result for each specifier that can be reached.
  const { text } = file.untraced;
  const start = specifier.start ?? 0;
  RESOLUTION_MODE.lastIndex = specifier.end ?? 0;
  const attribute = RESOLUTION_MODE.exec(text)?.[1] as Mode | undefined;
  return attribute ?? (/\brequire\s*\(\s*$/.test(text.slice(Math.max(0, start - 40), start)) ? "require" : undefined);
}
