// The wording of the mistakes in `Where`.
import { FORMATS, KEYWORDS, type Keyword } from "../ir/rules";
import type { Problem } from "./diagnostic";
import { didYouMean } from "./did-you-mean";

function badRule(message: string, remedy: string): Problem {
  return { code: "bad-rule", message, remedy };
}

export function rulesNotARecord(): Problem {
  return badRule(
    "The second argument of Where must be a single object type that lists rules.",
    "Write it like Where<string, { minLength: 1 }>.",
  );
}

export function unknownRule(name: string): Problem {
  const keywords = Object.keys(KEYWORDS);
  return badRule(
    `There is no rule ${JSON.stringify(name)}.${didYouMean(name, keywords)}`,
    `Use one of ${keywords.join(", ")}.`,
  );
}

const TAKES = {
  bound: "one finite number or bigint",
  positive: "one number above 0",
  count: "one whole number of 0 or more",
  format: `one of ${FORMATS.map((format) => `"${format}"`).join(", ")}`,
  pattern: "one string",
  boolean: "true or false",
};

export function badRuleValue(keyword: Keyword): Problem {
  return badRule(
    `The rule ${keyword} takes ${TAKES[KEYWORDS[keyword].takes]}.`,
    keyword === "format"
      ? 'Write one of these names as a literal. A URL has the format "uri". For any other text, use the rule pattern.'
      : "Write the rule's value as a literal, and do not make the rule optional with `?`.",
  );
}

export function badPattern(reason: string): Problem {
  return badRule(
    `The pattern is not a valid regular expression under the u flag. ${reason}.`,
    "Correct it. In a string, each backslash is written twice.",
  );
}

/** `escape` is the first escape sequence that loses its backslash. `meant` is the literal as it should be written. */
export function lostBackslash(escape: string, meant: string): Problem {
  const result = escape === "\\b" ? "a backspace" : `a plain ${escape[1]}`;
  return badRule(
    `In a string literal, ${escape} means ${result}, so the backslash never reaches the pattern.`,
    `Write each backslash twice: ${meant}.`,
  );
}

export function trimmedEnum(): Problem {
  return badRule(
    "The rule trim is for free text, and this type has a string literal or a Catch.",
    'Remove the rule. To accept several wire values for a literal, list them in As, as in As<"yes", ["yes", "yes "]>.',
  );
}

export function trimmedKey(): Problem {
  return badRule(
    "The keys of a Record cannot be trimmed, since two different keys could become the same key.",
    "Remove the rule trim from the key type, or use a Map, which refuses a repeated key.",
  );
}

export function ruleFitsNothing(keyword: Keyword): Problem {
  const { of } = KEYWORDS[keyword];
  return badRule(
    `The rule ${keyword} is for ${of}s, but no member of this type has that wire form.`,
    `Remove it, or put it on the ${of} that it is meant for.`,
  );
}
