// Holds `compare` to the converters. A version is a `source`, its `converter` and `form`, and makers of wire values.
const assert = require("node:assert/strict");
const { findingsOf } = require("../../src/wire/compare/findings");
const { mayRead } = require("../../src/wire/reads");
const { throughJson, todaysFormOf } = require("./support");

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
  for (const wire of writer.written(seed, 20))
    assert(reader.converter.decode(wire).ok, about("a break was missed", wire));
  return "safe";
}

/** The examples are chosen by this reader, so it must be the converter's equal. */
function checkForm({ source, converter, form, inputs }, seed) {
  assert.deepEqual(findingsOf(form, todaysFormOf(source), "backward"), [], source);
  for (const wire of source.includes("codecs:") ? [] : inputs(seed, 15))
    assert.equal(mayRead(form.root, wire), converter.decode(wire).ok, `${JSON.stringify(wire)}\n${source}`);
}

module.exports = { checkForm, checkPair };
