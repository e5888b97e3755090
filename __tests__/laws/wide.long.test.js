const fc = require("fast-check");
const { expand } = require("../../src/expand");
const { applyToText } = require("../../src/hosts/apply-to-text");
const { checkModel } = require("./laws");
const { printModule } = require("./model/print");
const { wideTrial } = require("./model/wide");
const { compileModule } = require("./modules");

const TYPES = 30;

/** What stands in a module for each way of going by the input's keys. */
const SIGNS = [
  "isWorthWalking(wire",
  "keyBitsOf(wire",
  "keyBitsOf(value",
  "unlistedKeys(wire",
  "soleKey(wire",
  '"seen"',
];

test(`${TYPES} generated types that are read by the input's keys hold the laws`, () => {
  const outcomes = new Set();
  for (const [model, seed] of fc.sample(wideTrial, { seed: 1, numRuns: TYPES })) {
    checkModel(model, seed, (outcome) => outcomes.add(outcome));
    if (SIGNS.every((sign) => outcomes.has(sign))) continue;
    const { script = "" } = compileModule({ expand, applyToText }, printModule(model));
    for (const sign of SIGNS) if (script.includes(sign)) outcomes.add(sign);
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(["accepted", "refused", "read back", "opened", ...SIGNS]));
});
