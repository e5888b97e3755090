/** Returns the first offset at which a comment may be inserted. That is after the hashbang line, if there is one. */
export function startOfCode(text: string): number {
  return /^#!.*\r?\n/.exec(text)?.[0].length ?? 0;
}
