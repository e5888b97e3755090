export const CASINGS = [
  "camelCase",
  "PascalCase",
  "snake_case",
  "SCREAMING_SNAKE_CASE",
  "kebab-case",
  "lowercase",
  "UPPERCASE",
] as const;

export type Casing = (typeof CASINGS)[number];

/**
 * Matches a run of words and the separators between them. Text outside a run (`.`, `$`, an outer `_`) is not changed.
 */
const PHRASE = /[\p{L}\p{M}\p{N}]+(?:[_\- ]+[\p{L}\p{M}\p{N}]+)*/gu;

/**
 * Matches a boundary between words. A run of capitals ends before the capital that starts the next word
 * (`HTTP|Server`), and keeps a plural `s` (`user|IDs`). `Is` and `As` count as words if more follows (`URL|Is|Valid`).
 */
const WORD_BREAK =
  /[_\- ]+|(?<=[^\p{Lu}\p{M}]\p{M}*)(?=\p{Lu})|(?<=\p{Lu}\p{M}*)(?=[IA]s.|\p{Lu}\p{M}*(?!s(?![\p{Ll}\p{M}]))\p{Ll})/u;

export function respell(text: string, casing: Casing, wordBreak = WORD_BREAK): string {
  return text.replace(PHRASE, (phrase) => join(phrase.split(wordBreak), casing));
}

function join(words: readonly string[], casing: Casing): string {
  const lower = words.map((word) => word.toLowerCase());
  switch (casing) {
    case "camelCase":
      return lower.map((word, index) => (index === 0 ? word : capitalize(word))).join("");
    case "PascalCase":
      return lower.map(capitalize).join("");
    case "snake_case":
      return lower.join("_");
    case "SCREAMING_SNAKE_CASE":
      return words.join("_").toUpperCase();
    case "kebab-case":
      return lower.join("-");
    case "lowercase":
      return lower.join("");
    case "UPPERCASE":
      return words.join("").toUpperCase();
  }
}

function capitalize(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}
