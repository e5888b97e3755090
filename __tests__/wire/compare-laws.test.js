const assert = require("node:assert/strict");
const fc = require("fast-check");
const { findingsOf } = require("../../src/wire/compare/findings");
const { mayRead } = require("../../src/wire/reads");
const { converterOf } = require("../laws/converter-of");
const { printModule } = require("../laws/model/print");
const { model } = require("../laws/model/types");
const { changed } = require("./changes");
const { inputsOf, todaysFormOf, throughJson, writtenBy } = require("./support");

const TYPES = Number(process.env.WIRE_TYPES ?? 50);
const SEED = Number(process.env.WIRE_SEED ?? 1);

function versionOf({ types, options }) {
  const model = { types, options: { ...options, maxDepth: undefined } };
  const source = printModule(model);
  const { converter } = converterOf(source);
  return converter && { model, source, converter, form: todaysFormOf(source) };
}

function checkPair(before, now, direction, seed) {
  const [writer, reader] = direction === "backward" ? [before, now] : [now, before];
  const findings = findingsOf(before.form, now.form, direction);
  const about = (what, wire) =>
    `${what}: ${JSON.stringify(wire)}\n${JSON.stringify(findings)}\n${writer.source}\n${reader.source}`;
  const breaks = findings.filter(({ severity }) => severity === "break");
  for (const { example } of breaks) {
    if (!example) assert.match(writer.source, /codecs:/, about("a break without an example"));
    else {
      const wire = throughJson(example.value);
      assert.deepEqual(
        [writer, reader].map(({ converter }) => converter.decode(wire).ok),
        [true, false],
        about("no break", wire),
      );
    }
  }
  if (breaks.length > 0) return "break";
  if (findings.some(({ message }) => /it cannot be told/i.test(message))) {
    assert.match(writer.source + reader.source, /codecs:|pattern|uniqueItems|\$\{/, about("undecided for no reason"));
    return "undecided";
  }
  for (const wire of writtenBy(writer.converter, writer.model, seed, 20))
    assert(reader.converter.decode(wire).ok, about("a break was missed", wire));
  return "safe";
}

/** The examples are chosen by this reader, so it must be the converter's equal. */
function checkForm({ model, source, converter, form }, seed) {
  assert.deepEqual(findingsOf(form, todaysFormOf(source), "backward"), [], source);
  for (const wire of source.includes("codecs:") ? [] : inputsOf(model, seed, 15))
    assert.equal(mayRead(form.root, wire), converter.decode(wire).ok, `${JSON.stringify(wire)}\n${source}`);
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
