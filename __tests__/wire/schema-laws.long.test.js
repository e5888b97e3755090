const fc = require("fast-check");
const { model } = require("../laws/model/types");
const { checkSchema } = require("./schema-laws");
const { samplersOf } = require("./support");

const TYPES = Number(process.env.WIRE_TYPES ?? 30);
const SEED = Number(process.env.WIRE_SEED ?? 1);

test(`Ajv agrees with the converters of ${TYPES} generated types, by schemas that keep their meta-schemas`, () => {
  const outcomes = { fits: 0, misfits: 0, outputs: 0 };
  const property = fc.property(fc.noBias(model), fc.noBias(fc.nat()), (one, seed) =>
    checkSchema(one, samplersOf, seed, outcomes),
  );
  fc.assert(property, { numRuns: TYPES, seed: SEED, endOnFailure: true });
  if (process.env.WIRE_TYPES) console.log(outcomes);
  expect(Math.min(outcomes.fits, outcomes.misfits) / TYPES).toBeGreaterThan(4);
  expect(outcomes.outputs / TYPES).toBeGreaterThan(0.2);
});
