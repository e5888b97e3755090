import type { Data } from "./shape";

/** A default as a type would spell it. The keys are sorted, so that one value has one text. */
export function showData(data: Data): string {
  if (typeof data !== "object" || data === null) return JSON.stringify(data);
  if ("bigint" in data) return `${data.bigint}n`;
  if ("items" in data) return `[${data.items.map(showData).join(", ")}]`;
  const fields = data.entries
    .map(([key, part]) => `${/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key)}: ${showData(part)}`)
    .sort();
  return fields.length > 0 ? `{ ${fields.join("; ")} }` : "{}";
}
