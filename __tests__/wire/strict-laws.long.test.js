const fc = require("fast-check");
const { model } = require("../laws/model/types");
const { checkStrictSchema } = require("./strict-laws");
const { samplersOf } = require("./support");

const TYPES = Number(process.env.WIRE_TYPES ?? 80);
const SEED = Number(process.env.WIRE_SEED ?? 1);

test(`each of ${TYPES} generated types has no strict schema, or one that the vendors take and whose answers are read`, () => {
  const outcomes = { refused: 0, compiled: 0, answers: 0, nulls: 0 };
  const property = fc.property(fc.noBias(model), fc.noBias(fc.nat()), (one, seed) =>
    checkStrictSchema(one, samplersOf, seed, outcomes),
  );
  fc.assert(property, { numRuns: TYPES, seed: SEED, endOnFailure: true });
  if (process.env.WIRE_TYPES) console.log(outcomes);
  expect(Math.min(outcomes.refused, outcomes.compiled) / TYPES).toBeGreaterThan(0.15);
  expect(outcomes.answers / outcomes.compiled).toBeGreaterThan(4);
  expect(outcomes.nulls).toBeGreaterThan(0);
});
