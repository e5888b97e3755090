export const MACRO_SPECIFIER = "derive-converter/macro";

/** False only for a file that cannot import the macro. It lets a host pass over such a file without parsing it. */
export function mentionsMacro(text: string): boolean {
  return text.includes(MACRO_SPECIFIER);
}
