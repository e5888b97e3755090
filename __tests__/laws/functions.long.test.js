// Holds a type whose optional fields may hold functions too to the same type without them.
const assert = require("node:assert/strict");
const fc = require("fast-check");
const { converterOf } = require("./converter-of");
const { shapeOf } = require("./interpreter/shapes");
const { frozenCopy } = require("./model/frozen");
const { inputOf } = require("./model/inputs");
const { printModule } = require("./model/print");
const { trial } = require("./model/types");
const { NONE, valueOf } = require("./model/values");
const { hasRivals, outcomeOf } = require("./text/outcomes");

const TYPES = Number(process.env.LAWS_TYPES ?? 150);
const SEED = Number(process.env.LAWS_SEED ?? 1);

/** A function is a value of these too, so they have none to leave out. */
const takesFunctions = (type) =>
  /"kind":"(?:unknown|any|object|nonNullish|never|undefined|alias)"/.test(JSON.stringify(type));

function withFunctions(node) {
  if (Object(node) !== node) return node;
  if (Array.isArray(node)) return node.map(withFunctions);
  const copy = Object.fromEntries(
    Object.entries(node).map(([key, part]) => [key, key === "fallback" ? part : withFunctions(part)]),
  );
  const isOptionalField = "name" in node && node.optional && !node.fallback;
  return isOptionalField && !takesFunctions(node.type) ? { ...copy, orFunction: true } : copy;
}

function withoutFunctions(value, onFunction = () => {}) {
  const inner = (part) => withoutFunctions(part, onFunction);
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof Set) return new Set([...value].map(inner));
  if (value instanceof Map) return new Map([...value].map(inner));
  if (Object(value) !== value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const keys = Reflect.ownKeys(value).filter((key) => typeof value[key] !== "function" || void onFunction());
  return Object.fromEntries(keys.map((key) => [key, inner(value[key])]));
}

test(`a function in an optional field is written as absent, in ${TYPES} types of seed ${SEED}`, () => {
  let written = 0;
  function check(model, seed) {
    const mixed = { ...model, types: withFunctions(model.types) };
    const source = printModule(mixed, { isLarge: seed % 5 === 0 });
    const plain = source.includes("() => void") && converterOf(printModule(model)).converter;
    if (!plain) return;
    const { converter, code } = converterOf(source);
    assert(converter, `${code} for ${source}`);
    const shape = shapeOf(mixed);
    for (const wire of fc.sample(inputOf(shape), { seed, numRuns: 20 }).map(frozenCopy)) {
      const [found, expected] = [converter, plain].map((one) => outcomeOf(one, wire));
      assert.deepEqual([found.value, found.back], [expected.value, expected.back], source);
    }
    for (const value of fc.sample(valueOf(shape), { seed, numRuns: 20 })) {
      if (value === NONE || model.options.maxDepth) continue;
      const data = withoutFunctions(value, () => written++);
      const wire = converter.toJs(value);
      const mayPassOne =
        hasRivals(shape) && /"kind":"(?:unknown|any|object|nonNullish)"/.test(JSON.stringify(model.types));
      if (!mayPassOne) withoutFunctions(wire, () => assert.fail(`a function is written by ${source}`));
      // Among rivals, the key of the function counts for the member that declares it.
      if (!hasRivals(shape)) assert.deepEqual(wire, plain.toJs(data), source);
    }
  }
  fc.assert(
    fc.property(trial, ([model, seed]) => check(model, seed)),
    { numRuns: TYPES, seed: SEED, endOnFailure: true },
  );
  expect(written).toBeGreaterThan(TYPES);
}, 600_000);
