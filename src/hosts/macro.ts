import { createMacro, MacroError, type MacroParams } from "babel-plugin-macros";
import { expandBabelFile, isExpanded } from "./babel-tree";

/** Called once for each import of the macro. The first call expands the whole file and removes all such imports. */
function deriveConverterMacro({ state: { file }, source }: MacroParams): { keepImports: boolean } {
  if (isExpanded(file)) return { keepImports: false };
  if (!file.code?.includes(source)) {
    throw new MacroError(
      "derive-converter reads types from the source text, so give Babel the text as well as the AST.",
    );
  }
  expandBabelFile(file, (message) => new MacroError(message), { specifier: source });
  return { keepImports: true };
}

const macro: (params: MacroParams) => unknown = createMacro(deriveConverterMacro);
export default macro;
