import type * as t from "@babel/types";
import type { SharedDerivation } from "../ir/normal/form";
import type { ModuleScope } from "./code/module-code";

export type { ModuleScope };

/** Generates the code for the macro calls of one module. Each call uses one of the first three methods. */
export interface ModuleGenerator {
  /** Returns an expression for each wanted property. The expressions are valid in any scope of the module. */
  properties(derivation: SharedDerivation, wanted: readonly string[]): Map<string, t.Expression>;
  /** Returns a top-level declaration for each property, under the name that `names` gives it. */
  declarations(derivation: SharedDerivation, names: ReadonlyMap<string, string>): t.Declaration[];
  /**
   * Generates a function that takes the call's options and returns the wanted properties, and returns its name. This is
   * for a call whose options hold codecs or functions.
   */
  factory(derivation: SharedDerivation, wanted: readonly string[]): t.Identifier;
  /** Returns the declarations that the generated code needs, one list for each call. They go at the module's top. */
  prelude(): t.Statement[][];
}
