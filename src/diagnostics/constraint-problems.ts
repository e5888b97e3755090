// The wording of the mistakes in `Where` and `Default`.
import { FORMATS, KEYWORDS, type Keyword, type Rule } from "../ir/rules";
import type { Problem } from "./diagnostic";
import { didYouMean } from "./did-you-mean";

function badRule(message: string, remedy: string): Problem {
  return { code: "bad-rule", message, remedy };
}

function badDefault(message: string, remedy: string): Problem {
  return { code: "bad-default", message, remedy };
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
  number: "one finite number",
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

export function ruleFitsNothing(keyword: Keyword): Problem {
  const { of } = KEYWORDS[keyword];
  return badRule(
    `The rule ${keyword} is for ${of}s, and no member of this type is one on the wire.`,
    `Remove it, or put it on the ${of} that it is meant for.`,
  );
}

export function misplacedDefault(): Problem {
  return {
    code: "misplaced-marker",
    message: "`Default` gives the value of a field that is absent, but this is not the type of a field.",
    remedy: "Put `Default` around the whole type of the field, or remove it.",
  };
}

export function twoDefaults(): Problem {
  return badDefault("One field is given two defaults.", "Keep one `Default`, around the whole type of the field.");
}

export function defaultNotAValue(): Problem {
  return badDefault(
    "The second argument of Default is no single value.",
    'Write a literal, or a tuple or record of such, as in Default<string[], ["a"]>.',
  );
}

export function defaultOfOtherType(): Problem {
  return badDefault(
    "The default is no value of its field's type.",
    "Write it as the program has it, and not as the wire spells it.",
  );
}

export function defaultBreaksRule({ keyword, value }: Rule): Problem {
  return badDefault(
    `The default breaks the rule ${keyword}: ${JSON.stringify(value)}.`,
    "Change the default, or the rule.",
  );
}

export function defaultOnOptional(): Problem {
  return badDefault(
    "A field with a default is always there in the program, so it cannot be optional.",
    "Remove the `?`: the default already lets the wire leave it out.",
  );
}

export function defaultOnTag(): Problem {
  return badDefault(
    "A tag cannot have a default, since it says which case a value is.",
    "Make the tag optional in the case that it may be left out of.",
  );
}

export function defaultInBox(): Problem {
  return badDefault(
    "The fields of an Unboxed case are not on the wire, so neither can have a default.",
    "Put `Default` on the field that holds the case.",
  );
}
