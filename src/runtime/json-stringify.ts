// Like `JSON.stringify`, but writes a `bigint` as bare digits.
import { writeBigint } from "./bigints";
import type { Bag } from "./records";

export function stringifyExactly(wire: unknown, indent?: number): string {
  let text: string | undefined;
  try {
    // Some programs give `bigint` a `toJSON`, which would put it in quotes.
    if (!("toJSON" in BigInt.prototype)) text = JSON.stringify(wire, undefined, indent);
  } catch {
    // The engine throws at the first `bigint`. Any other error is thrown again by `stringifyMarked`.
  }
  return text ?? stringifyMarked(wire, "\x7f", indent);
}

/** Writes each `bigint` as a string that starts with `mark`, and then takes off the quotes and the marks. */
export function stringifyMarked(wire: unknown, mark: string, indent?: number): string {
  let count = 0;
  function marking(this: Bag, key: string, item: unknown): unknown {
    const value = typeof this[key] === "bigint" ? this[key] : item;
    if (typeof value !== "bigint") return item;
    count++;
    return mark + writeBigint(value);
  }
  const text: string | undefined = JSON.stringify(wire, marking, indent);
  if (text === undefined) throw new TypeError(`A value of the type ${typeof wire} cannot be written as JSON`);
  if (count === 0) return text;
  const pieces = text.split(`"${mark}`);
  if (pieces.length === count + 1) return pieces.reduce((whole, piece) => whole + piece.replace('"', ""));
  // A string in the data looks like a marked `bigint`. Try again with a mark that is not in the text.
  const taken = new Set(text.match(/\x7f\d*:?/g));
  let number = 0;
  while (taken.has(`\x7f${number}:`)) number++;
  return stringifyMarked(wire, `\x7f${number}:`, indent);
}
