// Pages of posts as JSON text. The harness keeps its cases as JSON, so there an id is a string of digits and an `n`.
import { readFileSync } from "node:fs";
import { createRandom, refusals } from "../inputs.js";

const types = readFileSync(new URL("types.ts", import.meta.url), "utf8");

const shortId = (random) => `${1 + random.below(2e9)}n`;
const longId = (random) => `${1e9 + random.below(1e9)}${1e8 + random.below(9e8)}n`;

function pagesOf(scale, idOf) {
  const random = createRandom();
  const post = () => ({
    id: idOf(random),
    authorId: idOf(random),
    title: `${random.string()} and ${random.string()}`,
    count: random.number(),
    tags: Array.from({ length: random.below(4) }, random.string),
  });
  return Array.from({ length: 8 }, () => Array.from({ length: 200 * scale }, post));
}

const textOf = (page, id = "$1") => JSON.stringify(page).replace(/"(\d+)n"/g, id);

function materialOf(idOf, caseOf, probes) {
  return {
    types,
    derive: `{ json: true, bigints: "number" }`,
    members: "parseJson, toJson",
    cases: ({ scale }) => pagesOf(scale, idOf).map(caseOf),
    probes: () => probes,
  };
}

/** `forEngine` is the text that `JSON.parse` is given, since it would round a long id. */
const reading = (idOf, id) =>
  materialOf(
    idOf,
    (page) => ({ input: { text: textOf(page), forEngine: textOf(page, id) }, answer: page }),
    refusals(...["[{}]", "[1,"].map((text) => ({ text, forEngine: text }))),
  );
const writing = (idOf) => materialOf(idOf, (page) => ({ input: page, answer: textOf(page) }), []);

export const readingShort = reading(shortId);
export const readingLong = reading(longId, '"$1"');
export const writingShort = writing(shortId);
export const writingLong = writing(longId);
