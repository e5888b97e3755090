// The wording of the mistakes in `Where`.
import { FORMATS, KEYWORDS, type Keyword } from "../ir/rules";
import type { Problem } from "./diagnostic";
import { didYouMean } from "./did-you-mean";

function badRule(message: string, remedy: string): Problem {
  return { code: "bad-rule", message, remedy };
}

export function rulesNotARecord(): Problem {
  return badRule(
    "The second argument of Where is not one record of rules.",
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
    "Write that as a literal, and without a `?`.",
  );
}

export function badPattern(reason: string): Problem {
  return badRule(
    `The pattern is no regular expression with the u flag. ${reason}.`,
    "Correct it. In a string, each backslash is written twice.",
  );
}

/** `escape` is the first one that is lost, and `meant` the literal as it should be written. */
export function lostBackslash(escape: string, meant: string): Problem {
  const result = escape === "\\b" ? "a backspace" : `a plain ${escape[1]}`;
  return badRule(
    `In a string literal ${escape} is ${result}, so the pattern does not get that backslash.`,
    `Write each backslash twice: ${meant}.`,
  );
}

export function trimmedEnum(): Problem {
  return badRule(
    "The rule trim is for free text, and this type has a string literal or a Catch.",
    "Remove it. To read other spellings of a literal, list them in As.",
  );
}

export function trimmedKey(): Problem {
  return badRule(
    "The keys of a Record cannot be trimmed, since two of them could become one.",
    "Remove the rule trim from the key type, or use a Map, which refuses a repeated key.",
  );
}

export function ruleFitsNothing(keyword: Keyword): Problem {
  const { of } = KEYWORDS[keyword];
  return badRule(
    `The rule ${keyword} is for ${of}s, and no member of this type is one on the wire.`,
    `Remove it, or put it on the ${of} that it is meant for.`,
  );
}
