export interface Issue {
  readonly path: readonly (string | number)[];
  readonly expected: string;
  readonly received: string;
  readonly message: string;
  readonly code?: string;
  readonly limit?: string | number | boolean;
}

/** Tells whether `text` is short and needs no escapes. A loop finishes before a regular expression has been set up. */
export function isPlainText(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (index > 47 || code < 32 || code > 126 || code === 34 || code === 92) return false;
  }
  return true;
}

/** Like `slice`, but drops half of a surrogate pair at either end. */
export function cut(text: string, start: number, end?: number): string {
  return text.slice(start, end).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "");
}

/** Describes a value for a message, on one line and in at most 50 characters. */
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

/**
 * Returns `name`, the name of a union of literals, if the refused value is a string or a number. The message then calls
 * the value unknown to that union. A value of any other kind is simply malformed.
 */
export function unknownTo(name: string | undefined, value: unknown): string | undefined {
  return typeof value === "string" || (typeof value === "number" && value < Infinity) ? name : undefined;
}

/** Builds an issue. With a `name`, its message starts "Unknown Fruit …", and otherwise "Expected …". */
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
