const TOKEN =
  /\\[pPu]\{[^}]*\}|\\u[\da-f]{4}|\\x[\da-f]{2}|\\k<[^>]*>|\\.|\[(?:\\.|[^\\\]])*\]|\((?:\?(?:<?[=!]|<[^>]*>|:))?|(?:[*+?]|\{\d+,?\d*\})\??|./gisu;
const CHARACTERS = [
  ..."aA01xXzZ9_-. !#$%&'()*+,/:;<=>?@[\\]^`{|}~\"bcdefghijklmnopqrstuvwyBCDEFGHIJKLMNOPQRSTUVWY2345678éЖж中\t\n",
];
const LONGEST = 100_000;

/**
 * Returns a string that probably matches the pattern. Each quantified part is repeated `more` times beyond its minimum.
 * Assertions and backreferences are ignored, so the caller must test the result.
 */
export function sampleOfPattern(pattern: string, more: number): string {
  const tokens = pattern.match(TOKEN) ?? [];
  let at = 0;

  function choice(): string {
    const options = [sequence()];
    while (tokens[at] === "|" && ++at) options.push(sequence());
    return options[more % options.length];
  }

  function sequence(): string {
    let text = "";
    while (at < tokens.length && tokens[at] !== "|" && tokens[at] !== ")") {
      const part = atom(tokens[at++]);
      text += part.repeat(Math.min(count(), Math.floor(LONGEST / (part.length + 1))));
    }
    return text;
  }

  function atom(token: string): string {
    if (token[0] === "(") {
      const inner = choice();
      at++;
      return /[=!]$/.test(token) ? "" : inner;
    }
    if (/^(?:[$^]|\\[bBk1-9].*)$/.test(token)) return "";
    if (!/^[\\[.]/.test(token)) return token;
    const set = new RegExp(token, "u");
    return [...CHARACTERS, ...token].find((character) => set.test(character)) ?? "";
  }

  function count(): number {
    const [, sign, least, comma, most] = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})\??$/.exec(tokens[at] ?? "") ?? [];
    if (!sign && !least) return 1;
    at++;
    if (sign) return sign === "?" ? Math.min(more, 1) : more + Number(sign === "+");
    return comma ? Math.min(+least + more, most ? +most : Infinity) : +least;
  }

  return choice();
}
