const fc = require("fast-check");
const { trial } = require("./model/types");
const { checkSharing } = require("./sharing-laws");

const TYPES = Number(process.env.LAWS_TYPES ?? 100);
const SEED = Number(process.env.LAWS_SEED ?? 1);

test(`the converters of ${TYPES} generated types behave the same alone as beside others that share their code`, () => {
  const outcomes = [];
  const property = fc.property(trial, ([model, seed]) => {
    checkSharing(model, seed, (outcome) => outcomes.push(outcome));
  });
  fc.assert(property, { numRuns: TYPES, seed: SEED });

  expect(outcomes.filter((outcome) => outcome === "shared").length / TYPES).toBeGreaterThan(0.6);
});
