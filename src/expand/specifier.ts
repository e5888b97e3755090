export const MACRO_SPECIFIER = "derive-converter/macro";

/** False only for a file that cannot import the macro. It lets a host pass over such a file without parsing it. */
export function mentionsMacro(text: string): boolean {
  return text.includes(MACRO_SPECIFIER);
}

/** A declaration file holds no call, and needs its import. A bundler of declarations passes these through its plugins. */
const DECLARATION_PATH = /\.d\.[cm]?ts$/;

/** False for a file that has nothing to expand, as far as its name and a search of its text can tell. */
export function mayHoldCalls(path: string, text: string): boolean {
  return mentionsMacro(text) && !DECLARATION_PATH.test(path);
}

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|(\/\/.*|\/\*[^]*?\*\/)/g;

/** For a text that does not parse: whether it looks as if it imports one of these, outside its comments and strings. */
export function seemsToImport(text: string, specifiers: readonly string[]): boolean {
  const isSpecifier = (token: string): boolean => specifiers.includes(token.slice(1, -1));
  const code = text.replace(STRING_OR_COMMENT, (token, comment) => (!comment && isSpecifier(token) ? "\0" : " "));
  return /\b(?:from|import|require)[\s(]*\0/.test(code);
}
