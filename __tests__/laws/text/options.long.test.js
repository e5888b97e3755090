const fc = require("fast-check");
const { trial } = require("../model/types");
const { checkOptions } = require("./laws");

const TYPES = 60;

test(`coerce, message, checks, trim, json and bigints hold their laws on ${TYPES} generated types`, () => {
  const outcomes = {};
  const count = (outcome) => (outcomes[outcome] = (outcomes[outcome] ?? 0) + 1);
  const property = fc.property(trial, ([model, seed]) => checkOptions(model, seed, count));
  fc.assert(property, { numRuns: TYPES, seed: 1, endOnFailure: true });

  // Inputs that never got as far as these would leave the laws untried.
  for (const outcome of ["read from text", "refused by a check", "required", "type"])
    expect(outcomes[outcome]).toBeGreaterThan(TYPES / 2);
  for (const outcome of ["long kept", "long rounded", "long refused", "written as a number"])
    expect(outcomes[outcome]).toBeGreaterThan(TYPES / 10);
  expect((outcomes["read otherwise"] ?? 0) / outcomes["read from text"]).toBeLessThan(0.1);
});
