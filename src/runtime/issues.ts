export interface Issue {
  readonly path: readonly (string | number)[];
  readonly expected: string;
  readonly received: string;
  readonly message: string;
  readonly code?: string;
  readonly limit?: string | number | boolean;
}

/** Whether `text` is short and needs no escape. A loop answers sooner than a pattern is set up. */
export function isPlainText(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (index > 47 || code < 32 || code > 126 || code === 34 || code === 92) return false;
  }
  return true;
}

/** A slice that has no half of a surrogate pair at either end. */
export function cut(text: string, start: number, end?: number): string {
  return text.slice(start, end).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "");
}

/** On one line, and at most 50 characters long. */
export function show(value: unknown): string {
  const type = typeof value;
  if (typeof value === "string") {
    // A template is slower here, by about 4% of a whole refusal.
    if (isPlainText(value)) return '"' + value + '"';
    const text = JSON.stringify(value.slice(0, 49)).replace(/[\x85\u2028\u2029]/g, " ");
    return text.length > 50 ? `${cut(text, 0, 48)}…"` : text;
  }
  if (value == null || type === "number" || type === "boolean") return `${value}`;
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  const builtIn = [Date, Map, Set].find((one) => value instanceof one);
  return type === "object" && !builtIn ? "an object" : `a ${builtIn?.name ?? type}`;
}

/** `name` is that of a union of literals. A string or a number that it lacks is unknown to it, not malformed. */
export function unknownTo(name: string | undefined, value: unknown): string | undefined {
  return typeof value === "string" || (typeof value === "number" && value < Infinity) ? name : undefined;
}

/** With a `name`, the value is called unknown. */
export function issueOf(
  expected: string,
  received: string,
  name?: string,
  path: Issue["path"] = [],
  where = "",
): Issue {
  const message = name
    ? `Unknown ${name} ${received}${where}: expected ${expected}`
    : `Expected ${expected}${where}, received ${received}`;
  return { path, expected, received, message };
}

export function refusal(issues: readonly Issue[]): TypeError {
  return Object.assign(new TypeError(issues[0].message), { issues });
}
