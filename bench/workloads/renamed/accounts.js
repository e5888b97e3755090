import { readFileSync } from "node:fs";
import { written } from "../../contenders/support/account-transforms.js";
import { createRandom, manyCases, refusals } from "../inputs.js";

const types = readFileSync(new URL("types.ts", import.meta.url), "utf8");

function accountOf(random) {
  return {
    userId: random.number(),
    firstName: random.string(),
    lastName: random.string(),
    emailAddress: `${random.string()}@example.com`,
    isActive: random.boolean(),
    loginCount: random.below(500),
    createdAt: new Date(random.number() * 1e7).toISOString(),
    isAdmin: random.boolean(),
  };
}

function reading(random, extras = {}) {
  const account = accountOf(random);
  return { input: { ...written(account), ...extras }, answer: { ...account, ...extras } };
}

const sample = reading(createRandom());
const extras = { locale: "fi", referrer_id: 7 };
const { input: wire, answer: account } = sample;
const badInputs = refusals({ ...wire, user_id: "1" }, { ...wire, is_admin: undefined }, account, [], "ada", null);

export const stripping = {
  types,
  derive: `{ keys: "snake_case", unknownKeys: "strip" }`,
  cases: ({ scale }) => manyCases(scale, reading),
  probes: () => [{ input: { ...wire, ...extras }, answer: account }, ...badInputs],
};

export const keeping = {
  types,
  derive: `{ keys: "snake_case" }`,
  cases: stripping.cases,
  probes: () => [{ input: { ...wire, ...extras }, answer: { ...account, ...extras } }, ...badInputs],
};

export const keepingExtras = {
  ...keeping,
  cases: ({ scale }) =>
    manyCases(scale, (random) => reading(random, { locale: random.string(), referrer_id: random.number() })),
};

export const writing = {
  ...stripping,
  cases: ({ scale }) => stripping.cases({ scale }).map(({ input, answer }) => ({ input: answer, answer: input })),
  probes: () => [{ input: { ...account, ...extras }, answer: wire }],
};

function dictionaryOf(random, size) {
  const entries = Array.from({ length: size }, (_, index) => [`${random.string()}_${index}`, reading(random)]);
  const sideOf = (side) => Object.fromEntries(entries.map(([key, entry]) => [key, entry[side]]));
  return { input: sideOf("input"), answer: sideOf("answer") };
}

export const dictionaries = {
  types: `${types.replace(/export interface (\w+)/g, "interface Account$1")}
export type Value = Record<string, AccountValue>;
export type Wire = Record<string, AccountWire>;
`,
  derive: stripping.derive,
  cases: ({ scale }) => manyCases(1, (random) => dictionaryOf(random, 150 * scale), 16),
  probes: () => [
    { input: {} },
    { input: { a: { ...wire, ...extras } }, answer: { a: account } },
    ...refusals({ a: wire, b: account }, { a: null }, "ada", null),
  ],
};
