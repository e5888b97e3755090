import type { BabelFile, PluginObj, PluginPass } from "@babel/core";
import { mentionsMacro } from "../expand/specifier";
import { expandBabelFile, isExpanded } from "./babel-tree";
import { CompileError } from "./compile-error";
import { UNMAPPED } from "./jest-coverage";
import { lendLocations } from "./lend-locations";

type State = PluginPass & { takeBackLocations?: () => void };

/** The Babel plugin that expands the calls of `derive-converter/macro`. */
export default function derive(): { name: string; visitor: object } {
  const plugin = {
    name: "derive-converter",
    // `pre` runs before every plugin's visitor, so the order of the plugins does not matter.
    pre(this: State, file: BabelFile): void {
      if (isExpanded(file) || !mentionsMacro(file.code ?? "")) return;
      expandBabelFile(file, (message) => new CompileError(message), { isUnmapped: UNMAPPED in this.opts });
      // The lent locations are visible only to another plugin's `pre`, so skip the work if no other plugin has one.
      const early = ((file.opts.plugins ?? []) as PluginObj[]).filter(({ pre }) => pre);
      if (early.length > 1) this.takeBackLocations = lendLocations(file.path.node);
    },
    visitor: { Program: (_: unknown, state: State) => state.takeBackLocations?.() },
  };
  return plugin;
}
