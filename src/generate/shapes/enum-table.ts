// Tests for one of a few strings with a perfect hash table. Each string has a slot of its own, so a value is compared
// only once, and the code does not branch on which string it is.
import * as js from "../code/js";
import type { Routine } from "../routines/routine";

/** With fewer strings than this, comparing with each is just as quick and needs no table. */
const FEWEST_TEXTS = 6;

/** A table may have at most this many slots for each string. */
const MOST_SPARSE = 4;

interface Hash {
  readonly position: number;
  readonly factor: number;
  readonly mask: number;
}

/**
 * Builds a test that `value` is one of `texts`, such as
 * `TABLE[(value.charCodeAt(1) + value.length * 3) & 7] === value`. Returns `undefined` if the texts are too few, or if
 * no hash of their length and one character tells them apart.
 */
export function isInEnumTable(
  value: js.Expression,
  texts: readonly string[],
  noun: string,
  routine: Routine,
): js.Expression | undefined {
  const hash = texts.length < FEWEST_TEXTS ? undefined : findHash(texts);
  if (!hash) return undefined;
  // A value that is too short to have the character hashes to slot 0. If that slot held `""`, then `""` would pass.
  const slots = Array.from({ length: hash.mask + 1 }, (_, slot) => (slot === 0 ? texts[0] : ""));
  for (const text of texts) slots[slotOf(text, hash)] = text;

  const character = js.method(value, "charCodeAt", js.literal(hash.position));
  const sum = js.binary(character, "+", js.binary(js.get(value, "length"), "*", js.literal(hash.factor)));
  const found = js.get(routine.module.list(noun, slots), js.binary(sum, "&", js.literal(hash.mask)));
  return js.and(js.isType(value, "string"), js.binary(found, "===", value));
}

function slotOf(text: string, { position, factor, mask }: Hash): number {
  return (text.charCodeAt(position) + text.length * factor) & mask;
}

function findHash(texts: readonly string[]): Hash | undefined {
  const shortest = Math.min(...texts.map(({ length }) => length));
  const tells = (position: number): boolean =>
    new Set(texts.map((text) => text[position] + text.length)).size === texts.length;
  const positions = Array.from({ length: shortest }, (_, position) => position).filter(tells);
  for (let size = 2 ** Math.ceil(Math.log2(texts.length)); size <= texts.length * MOST_SPARSE; size *= 2) {
    for (const position of positions) {
      for (let factor = 1; factor < size; factor++) {
        const hash = { position, factor, mask: size - 1 };
        if (new Set(texts.map((text) => slotOf(text, hash))).size === texts.length) return hash;
      }
    }
  }
  return undefined;
}
