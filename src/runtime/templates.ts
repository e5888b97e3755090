type Hole = ((text: string) => boolean) | null;

/**
 * Matches a value against a template literal type as TypeScript does, without backtracking. A hole (`${…}`) ends at the
 * first occurrence of the text after it. A hole that is directly followed by another hole takes one character.
 */
export function matchesTemplate(value: unknown, texts: readonly string[], holes: readonly Hole[]): boolean {
  const last = texts[holes.length];
  if (typeof value !== "string" || value.length < texts[0].length + last.length) return false;
  if (!value.startsWith(texts[0]) || !value.endsWith(last)) return false;
  const middle = value.slice(texts[0].length, value.length - last.length);
  let start = 0;
  return holes.every((fits, index) => {
    const next = texts[index + 1];
    const end = index === holes.length - 1 ? middle.length : next ? middle.indexOf(next, start) : start + 1;
    if (end < 0 || end > middle.length || (fits && !fits(middle.slice(start, end)))) return false;
    start = end + next.length;
    return true;
  });
}

export function isNumberText(text: string): boolean {
  return text !== "" && Number.isFinite(Number(text));
}

export function isIntegerText(text: string): boolean {
  return text !== "" && Number.isInteger(Number(text));
}

export function isBigintText(text: string): boolean {
  return /^-?(?:0|[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(text);
}

export function isUppercase(text: string): boolean {
  return text === text.toUpperCase();
}

export function isLowercase(text: string): boolean {
  return text === text.toLowerCase();
}

export function isCapitalized(text: string): boolean {
  return isUppercase(text.charAt(0));
}

export function isUncapitalized(text: string): boolean {
  return isLowercase(text.charAt(0));
}
