import { manyTinyCases, refusals } from "../inputs.js";

const subjects = ["order", "invoice", "customer", "payout", "refund"];
const tags = subjects.flatMap((subject) => ["created", "updated", "deleted", "failed"].map((to) => `${subject}.${to}`));

export const types = `export type Value =
${tags.map((tag) => `  | { type: "${tag}"; id: string; amount: number }`).join("\n")};
export type Wire = Value;
`;

export function cases({ scale }) {
  return manyTinyCases(scale, (random) => ({
    input: { type: random.pick(tags), id: random.string(), amount: random.number() },
  }));
}

export function probes() {
  const event = { type: "order.created", id: "a", amount: 1.5 };
  const nearTags = tags.flatMap((tag) => [`${tag}s`, `${tag.slice(0, -1)}_`, `_${tag.slice(1)}`]);
  const wrongTags = [...nearTags, "order", "constructor", "", 5, ["order.created"]];
  return [
    { input: { ...event, note: "" } },
    ...refusals(...wrongTags.map((type) => ({ ...event, type })), { ...event, amount: "1" }, {}, [], event.type, null),
  ];
}

export function withUnknown(event, random) {
  return { ...event, type: `${random.pick(subjects)}.${random.pick(["expired", "disputed", "renewed"])}` };
}
