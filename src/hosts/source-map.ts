import { SourceMap, type SourceMapSegment } from "magic-string";
import type { Expanded } from "./expand-text";

/** Returns the source map from the expanded text to the original. Each line of the prelude maps to its call. */
export function mapOf({ output, prelude }: Expanded, path: string): SourceMap {
  const map = output.generateDecodedMap({ source: path, hires: "boundary", includeContent: true });
  const text = output.toString();
  let [end, generatedLine] = [0, 0];
  for (const { code, call } of prelude.filter(({ code }) => code !== "")) {
    const start = text.indexOf(code, end);
    const firstLine = generatedLine + breaksIn(text.slice(end, start));
    const firstColumn = start - (text.lastIndexOf("\n", start) + 1);
    [end, generatedLine] = [start + code.length, firstLine + breaksIn(code)];
    const { line, column } = call.loc!.start;
    for (let at = firstLine; at <= generatedLine; at++) {
      const segments = (map.mappings[at] ??= []);
      const segment: SourceMapSegment = [at === firstLine ? firstColumn : 0, 0, line - 1, column];
      segments.splice(segments.findLastIndex(([from]) => from < segment[0]) + 1, 0, segment);
    }
  }
  return new SourceMap(map);
}

function breaksIn(text: string): number {
  return text.split("\n").length - 1;
}
