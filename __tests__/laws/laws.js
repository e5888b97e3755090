// Holds the converter of one model to the laws and to the interpreter.
const assert = require("node:assert/strict");
const { isDeepStrictEqual } = require("node:util");
const fc = require("fast-check");
const { converterOf } = require("./converter-of");
const { choicesFor, fittingAt, knownAnswers } = require("./interpreter/choice");
const { isChosenWriting } = require("./interpreter/chosen-writing");
const { faultsOf } = require("./interpreter/faults");
const { hasOneForm, valuesOf } = require("./interpreter/members");
const { isPlain } = require("./interpreter/program");
const { STASH, isRoundTrip, isSame } = require("./interpreter/round-trip");
const { shapeOf } = require("./interpreter/shapes");
const { Unsettled } = require("./interpreter/siblings");
const { holdersOf, writersFor } = require("./interpreter/writers");
const { frozenCopy } = require("./model/frozen");
const { inputOf } = require("./model/inputs");
const { mixturesOf } = require("./model/mixtures");
const { printModule } = require("./model/print");
const { NONE, valueOf } = require("./model/values");
const { checkOpen } = require("./open-laws");
const { checkValue, show } = require("./writing-laws");

const INPUTS = 40;
const VALUES = 12;
const OPENED = 8;

/** Calls `count` with what became of the type, and of each input. */
function checkModel(model, seed, count) {
  const source = printModule(model, { isShared: seed % 3 === 0, isLarge: seed % 5 === 0 });
  const { converter, code = "compiled" } = about(
    () => source,
    () => converterOf(source),
  );
  count(code);
  if (!converter) return;
  const shape = shapeOf(model);
  const subject = { source, converter, shape, options: model.options };
  about(
    () => source,
    () => assert.deepEqual(converter.values, valuesOf(shape)),
  );
  const wires = fc.sample(inputOf(shape), { seed, numRuns: INPUTS }).map(frozenCopy);
  const { maxDepth, ...unlimited } = model.options;
  const deep = maxDepth && converterOf(printModule({ ...model, options: unlimited })).converter;
  for (const wire of wires) {
    // What is too deep for one member may go to a sibling, of which the interpreter knows nothing.
    const value = deep && converter.fromJs(wire);
    if (value !== undefined && deep && !isDeepStrictEqual(value, deep.fromJs(wire))) count("too deep");
    else tryInput(subject, wire, count);
  }
  const accepted = wires.filter((wire) => converter.decode(wire).ok).slice(0, OPENED);
  if (seed % 2 === 0)
    about(
      () => source,
      () => checkOpen(model, converter, accepted, count, seed % 4 === 0),
    );
  if (maxDepth) return;
  const values = fc
    .sample(valueOf(shape), { seed, numRuns: VALUES })
    .filter((value) => value !== NONE)
    .map(frozenCopy);
  for (const value of [...values, ...mixturesOf(shape, values).map(frozenCopy)]) tryChoice(subject, value, count);
  for (const value of values)
    about(
      () => `${source}\nValue: ${show(value)}`,
      () => unlessUnsettled(() => checkValue(subject, value, count)),
    );
}

/** `subject` is a `converter` with its `source`, its `shape` and its `options`. */
function tryInput({ source, converter, shape, options }, wire, count) {
  const outcome = about(
    () => `${source}\nInput: ${show(wire)}`,
    () => checkInput(converter, shape, options, wire),
  );
  count(outcome);
  if (outcome === "accepted" && Object(wire) === wire && fittingAt(shape, wire).length > 1)
    count(choicesFor(shape, wire).length === 1 ? "reader named" : "reader left open");
}

/** A value is written by the member that the rule names, and what was written is read by the one that it names then. */
function tryChoice({ source, converter, shape, options }, value, count) {
  const { unknownKeys = "keep" } = options;
  function check() {
    const wire = converter.toJs(value);
    assert(
      isChosenWriting(shape, value, wire, unknownKeys),
      `written by another member than the rule names, as ${show(wire)}`,
    );
    if (Object(value) === value && holdersOf(shape, value).length > 1)
      count(writersFor(shape, value, unknownKeys).length === 1 ? "writer named" : "writer left open");
    if (isWireData(wire)) checkInput(converter, shape, options, frozenCopy(wire));
  }
  about(
    () => `${source}\nValue: ${show(value)}`,
    () => unlessUnsettled(check),
  );
}

/** A member may have passed a built-in or a stash on under a key that it does not declare. */
function isWireData(wire) {
  if (Object(wire) !== wire) return typeof wire !== "bigint";
  if (STASH in wire) return false;
  return (Array.isArray(wire) || isPlain(wire)) && Object.values(wire).every(isWireData);
}

function unlessUnsettled(check) {
  try {
    return check();
  } catch (error) {
    if (error instanceof Unsettled) return "unsettled";
    throw error;
  }
}

function about(subject, check) {
  try {
    return check();
  } catch (cause) {
    throw new Error(`${cause.message}\n${subject()}`, { cause });
  }
}

function hasStash(value) {
  return Object(value) === value && (STASH in value || Object.values(value).some(hasStash));
}

function checkInput(converter, shape, options, wire) {
  const result = converter.decode(wire);
  checkAgreement(converter, wire, result);
  if (!result.ok && isPastMaxDepth(wire, options)) return "too deep";
  return unlessUnsettled(() => {
    const faults = faultsOf(shape, wire);
    if (result.ok) assert.deepEqual(faults, [], `accepted as ${show(result.value)}`);
    if (result.ok) checkReading(converter, shape, options, wire, result.value);
    else checkIssues(result.issues, faults);
    return result.ok ? "accepted" : "refused";
  });
}

/** A pass through a cycle of types goes into the input by at least one level. */
function isPastMaxDepth(wire, { maxDepth = 1000 }) {
  const depthOf = (value) => 1 + (Object(value) === value ? Math.max(0, ...Object.values(value).map(depthOf)) : 0);
  return depthOf(wire) >= maxDepth;
}

function checkAgreement({ fromJs, parse, "~standard": standard }, wire, { ok, value, issues }) {
  assert.deepEqual(fromJs(wire), value, "fromJs and decode differ");
  assert.deepEqual(standard.validate(wire), ok ? { value } : { issues }, "~standard and decode differ");
  if (ok) return assert.deepEqual(parse(wire), value, "parse and decode differ");
  assert.throws(() => parse(wire), { name: "TypeError", issues });
  assert(issues.length > 0 && issues.length <= 100, `${issues.length} issues`);
  for (const { message } of issues) assert.match(message, /^.{1,299}$/);
}

function checkReading({ toJs, isKnown }, shape, options, wire, value) {
  const back = toJs(frozenCopy(value));
  assert(isRoundTrip(shape, wire, value, back), `read as ${show(value)}\nand written as ${show(back)}`);
  assert(!hasStash(back), `written as ${show(back)}`);
  assert(knownAnswers(shape, wire).includes(isKnown(value)), `isKnown is ${isKnown(value)}`);
  if (hasOneForm(shape))
    assert(Object.is(value, wire) && Object.is(toJs(wire), wire), "copied with nothing to convert");
}

function checkIssues(issues, faults) {
  const said = `refused with ${show(issues.map(({ message }) => message))}, for faults at ${show(faults)}`;
  const paths = issues.map(({ path }) => path);
  assert(
    paths.every((path) => faults.some((fault) => isSame(fault.path, path))),
    said,
  );
  const expected = faults.slice(0, 100).map(({ path }) => path);
  if (!faults.some(({ optional }) => optional)) assert(isSame(paths, expected), said);
}

module.exports = { checkModel, tryChoice, tryInput };
