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

/** The code of one call. Nothing is written for a property until it is asked for. */
export interface PropertySource {
  /** For a function, this is its name. */
  property(name: string): t.Expression;
  /** Every function that these properties need. */
  declarations(properties: readonly t.Node[]): Declarations;
  /** The variables that those functions take from the call's options, or keep between them. */
  variables(options: t.Identifier): t.Statement[];
}
