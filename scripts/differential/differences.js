// Finds where two compilers differ on one generated type.
const { isDeepStrictEqual } = require("node:util");
const fc = require("fast-check");
const { shapeOf } = require("../../__tests__/laws/interpreter/shapes");
const { frozenCopy } = require("../../__tests__/laws/model/frozen");
const { futuresOf } = require("../../__tests__/laws/model/futures");
const { inputOf } = require("../../__tests__/laws/model/inputs");
const { mixturesOf } = require("../../__tests__/laws/model/mixtures");
const { printModule } = require("../../__tests__/laws/model/print");
const { NONE, valueOf } = require("../../__tests__/laws/model/values");
const { compileModule, runModule } = require("../../__tests__/laws/modules");
const { attempt, withoutNotes } = require("../../__tests__/laws/results");

const INPUTS = 60;
const VALUES = 12;
const OPENED = 12;

/** docs/testing.md says what each kind is. */
const KINDS = [
  ...["compiles", "values", "schema", "verdict", "value", "issues", "onUnknown", "isKnown"],
  ...["written-back", "copied", "made", "mixed"],
];

/** A quarter of the types are also tried under `Open`, and a quarter have a JSON Schema. */
function* differencesOf(compilers, { model, seed }, count) {
  const shape = shapeOf(model);
  const layout = { isShared: seed % 3 === 0, isLarge: seed % 5 === 0 };
  const turn = Math.abs(seed) % 4;
  const sources = [printModule(model, { ...layout, more: turn === 0 ? ["jsonSchema: true"] : [] })];
  if (turn === 1) {
    const more = ["onUnknown: (one) => found.push(one)"];
    sources.push(`${printModule(model, { ...layout, root: "Open<T0>", more })}\nexport const found = [];`);
  }
  count("types");
  for (const source of sources)
    for (const difference of inModule(compilers, source, { shape, seed }, count))
      yield { ...difference, source, shape, options: model.options };
}

function* inModule(compilers, source, { shape, seed }, count) {
  const [before, after] = compilers.map((compiler) => compileModule(compiler, source));
  if (before.script === undefined)
    return count(after.script ? "modules that only compile now" : "modules that never compile");
  if (after.script === undefined) return yield { kind: "compiles", before: "compiles", after: after.message };
  if (before.script === after.script) return count("modules with the very same code");
  const modules = [before, after].map(({ script }) => attempt(() => runModule(script)));
  if (modules[1].threw) return yield { kind: "compiles", before: "loads", after: modules[1] };
  count("modules that were run");

  /** Gives whether the two versions agree. `observe` gets a version's exports and its position. */
  function* compare(kind, input, observe) {
    count(kind);
    const [before, after] = modules.map((module, at) => withoutNotes(attempt(() => observe(module, at))));
    if (isDeepStrictEqual(before, after)) return true;
    yield { kind, input, before, after };
    return false;
  }

  yield* compare("values", undefined, ({ converter }) => converter.values);
  if (modules[0].converter.jsonSchema) yield* compare("schema", undefined, ({ converter }) => converter.jsonSchema());
  const wires = fc.sample(inputOf(shape), { seed, numRuns: INPUTS });
  if (modules[0].found) {
    const accepted = wires.filter((wire) => modules[0].converter.decode(wire).ok).slice(0, OPENED);
    wires.push(...accepted.flatMap((wire) => futuresOf(wire).slice(0, 4)).map(({ changed }) => changed));
  }
  for (const wire of wires) yield* inReading(modules, frozenCopy(wire), compare, count);
  const values = fc.sample(valueOf(shape), { seed, numRuns: VALUES }).filter((value) => value !== NONE);
  for (const [kind, some] of Object.entries({ made: values, mixed: mixturesOf(shape, values) }))
    for (const value of some.map(frozenCopy))
      yield* compare(kind, value, ({ converter }) => ({
        wire: converter.toJs(value),
        isKnown: converter.isKnown(value),
      }));
}

/** What follows from a difference is not counted again. */
function* inReading(modules, wire, compare, count) {
  const results = modules.map(({ converter, found }) => {
    found?.splice(0);
    return attempt(() => converter.decode(wire));
  });
  const [before, after] = results;
  count("verdict");
  if (before.ok !== after.ok || before.threw !== after.threw)
    return yield { kind: "verdict", input: wire, before: withoutNotes(before), after: withoutNotes(after) };
  if (!before.ok) return yield* compare("issues", wire, (_, at) => results[at].issues);
  if (!(yield* compare("value", wire, (_, at) => results[at].value))) return;
  if (modules[0].found) yield* compare("onUnknown", wire, ({ found }) => found);
  yield* compare("isKnown", wire, ({ converter }, at) => converter.isKnown(results[at].value));
  yield* compare("written-back", wire, ({ converter }, at) => converter.toJs(results[at].value));
  const copy = frozenCopy(withoutNotes(before.value));
  yield* compare("copied", copy, ({ converter }) => ({ wire: converter.toJs(copy) }));
}

module.exports = { KINDS, differencesOf };
