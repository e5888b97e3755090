import { manyCases, refusals } from "../inputs.js";

const subjects = ["User", "Team", "File", "Page", "Rule", "Hook"];
const keys = subjects.flatMap((subject) => ["add", "drop", "lock", "move"].map((verb) => verb + subject));

export const types = `export type Value =
${keys.map((key) => `  | { id: number; ${key}: string; note: string }`).join("\n")};
export type Wire = Value;
`;

export function cases({ scale }) {
  return manyCases(scale, (random) => ({
    input: { id: random.number(), [random.pick(keys)]: random.string(), note: random.string() },
  }));
}

export function probes() {
  const common = { id: 1, note: "" };
  return [
    ...keys.map((key) => ({ input: { other: 1, ...common, [key]: "a" } })),
    ...refusals(...keys.map((key) => ({ ...common, [key]: 1 })), common, { [keys[0]]: "a" }, [], null),
  ];
}
