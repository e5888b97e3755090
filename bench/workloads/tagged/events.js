import { readFileSync } from "node:fs";
import { manyCases, refusals } from "../inputs.js";

export const types = readFileSync(new URL("types.ts", import.meta.url), "utf8");

export function cases({ scale, model }) {
  return manyCases(scale, (random) => {
    const { fields } = random.pick(model.members);
    const entries = fields.map(({ key, value }) => [key, value.values?.[0] ?? random[value.kind]()]);
    return { input: Object.fromEntries(entries) };
  });
}

export function probes() {
  const click = { type: "click", x: 1.5, y: 2, target: "body", double: false };
  const wrongTags = ["clack", "clicks", "scroll", "constructor", "", 5, ["click"]];
  return [
    { input: { ...click, button: 2 } },
    ...refusals(...wrongTags.map((type) => ({ ...click, type })), { ...click, double: 0 }, {}, [], "click", null),
  ];
}
