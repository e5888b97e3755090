import { SourceMap, type SourceMapSegment } from "magic-string";
import type { Expanded } from "./expand-text";

/** The map from an expanded text to the one that it was made from. Each generated line leads to its call. */
export function mapOf({ output, prelude }: Expanded, path: string): SourceMap {
  const map = output.generateDecodedMap({ source: path, hires: "boundary", includeContent: true });
  const text = output.toString();
  let end = 0;
  for (const { code, call } of prelude.filter(({ code }) => code !== "")) {
    const start = text.indexOf(code, end);
    end = start + code.length;
    const linesBefore = text.slice(0, start).split("\n");
    const { line, column } = call.loc!.start;
    for (const [index] of code.split("\n").entries()) {
      const segments = (map.mappings[linesBefore.length - 1 + index] ??= []);
      const segment: SourceMapSegment = [index === 0 ? linesBefore.at(-1)!.length : 0, 0, line - 1, column];
      segments.splice(segments.findLastIndex(([from]) => from < segment[0]) + 1, 0, segment);
    }
  }
  return new SourceMap(map);
}
