// A converter behaves the same alone as in a module whose other converters share its types, and so its code.
const assert = require("node:assert/strict");
const { isDeepStrictEqual } = require("node:util");
const fc = require("fast-check");
const { converterOf } = require("./converter-of");
const { shapeOf } = require("./interpreter/shapes");
const { frozenCopy } = require("./model/frozen");
const { inputOf } = require("./model/inputs");
const { mixturesOf } = require("./model/mixtures");
const { neighboursOf } = require("./model/neighbours");
const { printModule } = require("./model/print");
const { NONE, valueOf } = require("./model/values");
const { attempt, withoutNotes } = require("./results");
const { show } = require("./writing-laws");

const INPUTS = 40;
const VALUES = 12;

function readingOf({ decode, isKnown, toJs }, wire) {
  const result = decode(wire);
  return result.ok ? { ...result, isKnown: isKnown(result.value), back: toJs(result.value) } : result;
}

/** Calls `count` with what became of the type. A neighbour may not compile where the type itself does. */
function checkSharing(model, seed, count) {
  const alone = converterOf(printModule(model)).converter;
  if (!alone) return count("no converter to share");
  const [neighbours] = fc.sample(fc.noBias(neighboursOf(model)), { seed, numRuns: 1 });
  const source = printModule(model, neighbours);
  const { converter } = converterOf(source);
  if (!converter) return count("no neighbours");
  count("shared");

  function compare(subject, observe) {
    const [expected, found] = [alone, converter].map((one) => withoutNotes(attempt(() => observe(one))));
    if (!isDeepStrictEqual(found, expected))
      assert.fail(`${show(subject)} gives ${show(found)}\nbut alone ${show(expected)}\n${source}`);
  }
  const shape = shapeOf(model);
  compare("values", ({ values }) => values);
  for (const wire of fc.sample(inputOf(shape), { seed, numRuns: INPUTS }).map(frozenCopy))
    compare(wire, (one) => readingOf(one, wire));
  const values = fc.sample(valueOf(shape), { seed, numRuns: VALUES }).filter((value) => value !== NONE);
  for (const value of [...values, ...mixturesOf(shape, values)].map(frozenCopy))
    compare(value, ({ toJs }) => toJs(value));
}

module.exports = { checkSharing };
