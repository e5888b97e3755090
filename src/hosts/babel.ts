import type { BabelFile } from "@babel/core";
import { mentionsMacro } from "../expand/specifier";
import { expandBabelFile } from "./babel-tree";
import { CompileError } from "./compile-error";

/** The Babel plugin that expands the calls of `derive-converter/macro`. */
export default function derive(): { name: string; visitor: object } {
  const plugin = {
    name: "derive-converter",
    visitor: {},
    // `pre` runs before every plugin's visitor, so the order of the plugins does not matter.
    pre(file: BabelFile): void {
      if (mentionsMacro(file.code ?? "")) expandBabelFile(file, (message) => new CompileError(message));
    },
  };
  return plugin;
}
