const assert = require("node:assert/strict");
const fc = require("fast-check");
const { readingLess } = require("../../wire/changes");
const { checkForm, checkOlderData, checkPair } = require("../../wire/compare-laws");
const { checkSchema } = require("../../wire/schema-laws");
const { checkStrictSchema } = require("../../wire/strict-laws");
const { throughJson, todaysFormOf } = require("../../wire/support");
const { converterOf } = require("../converter-of");
const { frozenCopy } = require("../model/frozen");
const { printModule } = require("../model/print");
const { inputsFor, writtenFor } = require("./inputs");
const { change, externalModel } = require("./model");
const { Undecided, partsOf, read } = require("./reference");

const TYPES = Number(process.env.EXTERNAL_TYPES ?? 60);
const SEED = Number(process.env.EXTERNAL_SEED ?? 1);

const runs = (numRuns) => ({ numRuns, seed: SEED, endOnFailure: true });

/** What a program sees of a value, as plain data. */
function visible(value) {
  const plain = (_, part) =>
    typeof part === "bigint" ? `${part}n` : part instanceof Set || part instanceof Map ? [...part] : part;
  return JSON.parse(JSON.stringify(value, plain));
}

function samplersOf(converter, model) {
  const parts = partsOf(model);
  return {
    written: (seed, numRuns) => writtenFor(parts, converter, seed, numRuns),
    inputs: (seed, numRuns) => inputsFor(parts, seed, numRuns),
  };
}

function checkInput({ converter, found }, parts, wire) {
  const expected = read(parts, wire);
  found.length = 0;
  const { ok, value, issues } = converter.decode(frozenCopy(wire));
  assert.equal(ok, !!expected, JSON.stringify(issues));
  if (!ok) {
    // Where the search finds no fault, the whole input is reported as no value of the type.
    const isUnexplained = typeof wire === "object" && issues[0].received === "an object" && issues[0].path.length === 0;
    assert(!isUnexplained, issues[0].message);
    return "refused";
  }
  assert.deepEqual(visible(value), visible(expected.value));
  assert.deepEqual(throughJson(converter.toJs(frozenCopy(value))), throughJson(expected.back));
  const isCaught = expected.caught.some((path) => path.length < 2);
  assert.equal(converter.isKnown(value), !isCaught);
  const reported = found.map(({ path }) => JSON.stringify(path));
  for (const path of expected.caught) assert(reported.includes(JSON.stringify(path)), `${path} is not reported`);
  return isCaught ? "caught" : "known";
}

test(`${TYPES} generated unions under ExternalTag read, write and report as the reference does`, () => {
  const outcomes = { compiled: 0, known: 0, caught: 0, refused: 0 };
  const property = fc.property(fc.noBias(externalModel), fc.noBias(fc.nat()), (model, seed) => {
    const more = ["onUnknown: (one) => found.push(one)"];
    const source = `${printModule(model, { more, isShared: seed % 3 === 0 })}\nexport const found = [];`;
    const subject = converterOf(source);
    const parts = subject.converter && partsOf(model);
    if (!parts) return;
    outcomes.compiled++;
    for (const wire of inputsFor(parts, seed, 40)) {
      try {
        outcomes[checkInput(subject, parts, wire)]++;
      } catch (cause) {
        if (!(cause instanceof Undecided))
          throw new Error(`${cause.message}\n${source}\n${JSON.stringify(wire)}`, { cause });
      }
    }
  });
  fc.assert(property, runs(TYPES));
  if (process.env.EXTERNAL_TYPES) console.log(outcomes);
  expect(outcomes.compiled / TYPES).toBeGreaterThan(0.5);
  expect(Math.min(outcomes.known, outcomes.refused, outcomes.caught * 5) / outcomes.compiled).toBeGreaterThan(5);
});

test("Ajv agrees with their converters", () => {
  const outcomes = { fits: 0, misfits: 0, outputs: 0 };
  const property = fc.property(fc.noBias(externalModel), fc.noBias(fc.nat()), (model, seed) => {
    if (partsOf(model)) checkSchema(model, samplersOf, seed, outcomes);
  });
  fc.assert(property, runs(TYPES / 2));
  expect(Math.min(outcomes.fits, outcomes.misfits) / TYPES).toBeGreaterThan(1);
});

test("their strict schemas are of the vendors' subset, and what fits one is read", () => {
  const outcomes = { refused: 0, compiled: 0, answers: 0, nulls: 0 };
  const property = fc.property(fc.noBias(externalModel), fc.noBias(fc.nat()), (model, seed) => {
    if (partsOf(model)) checkStrictSchema(model, samplersOf, seed, outcomes);
  });
  fc.assert(property, runs(TYPES / 2));
  if (process.env.EXTERNAL_TYPES) console.log(outcomes);
  expect(outcomes.answers / TYPES).toBeGreaterThan(0.5);
});

test("the verdicts of compare on a small change are those of their converters", () => {
  const outcomes = { break: 0, safe: 0, undecided: 0 };
  function versionOf(model) {
    const source = printModule(model);
    const { converter } = converterOf(source);
    return (
      converter && partsOf(model) && { source, converter, form: todaysFormOf(source), ...samplersOf(converter, model) }
    );
  }
  const property = fc.property(fc.noBias(externalModel), fc.noBias(change), fc.nat(), (model, changed, seed) => {
    const before = versionOf(model);
    if (!before) return;
    checkForm(before, seed);
    const lesser = readingLess(model);
    const less = lesser.length > 0 && versionOf(lesser[seed % lesser.length]);
    if (less) checkOlderData(before, less, seed);
    const now = versionOf(changed(model));
    for (const direction of now ? ["backward", "forward"] : []) outcomes[checkPair(before, now, direction, seed)]++;
  });
  fc.assert(property, runs(TYPES / 2));
  expect(Math.min(outcomes.break, outcomes.safe) / TYPES).toBeGreaterThan(0.1);
});
