import type * as t from "@babel/types";
import type { Derivation } from "../../ir/derivation";
import type { Declarations } from "../routines/unit";

export const DICT_PROPERTIES = [
  "build",
  "empty",
  "fromEntries",
  "get",
  "set",
  "keys",
  "values",
  "entries",
  "map",
] as const;

export const PROPERTIES: Readonly<Record<Derivation["kind"], readonly string[]>> = {
  converter: ["toJs", "fromJs", "decode", "parse", "values", "isKnown", "~standard"],
  dict: DICT_PROPERTIES,
};

/** What `json: true` adds to a converter. */
export const JSON_PROPERTIES = ["parseJson", "decodeJson", "toJson"] as const;

/** Generates the code of one macro call. Nothing is generated for a property until it is asked for. */
export interface PropertySource {
  /** Returns the expression for a property. For a function, that is the function's name. */
  property(name: string): t.Expression;
  /** Returns every function that these properties need. */
  declarations(properties: readonly t.Node[]): Declarations;
  /** Declares the variables of the generated functions: the values of the call's options, and any shared state. */
  variables(options: t.Identifier): t.Statement[];
}
