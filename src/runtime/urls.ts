/** The parser would drop leading spaces and line breaks within, and so take text that is no URL. */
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
