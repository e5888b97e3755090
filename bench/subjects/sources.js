// Modules that are bundled or compiled to be measured, as source text.

const header = `import { deriveConverter, type As, type Open } from "derive-converter/macro";\n`;

export function fruit(binding, suffix = "", options = "") {
  return `${header}
type Fruit = "Apple" | As<"Kiwi", "miniCoconut"> | "Watermelon${suffix}";
export const ${binding} = deriveConverter<Fruit>(${options});
`;
}

export function estree(binding) {
  return `${header}import type { Program } from "estree";
const regExp = { toJs: (value) => value, fromJs: (wire) => (wire instanceof RegExp ? wire : undefined) };
export const ${binding} = deriveConverter<Program>({ codecs: { RegExp: regExp } });
`;
}

export function slack(binding, options = "") {
  return `${header}import type { SlackEvent } from "@slack/types";
export const ${binding} = deriveConverter<SlackEvent>(${options});
`;
}

/** `calls` has the type of each converter by what it is bound to. */
export function github(calls) {
  const lines = Object.entries(calls).map(([binding, type]) => `export const ${binding} = deriveConverter<${type}>();`);
  return `${header}import type * as GitHub from "@octokit/webhooks-types";\n${lines.join("\n")}\n`;
}

export function stripe(type, name = "stripe") {
  return `${header}import Stripe from "${name}";
const decimal = { toJs: String, fromJs: (wire) => (typeof wire === "string" ? Stripe.Decimal.from(wire) : undefined) };
export const event = deriveConverter<${type}>({ codecs: { "Stripe.Decimal": decimal } });
`;
}

export function whole(type) {
  return `${header}export const converter = deriveConverter<${type}>();\n`;
}

export function intersectedUnions(count) {
  return Array.from({ length: count }, (_, index) => `({ a${index}: string } | { b${index}: number })`).join(" & ");
}

/** Records that only their keys tell apart. */
export function untagged(count) {
  const members = Array.from({ length: count }, (_, index) => `{ itemId: string; ownValue${index}: number }`);
  return `${header}
type Item = ${members.join("\n  | ")};
export const converter = deriveConverter<Item>({ keys: "snake_case" });
`;
}

export const inferred = `${header}import { z } from "zod";
const User = z.object({ name: z.string(), role: z.enum(["admin", "guest"]), born: z.date().optional() });
export const user = deriveConverter<z.infer<typeof User>>();
`;
