// Measures generated code. To minify a large converter takes a second, so it has a worker of its own.
import { minify } from "terser";
import { answerWith } from "../answer";
import type { Sizes } from "../messages";
import { bytesThrough } from "../streams";

async function gzippedSize(text: string): Promise<number> {
  return (await bytesThrough(text, new CompressionStream("gzip"))).length;
}

answerWith(async (javaScript: string): Promise<Sizes> => {
  // A converter counts even where the source neither exports nor uses it.
  const { code = "" } = await minify(javaScript, { module: true, compress: { toplevel: false, module: false } });
  return { gzipped: await gzippedSize(javaScript), minifiedAndGzipped: await gzippedSize(code) };
});
