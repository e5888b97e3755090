// How release 0.1.0 spelled what is now spelled otherwise. Users have stored that, so it is still read.
import { respell, type Casing } from "../../ir/casing";
import type { Literal, NonEmpty } from "../../ir/shape";
import type { LiteralType, Property } from "../types/type";
import type { Casings } from "./lowering";

/** It split a plural from its run of capitals: `userIDs` was `user_i_ds`. */
const WORD_BREAK = /[_\- ]+|(?<=[^\p{Lu}\p{M}]\p{M}*)(?=\p{Lu})|(?<=\p{Lu}\p{M}*)(?=\p{Lu}\p{M}*\p{Ll})/u;

function cased(text: string, casing: Casing | undefined): string {
  return casing ? respell(text, casing, WORD_BREAK) : text;
}

/** Nothing where it is `current`. */
export function formerSpelling(
  { value, spellings, verbatim }: LiteralType,
  current: Literal,
  { literals }: Casings,
): string | undefined {
  if (!literals || spellings || verbatim || typeof value !== "string") return undefined;
  const former = cased(value, literals);
  return former === current ? undefined : former;
}

/** An entry was spelled as a key of a `Record` even where it stood for a field. Nothing where the keys are `current`. */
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
