import { readFileSync } from "node:fs";
import { manyCases, refusals } from "../inputs.js";

const types = readFileSync(new URL("types.ts", import.meta.url), "utf8");
const derive = `{ coerce: true, unknownKeys: "strip" }`;

const defaults = { page: 1, size: 20, tags: [], sort: "new" };

/** Each optional field is there three times out of four. */
function queryOf(random) {
  const isGiven = () => random.below(4) > 0;
  return {
    q: random.string(),
    ...(isGiven() && { page: 1 + random.below(200) }),
    ...(isGiven() && { size: 1 + random.below(100) }),
    ...(isGiven() && { tags: Array.from({ length: 1 + random.below(2) }, random.string) }),
    ...(isGiven() && { done: random.boolean() }),
    ...(isGiven() && { sort: random.pick(["new", "old", "best"]) }),
  };
}

/** As a router gives a query: all is text, and only a repeated key holds an array. */
function asObject(query) {
  const textOf = (value) => (Array.isArray(value) && value.length > 1 ? value : String(value));
  return Object.fromEntries(Object.entries(query).map(([key, value]) => [key, textOf(value)]));
}

function asText(query) {
  const pairs = Object.entries(query).flatMap(([key, value]) => [value].flat().map((one) => [key, one]));
  return String(new URLSearchParams(pairs));
}

const accepted = [{ page: 1 }, { size: 1 }, { size: 100 }, { tags: ["a", "b", "c"] }, { done: false }];
const refused = [
  ...[{ q: "" }, { q: ["a", "b"] }, { page: 0 }, { page: 1.5 }, { page: "two" }],
  ...[{ size: 101 }, { done: "perhaps" }, { sort: "worst" }],
];

function materialOf(spell) {
  const caseOf = (query) => ({ input: spell(query), answer: { ...defaults, ...query } });
  return {
    types,
    derive,
    cases: ({ scale }) => manyCases(scale, (random) => caseOf(queryOf(random))),
    probes: () => [
      { ...caseOf({ q: "a" }), input: spell({ q: "a", utm: "mail" }) },
      ...accepted.map((part) => caseOf({ q: "a", ...part })),
      ...refusals(spell({ page: 1 }), ...refused.map((part) => spell({ q: "a", ...part }))),
    ],
  };
}

export const objects = materialOf(asObject);
export const searchParams = materialOf(asText);
