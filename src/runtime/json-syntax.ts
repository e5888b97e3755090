// Finds the syntax error in a text that could not be parsed. The issue never quotes the text, which may be secret.
import { BIGINT_PATTERN } from "./bigints";
import { issueOf, type Issue } from "./issues";

interface Mistake {
  readonly index: number;
  readonly expected: string;
  readonly received?: string;
}

export function syntaxIssue(text: string): Issue {
  const mistake = firstMistakeIn(text);
  // If the text is valid, the engine's recursive parser must have run out of stack.
  if (!mistake) return issueOf("less nesting than the stack allows", "JSON text that is nested too deeply");
  const { index, expected, received = index < text.length ? "another character" : "the end of the text" } = mistake;
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < index; at++) {
    if (text[at] !== "\n" && (text[at] !== "\r" || text[at + 1] === "\n")) continue;
    line++;
    lineStart = at + 1;
  }
  return issueOf(`${expected} at line ${line}, column ${index - lineStart + 1} of the JSON text`, received);
}

/** Finds the first mistake by following the grammar of JSON. It does not recurse, so any depth is safe. */
export function firstMistakeIn(text: string): Mistake | undefined {
  let index = 0;
  let tooLong: Mistake | undefined;
  const closers: string[] = [];
  const pass = (pattern: RegExp): boolean => {
    pattern.lastIndex = index;
    const isThere = pattern.test(text);
    if (isThere) index = pattern.lastIndex;
    return isThere;
  };
  const passSign = (sign: string): boolean => pass(/[ \t\n\r]*/y) && text[index] === sign && ++index > 0;

  // Each of these functions consumes one piece of syntax. If it cannot, it returns what it expected.
  const restOfString = (): string | undefined => {
    // eslint-disable-next-line no-control-regex
    while (pass(/[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y));
    if (pass(/"/y)) return undefined;
    if (text[index] === "\\") return "a valid escape";
    return index < text.length ? "a closing quote, or an escape for a control character" : "a closing quote";
  };
  const key = (): string | undefined =>
    passSign('"') ? (restOfString() ?? (passSign(":") ? undefined : "a colon")) : "a key in double quotes";
  const scalar = (): string | undefined => {
    if (passSign('"')) return restOfString();
    const start = index;
    if (!pass(/true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y)) return "a value";
    const token = text.slice(start, index);
    if (/^-?\d+$/.test(token) && !BIGINT_PATTERN.test(token))
      tooLong ??= { index: start, expected: "an integer of at most 10000 digits", received: "a longer one" };
  };

  for (;;) {
    const inObject = closers[closers.length - 1] === "}";
    let expected = inObject ? key() : undefined;
    const closer = expected ? undefined : passSign("{") ? "}" : passSign("[") ? "]" : undefined;
    if (closer && !passSign(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer) expected ??= scalar();
    if (expected) return { index, expected };
    while (closers.length > 0 && passSign(closers[closers.length - 1])) closers.pop();
    if (closers.length === 0) break;
    if (!passSign(",")) return { index, expected: `a comma or "${closers.pop()}"` };
  }
  pass(/[ \t\n\r]*/y);
  return index < text.length ? { index, expected: "nothing more" } : tooLong;
}
