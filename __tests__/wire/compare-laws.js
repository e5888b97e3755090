// Holds `compare` to the converters. A version is a `source`, its `converter` and `form`, and makers of wire values.
const assert = require("node:assert/strict");
const { isDeepStrictEqual } = require("node:util");
const { findingsOf } = require("../../src/wire/compare/findings");
const { mayRead } = require("../../src/wire/reads");
const { lockedFormOf, throughJson, todaysFormOf } = require("./support");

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
  if (findings.some(({ message }) => /it could not be decided/i.test(message))) {
    assert.match(writer.source + reader.source, /codecs:|pattern|uniqueItems|\$\{/, about("undecided for no reason"));
    return "undecided";
  }
  for (const wire of writer.written(seed, 20))
    assert(reader.converter.decode(wire).ok, about("a break was missed", wire));
  return "safe";
}

/** The examples are chosen by this reader, so it must be the converter's equal. */
function checkForm({ source, converter, form, inputs }, seed) {
  for (const locked of [lockedFormOf(source), lockedFormOf(source, 1)])
    assert.deepEqual(findingsOf(locked, todaysFormOf(source), "backward"), [], source);
  for (const wire of source.includes("codecs:") ? [] : inputs(seed, 15))
    assert.equal(mayRead(form.root, wire), converter.decode(wire).ok, `${JSON.stringify(wire)}\n${source}`);
}

/** Whether `now` refuses an input that `before` reads, or reads it as another value. That must be a finding. */
function checkOlderData(before, now, seed) {
  const resultOf = ({ converter }, wire) => {
    const { ok, value } = converter.decode(wire);
    return ok && [throughJson(converter.toJs(value))];
  };
  const isLost = (wire) => resultOf(before, wire) && !isDeepStrictEqual(resultOf(before, wire), resultOf(now, wire));
  const lost = before.inputs(seed, 25).filter(isLost);
  const isSilent = lost.length > 0 && findingsOf(before.form, now.form, "backward").length === 0;
  assert(!isSilent, `no finding for ${JSON.stringify(lost[0])}\n${before.source}\n${now.source}`);
  return lost.length > 0;
}

module.exports = { checkForm, checkOlderData, checkPair };
