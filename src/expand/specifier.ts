export const MACRO_SPECIFIER = "derive-converter/macro";

/** Returns false only if the text cannot import the macro. A host can then skip the file without parsing it. */
export function mentionsMacro(text: string): boolean {
  return text.includes(MACRO_SPECIFIER);
}

/**
 * Matches declaration files, which a bundler of declarations passes through its plugins. Such a file has no calls, and
 * must keep its import of the macro.
 */
const DECLARATION_PATH = /\.d\.[cm]?ts$/;

/** Returns false if the file's name or a search of its text shows that there is nothing to expand. */
export function mayHoldCalls(path: string, text: string): boolean {
  return mentionsMacro(text) && !DECLARATION_PATH.test(path);
}

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|(\/\/.*|\/\*[^]*?\*\/)/g;

/** Guesses whether a text that does not parse imports one of `specifiers`. Comments and other strings are ignored. */
export function seemsToImport(text: string, specifiers: readonly string[]): boolean {
  const isSpecifier = (token: string): boolean => specifiers.includes(token.slice(1, -1));
  const code = text.replace(STRING_OR_COMMENT, (token, comment) => (!comment && isSpecifier(token) ? "\0" : " "));
  return /\b(?:from|import|require)[\s(]*\0/.test(code);
}
