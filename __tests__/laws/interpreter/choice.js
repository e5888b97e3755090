// Which of the members that fit an input may read it.
const { attemptsAt } = require("./faults");
const { hasOneForm, isCatchAll } = require("./members");
const { alternativesOf, containerOf, partsOf, wireAt } = require("./parts");
const { bestReaders, declaredKeys } = require("./reading-rank");
const { membersOf } = require("./shapes");
const { takesAnything } = require("./sides");

const isExact = ({ shape }) => shape.kind === "literal" || shape.kind === "undefined";
const isWide = ({ shape }) => takesAnything(shape);

function preferring(test, alternatives) {
  return alternatives.some(test) ? alternatives.filter(test) : alternatives;
}

const fittingAt = (shape, wire) => attemptsAt(shape, wire).filter(({ faults }) => faults.length === 0);

/** A built-in yields to a primitive, bytes to any other built-in, and a `Catch` of strings to all of them. */
function priorityOf({ shape: { kind, global, type } }) {
  if (kind === "catch" && type !== "string") return 0.5;
  if (kind === "encoded") return global === "URL" ? 1 : 2;
  return { date: 1, bigint: 1, catch: 3 }[kind] ?? 0;
}

/** Beside a codec, a record of optional fields that declares none of an object's keys leaves it to any known member. */
function withoutYielding(union, fitting, wire) {
  const all = alternativesOf(union);
  if (!all.some(({ shape }) => shape.kind === "codec") || all.some(isWide)) return fitting;
  const mayBeAbsent = ({ optional, fallback, type }) =>
    optional || fallback || membersOf(type).some(({ kind }) => kind === "undefined" || kind === "unknown");
  const yields = ({ shape }) =>
    shape.kind === "record" &&
    Object.keys(wire).length > 0 &&
    shape.indexes.length === 0 &&
    shape.fields.every(mayBeAbsent) &&
    declaredKeys(shape, wire) === 0;
  const others = fitting.filter((one) => !yields(one));
  return others.some(({ shape, boxes }) => !isCatchAll(boxes[0] ?? shape, union)) ? others : fitting;
}

/** One member where the rule names it, and several in a corner that it leaves open. */
function choicesFor(shape, wire) {
  const fitting = withoutYielding(shape, preferring(isExact, fittingAt(shape, wire)), wire);
  const isKnown = (one) =>
    one.shape.kind !== "codec" &&
    ((one.shape.form === "plain" && one.boxes.length === 0) || !isCatchAll(one.boxes[0] ?? one.shape, shape));
  const codecs = fitting.filter((one) => one.shape.kind === "codec");
  const derived =
    codecs.length === 0 || fitting.some(isExact)
      ? preferring((one) => one.shape.kind !== "codec", fitting)
      : fitting.some(isKnown)
        ? fitting.filter((one) => isKnown(one) || (one.shape.kind !== "codec" && containerOf(one.shape)))
        : codecs;
  const narrow = preferring((one) => !isWide(one), derived);
  if (!narrow.every((one) => containerOf(one.shape)))
    return narrow.filter((one) => priorityOf(one) === Math.min(...narrow.map(priorityOf)));
  return bestReaders(shape, narrow, wire);
}

/** Whether two members of some union on the way could have written `wire`. */
function hasTwoWriters(shape, wire) {
  const fitting = fittingAt(shape, wire).filter((one) => one.shape.kind !== "catch");
  const writers = fitting.filter((one) => !(one.shape.kind === "bigint" && typeof wire === "number"));
  if (writers.length !== 1) return writers.length > 1;
  const parts = containerOf(writers[0].shape) ? partsOf(writers[0].shape, wire) : [];
  const isAnyKey =
    writers[0].shape.kind === "map" && !Array.isArray(wire) && alternativesOf(writers[0].shape.key).length > 1;
  // An optional item writes `undefined`, and so does a box of it.
  const isAbsentOrBoxed = (part) =>
    part.optional &&
    wireAt(part, wire) === undefined &&
    fittingAt(part.type, undefined).some((one) => one.boxes.length > 0);
  return (
    isAnyKey ||
    parts.some((part) => part.type && (isAbsentOrBoxed(part) || hasTwoWriters(part.type, wireAt(part, wire))))
  );
}

/** The answers that `isKnown` may give for what was read from `wire`. */
function knownAnswers(root, wire) {
  const readers = choicesFor(root, wire);
  // Beside a codec a tie in writing goes another way. Where neither member converts, no note says which one read.
  const isPlain = ({ shape, boxes }) => boxes.length === 0 && containerOf(shape) && hasOneForm(shape);
  const isOpen = readers.some(isPlain) && membersOf(root).some(({ kind }) => kind === "codec");
  const members = isOpen ? [...readers, ...fittingAt(root, wire).filter(isPlain)] : readers;
  return members.map(({ shape, boxes }) => !isCatchAll(boxes[0] ?? shape, root));
}

module.exports = { choicesFor, fittingAt, hasTwoWriters, knownAnswers };
