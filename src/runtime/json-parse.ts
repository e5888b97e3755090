// Like `JSON.parse`, but reads a long integer, which is one past 2^53, as a `bigint`. Long integers are put in quotes,
// the engine parses the text, and the resulting strings are replaced with `bigint`s.
import { BIGINT_PATTERN } from "./bigints";
import type { Bag } from "./records";

/** Where a long integer starts and ends in the text. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** Parses JSON text. Throws if the text is not JSON, or if an integer has more digits than `BIGINT_PATTERN` allows. */
export function parseExactly(text: string): unknown {
  const spans = longIntegersIn(text);
  if (spans.length === 0) return JSON.parse(text);
  // The fast path marks each long integer with U+007F. That is safe only if the text does not already contain this
  // character, either literally or as an escape.
  if (!text.includes("\x7f") && !text.includes("\\u007")) {
    try {
      return withoutMarks(JSON.parse(withQuotes(text, spans, '"\x7f')), spans.length);
    } catch {
      // If a span was inside a string, its quote ended that string and made the JSON invalid. So a wrongly placed mark
      // always leads here, and on to the slow path.
    }
  }
  const rounded = JSON.parse(text);
  const outside = outsideStrings(text, spans);
  return outside.length === 0 ? rounded : withBigints(rounded, JSON.parse(withQuotes(text, outside, '"')));
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/**
 * Tells whether a JSON value may start or end here. It skips white space from `index` in the direction of `step`, and
 * looks at the first other character.
 */
export function isValueEdge(text: string, index: number, step: 1 | -1): boolean {
  for (; index >= 0 && index < text.length; index += step) {
    const code = text.charCodeAt(index);
    // A comma may be on either side of a value, `:` or `[` before it, and `]` or `}` after it.
    if (code > 32) return code === 44 || (step < 0 ? code === 58 || code === 91 : code === 93 || code === 125);
  }
  return true;
}

/** Finds everything that looks like a long integer in the position of a value. Some matches may be inside strings. */
export function longIntegersIn(text: string): Span[] {
  const spans: Span[] = [];
  const { length } = text;
  // A long integer has 16 digits or more, so a look at every 16th character misses none.
  for (let index = 15; index < length; index += 16) {
    if (!isDigit(text.charCodeAt(index))) continue;
    let start = index;
    while (start > 0 && isDigit(text.charCodeAt(start - 1))) start--;
    if (start + 15 >= length || !isDigit(text.charCodeAt(start + 15))) continue;
    while (index < length && isDigit(text.charCodeAt(index))) index++;
    const isLong = index - start > 16 || (index - start === 16 && text.slice(start, index) > "9007199254740991");
    // JSON allows no leading zero, and a minus sign is a part of the integer.
    if (!isLong || text.charCodeAt(start) === 48) continue;
    if (start > 0 && text.charCodeAt(start - 1) === 45) start--;
    if (isValueEdge(text, start - 1, -1) && isValueEdge(text, index, 1)) spans.push({ start, end: index });
  }
  return spans;
}

export function withQuotes(text: string, spans: readonly Span[], opening: string): string {
  let quoted = "";
  let done = 0;
  for (const { start, end } of spans) {
    quoted += text.slice(done, start) + opening + text.slice(start, end) + '"';
    done = end;
  }
  return quoted + text.slice(done);
}

export function bigintOf(digits: string): bigint {
  if (digits.length > 10000 && !BIGINT_PATTERN.test(digits)) throw new RangeError("Too many digits");
  return BigInt(digits);
}

/**
 * Replaces up to `count` marked strings with `bigint`s, in place. There are fewer if a repeated key overwrote some. It
 * does not recurse, so deep input cannot overflow the stack.
 */
export function withoutMarks(marked: unknown, count: number): unknown {
  const root = [marked];
  const pending: object[] = [root];
  const visit = (holder: Bag, key: string | number): void => {
    const item = holder[key];
    if (typeof item === "object") {
      if (item) pending.push(item);
    } else if (typeof item === "string" && item.charCodeAt(0) === 0x7f) {
      holder[key] = bigintOf(item.slice(1));
      count--;
    }
  };
  while (count > 0 && pending.length > 0) {
    const holder = pending.pop() as Bag;
    if (Array.isArray(holder)) for (let index = 0; index < holder.length; index++) visit(holder, index);
    else for (const key of Object.keys(holder)) visit(holder, key);
  }
  return root[0];
}

/** Returns the spans that are not inside a string. `text` must be valid JSON. */
export function outsideStrings(text: string, spans: readonly Span[]): Span[] {
  let isInside = false;
  let index = 0;
  return spans.filter(({ start }) => {
    for (; index < start; index++) {
      if (text[index] === "\\") index++;
      else if (text[index] === '"') isInside = !isInside;
    }
    return !isInside;
  });
}

/**
 * Puts the `bigint`s into `rounded`. Both arguments were parsed from the same text, `quoted` with its long integers in
 * quotes. So a long integer is wherever `rounded` has a number and `quoted` has a string.
 */
export function withBigints(rounded: unknown, quoted: unknown): unknown {
  const root = [rounded];
  const pending: [object, object][] = [[root, [quoted]]];
  while (pending.length > 0) {
    const [holder, twin] = pending.pop() as [Bag, Bag];
    for (const key of Object.keys(holder)) {
      const item = holder[key];
      if (typeof item !== typeof twin[key]) holder[key] = bigintOf(twin[key] as string);
      else if (typeof item === "object" && item) pending.push([item, twin[key] as object]);
    }
  }
  return root[0];
}
