import type MagicString from "magic-string";
import type { SourceMap } from "magic-string";

/** The map from an expanded text to the one that it was made from. */
export function mapOf(output: MagicString, path: string): SourceMap {
  return output.generateMap({ source: path, hires: "boundary", includeContent: true });
}
