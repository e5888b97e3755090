/**
 * Reads an absolute URL. Leading white space, tabs and line breaks are refused here, because `new URL` would drop them
 * and so accept text that is not a URL.
 */
export function readUrl(wire: unknown): URL | undefined {
  if (wire instanceof URL) return wire;
  if (typeof wire !== "string" || /^\s|[\t\n\r]/.test(wire)) return undefined;
  try {
    return new URL(wire);
  } catch {
    return undefined;
  }
}

export function writeUrl(value: URL): string {
  return value.href;
}
