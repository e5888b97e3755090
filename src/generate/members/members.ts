import type * as t from "@babel/types";
import type { Derivation } from "../../ir/derivation";

export const DICT_MEMBERS = [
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

export const MEMBERS: Readonly<Record<Derivation["kind"], readonly string[]>> = {
  converter: ["toJs", "fromJs", "decode", "parse", "values", "isKnown", "~standard"],
  dict: DICT_MEMBERS,
};

export function isFunctionMember(kind: Derivation["kind"], member: string): boolean {
  return MEMBERS[kind].includes(member) && !(kind === "converter" && (member === "values" || member === "~standard"));
}

/** The code of one call. Nothing is written for a member until it is asked for. */
export interface MemberSource {
  /** For a function, this is its name. */
  member(name: string): t.Expression;
  /** Every function that the members asked for so far need. */
  declarations(): t.FunctionDeclaration[];
  /** The variables that those functions expect each codec in. */
  readonly codecs: ReadonlyMap<string, t.Identifier>;
}
