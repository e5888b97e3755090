const fc = require("fast-check");
const { converterOf } = require("../laws/converter-of");
const { printModule } = require("../laws/model/print");
const { model } = require("../laws/model/types");
const { changed, readingLess } = require("./changes");
const { checkForm, checkOlderData, checkPair } = require("./compare-laws");
const { samplersOf, todaysFormOf } = require("./support");

const TYPES = Number(process.env.WIRE_TYPES ?? 50);
const SEED = Number(process.env.WIRE_SEED ?? 1);

function versionOf({ types, options }) {
  const model = { types, options: { ...options, maxDepth: undefined } };
  const source = printModule(model);
  const { converter } = converterOf(source);
  return converter && { source, converter, form: todaysFormOf(source), ...samplersOf(converter, model) };
}

test(`the verdicts on a small change to each of ${TYPES} generated types are those of the converters`, () => {
  const outcomes = { break: 0, safe: 0, undecided: 0 };
  const choices = fc.array(fc.nat(9999), { minLength: 31, maxLength: 31 });
  const property = fc.property(fc.noBias(model), fc.noBias(choices), (one, numbers) => {
    const before = versionOf(one);
    if (!before) return;
    checkForm(before, numbers[0]);
    const now = versionOf(changed(one, numbers));
    for (const direction of now ? ["backward", "forward"] : [])
      outcomes[checkPair(before, now, direction, numbers[0])]++;
  });
  fc.assert(property, { numRuns: TYPES, seed: SEED, endOnFailure: true });
  if (process.env.WIRE_TYPES) console.log(outcomes);
  expect(outcomes.break / TYPES).toBeGreaterThan(0.3);
  expect(outcomes.safe / TYPES).toBeGreaterThan(0.3);
  expect(outcomes.undecided / TYPES).toBeLessThan(0.15);
});

test(`where one of ${TYPES} generated types reads less than it did, there is a finding`, () => {
  let losses = 0;
  const property = fc.property(fc.noBias(model), fc.noBias(fc.nat()), (one, seed) => {
    const before = versionOf(one);
    const others = before ? readingLess(one) : [];
    for (const other of fc
      .sample(fc.shuffledSubarray(others, { minLength: others.length }), { seed, numRuns: 1 })[0]
      .slice(0, 2)) {
      const now = versionOf(other);
      losses += Number(!!now && checkOlderData(before, now, seed));
    }
  });
  fc.assert(property, { numRuns: TYPES, seed: SEED, endOnFailure: true });
  if (process.env.WIRE_TYPES) console.log({ losses });
  expect(losses / TYPES).toBeGreaterThan(0.15);
});
