// The spellings of the first build of 0.1.0, where they differ from the current ones. Users have stored data with those
// spellings, so they are still read.
import { respell, type Casing } from "../../ir/casing";
import type { Literal, NonEmpty } from "../../ir/shape";
import type { LiteralType, Property } from "../types/type";
import type { Casings } from "./lowering";

/** Where the first build split words. It broke up a plural acronym, so `userIDs` became `user_i_ds`. */
const WORD_BREAK = /[_\- ]+|(?<=[^\p{Lu}\p{M}]\p{M}*)(?=\p{Lu})|(?<=\p{Lu}\p{M}*)(?=\p{Lu}\p{M}*\p{Ll})/u;

function cased(text: string, casing: Casing | undefined): string {
  return casing ? respell(text, casing, WORD_BREAK) : text;
}

/** Returns a literal's spelling in the first build, or `undefined` if that is the same as `current`. */
export function formerSpelling(
  { value, spellings, verbatim }: LiteralType,
  current: Literal,
  { literals }: Casings,
): string | undefined {
  if (!literals || spellings || verbatim || typeof value !== "string") return undefined;
  const former = cased(value, literals);
  return former === current ? undefined : former;
}

/**
 * Returns a field's keys in the first build, or `undefined` if they are the same as `current`. That build spelled every
 * entry like a key of a `Record`, even an entry that is modelled on a field.
 */
export function formerKeys(
  { entry }: Property,
  key: LiteralType,
  current: NonEmpty<string>,
  casings: Casings,
): NonEmpty<string> | undefined {
  if (key.spellings || typeof key.value !== "string") return undefined;
  const former = cased(key.value, key.verbatim ? undefined : entry ? casings.literals : casings.keys);
  return former === current[0] ? undefined : [former];
}
