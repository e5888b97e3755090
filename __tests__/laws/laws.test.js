const fc = require("fast-check");
const { checkModel } = require("./laws");
const { trial } = require("./model/types");

const TYPES = Number(process.env.LAWS_TYPES ?? 300);
const SEED = Number(process.env.LAWS_SEED ?? 1);

test(`the converters of ${TYPES} generated types hold the laws and agree with the interpreter`, () => {
  const outcomes = {};
  const count = (outcome) => (outcomes[outcome] = (outcomes[outcome] ?? 0) + 1);
  const property = fc.property(trial, ([model, seed]) => {
    checkModel(model, seed, count);
  });
  fc.assert(property, { numRuns: TYPES, seed: SEED });
  if (process.env.LAWS_TYPES) console.log(outcomes);

  // A generator that drifted towards refusals would leave the laws untried.
  const { compiled, accepted, refused, unsettled = 0, "too deep": tooDeep = 0 } = outcomes;
  const inputs = accepted + refused + unsettled + tooDeep;
  expect(compiled / TYPES).toBeGreaterThan(0.7);
  for (const outcome of ["read back", "edited", "padded", "opened"])
    expect(outcomes[outcome] / TYPES).toBeGreaterThan(0.1);
  expect((outcomes.carried ?? 0) / outcomes["read back"]).toBeLessThan(0.002);
  for (const role of ["reader", "writer"]) {
    expect(outcomes[`${role} named`] / TYPES).toBeGreaterThan(0.5);
    expect((outcomes[`${role} left open`] ?? 0) / outcomes[`${role} named`]).toBeLessThan(0.5);
  }
  expect(accepted / inputs).toBeGreaterThan(0.35);
  expect(refused / inputs).toBeGreaterThan(0.35);
  expect((unsettled + tooDeep) / inputs).toBeLessThan(0.05);
});
