// A few strings, each in a slot of its own, so that a value is compared once and nothing branches on which it is.
import * as js from "../code/js";
import type { Routine } from "../routines/routine";

/** With fewer, to compare with each is as quick and needs no constant. */
const FEWEST_TEXTS = 6;

/** Slots for each text, at most. */
const MOST_SPARSE = 4;

interface Hash {
  readonly position: number;
  readonly factor: number;
  readonly mask: number;
}

/** Whether `value` is one of `texts`. Nothing where their lengths and one character do not tell them apart. */
export function isInEnumTable(
  value: js.Expression,
  texts: readonly string[],
  noun: string,
  routine: Routine,
): js.Expression | undefined {
  const hash = texts.length < FEWEST_TEXTS ? undefined : findHash(texts);
  if (!hash) return undefined;
  // A value that is too short to have the character comes to the first slot, so that one must not be empty.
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
