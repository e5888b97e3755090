import type * as t from "@babel/types";
import type { SharedDerivation } from "../ir/normal/form";
import type { ModuleScope } from "./code/module-code";

export type { ModuleScope };

/** Generates the code of one module's calls. Each call takes one of the first three methods. */
export interface ModuleGenerator {
  /** An expression for each wanted property, valid in any scope of the module. */
  properties(derivation: SharedDerivation, wanted: readonly string[]): Map<string, t.Expression>;
  /** A top-level declaration for each property, under the given name. */
  declarations(derivation: SharedDerivation, names: ReadonlyMap<string, string>): t.Declaration[];
  /** For a call whose options hold codecs or functions: a function that takes the call's options and returns the wanted properties. */
  factory(derivation: SharedDerivation, wanted: readonly string[]): t.Identifier;
  /** All that the above refer to, in one part for each call. It goes at the top of the module. */
  prelude(): t.Statement[][];
}
