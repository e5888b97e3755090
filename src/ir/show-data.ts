import type { Data } from "./shape";

/** Formats a default in the syntax of a type. The keys are sorted, so that equal values give the same text. */
export function showData(data: Data): string {
  if (typeof data !== "object" || data === null) return JSON.stringify(data);
  if ("bigint" in data) return `${data.bigint}n`;
  if ("items" in data) return `[${data.items.map(showData).join(", ")}]`;
  const fields = data.entries
    .map(([key, part]) => `${/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key)}: ${showData(part)}`)
    .sort();
  return fields.length > 0 ? `{ ${fields.join("; ")} }` : "{}";
}
