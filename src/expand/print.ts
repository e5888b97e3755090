import type * as Generator from "@babel/generator";
import type * as t from "@babel/types";

/** Prints generated code. `onOneLine` is for a tool that takes no source map. */
export function print(node: t.Node, onOneLine = false): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded late, because Babel builds never print
  const { generate } = require("@babel/generator") as typeof Generator;
  // An empty comment is there only to break a long line.
  const shouldPrintComment = (comment: string): boolean => !onOneLine || comment !== "";
  // In a component, a literal that holds `</script` would end the block.
  return generate(node, { concise: onOneLine, shouldPrintComment }).code.replace(/<\/(?=script)/gi, "<\\/");
}
