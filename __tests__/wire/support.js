const path = require("node:path");
const Ajv = require("ajv");
const Ajv2020 = require("ajv/dist/2020");
const addFormats = require("ajv-formats");
const fc = require("fast-check");
const { wireFormsIn } = require("../../src/expand");
const { readLock, restored } = require("../../src/wire/lock/read");
const { asOfVersion, lockText, stored } = require("../../src/wire/lock/write");
const { shapeOf } = require("../laws/interpreter/shapes");
const { inputOf } = require("../laws/model/inputs");
const { NONE, valueOf } = require("../laws/model/values");

/** As it arrives. */
const throughJson = (value) => (value === undefined ? undefined : JSON.parse(JSON.stringify(value)));

function storedFormOf(text) {
  const { converters, message } = wireFormsIn({ path: path.join(__dirname, "generated.ts"), text });
  if (!converters) throw new Error(message);
  return stored(converters.find(({ name }) => name === "converter").form);
}

/** The wire form of a module's `converter`, as `compare` has it from the sources. */
const todaysFormOf = (text) => restored(throughJson(storedFormOf(text)), "converter");

/** The same by way of a lock file of that version. */
function lockedFormOf(text, version = 2) {
  const lock = lockText([{ file: "a.ts", name: "converter", version, form: asOfVersion(storedFormOf(text), version) }]);
  return restored(readLock(lock)[0].form, "converter");
}

/** What the converter writes for values that a program makes, less those that JSON or the type's own limits lose. */
function writtenBy(converter, model, seed, numRuns) {
  return fc
    .sample(valueOf(shapeOf(model)), { seed, numRuns })
    .filter((value) => value !== NONE)
    .flatMap((value) => {
      const wire = throughJson(converter.toJs(value));
      return converter.decode(wire).ok ? [wire] : [];
    });
}

/** Right and nearly right inputs, as JSON. */
function inputsOf(model, seed, numRuns) {
  const asText = (_, part) => (typeof part === "bigint" ? String(part) : part);
  return fc.sample(inputOf(shapeOf(model)), { seed, numRuns }).flatMap((input) => {
    const text = JSON.stringify(input, asText);
    return text === undefined ? [] : [JSON.parse(text)];
  });
}

/** Both of these, as functions of a seed and a number. */
const samplersOf = (converter, model) => ({
  written: (seed, numRuns) => writtenBy(converter, model, seed, numRuns),
  inputs: (seed, numRuns) => inputsOf(model, seed, numRuns),
});

const AJV_OPTIONS = {
  strict: true,
  strictTuples: false,
  allowMatchingProperties: true,
  ownProperties: true,
  addUsedSchema: false,
  code: { optimize: false },
};

/** By target. Each holds a schema to its meta-schema before it compiles it. */
const AJVS = { "draft-2020-12": addFormats(new Ajv2020(AJV_OPTIONS)), "draft-07": addFormats(new Ajv(AJV_OPTIONS)) };

/** Every regular expression in a schema. */
function patternsIn(schema) {
  const patterns = [];
  JSON.stringify(schema, (key, part) => {
    if (key === "pattern" && typeof part === "string") patterns.push(part);
    if (key === "patternProperties") patterns.push(...Object.keys(part));
    return part;
  });
  return patterns;
}

module.exports = { AJVS, inputsOf, lockedFormOf, patternsIn, samplersOf, throughJson, todaysFormOf, writtenBy };
