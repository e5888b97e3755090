// Finds mistakes in the regular expression of a `pattern` rule.
import * as problems from "../../diagnostics/constraint-problems";
import type { Problem } from "../../diagnostics/diagnostic";
import type { Origin } from "../../ir/origin";
import type { LiteralType } from "../types/type";

/** Matches an escape such as `\d`, or a single character. */
const TOKEN = /\\[^]|[^]/g;

export function faultOfPattern({ value, origin, pieces = [origin] }: LiteralType): Problem | undefined {
  const lost = pieces.map(lostBackslashAt).find(Boolean);
  if (lost) return lost;
  try {
    new RegExp(value as string, "u");
  } catch (error) {
    return problems.badPattern((error as Error).message.split(": ").at(-1)!);
  }
}

function lostBackslashAt({ source, start, end }: Origin): Problem | undefined {
  const text = source.text.slice(start, end);
  const tokens = /^["'`]/.test(text) ? text.match(TOKEN)! : [];
  const lost = lostEscapesIn(tokens);
  const meant = tokens.map((token, at) => (lost.includes(at) ? `\\${token}` : token));
  return lost.length > 0 ? problems.lostBackslash(tokens[lost[0]], meant.join("")) : undefined;
}

/**
 * Finds the escapes such as `"\d"`, whose backslash the string literal consumes although the regular expression needs
 * it. `"\/"` and `"[\.]"` lose a backslash too, but they still match what was meant, so they are not listed.
 */
function lostEscapesIn(tokens: readonly string[]): number[] {
  const lost: number[] = [];
  let classStart: number | undefined;
  for (const [at, token] of tokens.entries()) {
    // A character after `\\` in the string is properly escaped in the pattern.
    if (isEscaped(tokens, at)) continue;
    if (token === "[") classStart ??= at;
    else if (token === "]") classStart = undefined;
    else if (
      token.length > 1 &&
      changesMeaning(token[1], classStart === undefined ? undefined : at - classStart, tokens[at + 1])
    )
      lost.push(at);
  }
  return lost;
}

function isEscaped(tokens: readonly string[], at: number): boolean {
  let backslashes = 0;
  while (tokens[at - backslashes - 1] === "\\\\") backslashes++;
  return backslashes % 2 === 1;
}

/**
 * Tells whether `sign` means something else without its backslash. `position` counts from 1 inside a character class,
 * and is `undefined` outside one.
 */
function changesMeaning(sign: string, position: number | undefined, next: string): boolean {
  if (/[dDsSwWpPc]/.test(sign)) return true;
  if (position === undefined) return /[bBk^$.*+?()[\]{}|]/.test(sign);
  return sign === "]" || (sign === "^" && position === 1) || (sign === "-" && position > 1 && next !== "]");
}
