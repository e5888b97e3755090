/** The first offset at which a comment may stand: after a hashbang, where there is one. */
export function startOfCode(text: string): number {
  return /^#!.*\r?\n/.exec(text)?.[0].length ?? 0;
}
