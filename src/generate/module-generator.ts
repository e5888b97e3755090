import type * as t from "@babel/types";
import type { Derivation } from "../ir/derivation";

/** What generated code must know of the module that it is placed in. */
export interface ModuleScope {
  /** Names that a generated declaration must not take. */
  readonly taken: ReadonlySet<string>;
  /** Names declared at the top level, types and imports too. A global among them is reached through `globalThis`. */
  readonly declared: ReadonlySet<string>;
}

/** Generates the code of one module's calls. Each call takes one of the first three methods. */
export interface ModuleGenerator {
  /** An expression for each wanted member, valid in any scope of the module. */
  members(derivation: Derivation, wanted: readonly string[]): Map<string, t.Expression>;
  /** A top-level declaration for each member, under the given name. */
  declarations(derivation: Derivation, names: ReadonlyMap<string, string>): t.Declaration[];
  /** For a call with codecs: a function that takes the call's options and returns the wanted members. */
  factory(derivation: Derivation, wanted: readonly string[]): t.Identifier;
  /** All that the above refer to. It goes at the top of the module. */
  prelude(): t.Statement[];
}
