const WIDEST_LINE = 72;
/** A deeper value is cut off there, and would be indented out of sight anyway. */
const DEEPEST = 100;

/** A value as the code that would make it. Unlike JSON, it tells a `Date` from a string and a `Set` from an array. */
export function show(value: unknown, around: readonly object[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "[function]";
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (around.includes(value)) return "[circular]";
  if (around.length === DEEPEST) return "…";

  const inside = [...around, value];
  const list = (items: Iterable<unknown>): string =>
    laidOut(
      "[",
      Array.from(items, (item) => show(item, inside)),
      "]",
      around.length,
    );
  if (Array.isArray(value)) return list(value);
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return `new Date(${show(value.toJSON() ?? NaN)})`;
  if (value instanceof URL) return `new URL(${show(value.href)})`;
  if (value instanceof ArrayBuffer) return `new Uint8Array(${list(new Uint8Array(value))}).buffer`;
  if (value instanceof Set || value instanceof Map || value instanceof Uint8Array)
    return `new ${value.constructor.name}(${list(value)})`;

  const fields = Object.entries(value).map(([key, field]) => `${showKey(key)}: ${show(field, inside)}`);
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return (name && name !== "Object" ? `${name} ` : "") + laidOut("{", fields, "}", around.length);
}

/** What `JSON.stringify` writes for a value, in fewer lines than that would take. Throws where it writes nothing. */
export function showJson(value: unknown): string {
  const layOut = (json: unknown, depth: number): string => {
    if (typeof json !== "object" || json === null) return JSON.stringify(json);
    if (depth === DEEPEST) return "…";
    if (Array.isArray(json))
      return laidOut(
        "[",
        json.map((item) => layOut(item, depth + 1)),
        "]",
        depth,
      );
    const fields = Object.entries(json).map(([key, field]) => `${JSON.stringify(key)}: ${layOut(field, depth + 1)}`);
    return laidOut("{", fields, "}", depth);
  };
  return layOut(JSON.parse(JSON.stringify(value)), 0);
}

function showKey(key: string): string {
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
}

/** On one line where that is short, and otherwise with a line for each item. */
function laidOut(open: string, items: readonly string[], close: string, depth: number): string {
  const gap = open === "{" && items.length > 0 ? " " : "";
  const line = open + gap + items.join(", ") + gap + close;
  const indent = "  ".repeat(depth);
  if (items.length === 0 || (indent.length + line.length <= WIDEST_LINE && !line.includes("\n"))) return line;
  return `${open}\n${items.map((item) => `${indent}  ${item}`).join(",\n")}\n${indent}${close}`;
}
