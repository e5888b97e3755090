// `JSON.parse`, but that an integer past 2^53 is read as a `bigint`. Such integers are put in quotes, the engine parses
// the text, and the strings that stand for them are replaced.
import { BIGINT_PATTERN } from "./bigints";
import type { Bag } from "./records";

/** Where a long integer starts and ends in the text. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** It throws where the text is no JSON, or has an integer of more digits than a `bigint` may. */
export function parseExactly(text: string): unknown {
  const spans = longIntegersIn(text);
  if (spans.length === 0) return JSON.parse(text);
  // The quick way marks each with a sign that no string of the text has, as it is or as an escape.
  if (!text.includes("\x7f") && !text.includes("\\u007")) {
    try {
      return withoutMarks(JSON.parse(withQuotes(text, spans, '"\x7f')), spans.length);
    } catch {
      // A mark inside a string ends that string, and what follows is no JSON. So a wrong mark always leads here.
    }
  }
  const rounded = JSON.parse(text);
  const outside = outsideStrings(text, spans);
  return outside.length === 0 ? rounded : withBigints(rounded, JSON.parse(withQuotes(text, outside, '"')));
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Whether the first character from `index` on that is no white space, going by `step`, may stand beside a value. */
export function isValueEdge(text: string, index: number, step: 1 | -1): boolean {
  for (; index >= 0 && index < text.length; index += step) {
    const code = text.charCodeAt(index);
    // A comma may stand on either side, `:` or `[` before a value, and `]` or `}` after one.
    if (code > 32) return code === 44 || (step < 0 ? code === 58 || code === 91 : code === 93 || code === 125);
  }
  return true;
}

/** All that looks like a long integer in the place of a value. Some of those may be inside strings. */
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

/** Replaces up to `count` marked strings. There are fewer where a key is repeated. It needs no stack. */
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

/** The spans that are in no string of a text that is known to be JSON. */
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

/** Both are of one text. Where one has a number and the other a string, the text has a long integer. */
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
