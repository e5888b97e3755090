// Which of the members that fit an input may read it.
const { alternativesOf, attemptsAt } = require("./faults");
const { containerOf, partsOf, slotsOf } = require("./parts");

const isExact = ({ shape }) => shape.kind === "literal" || shape.kind === "undefined";
const takesAnything = ({ shape }) => ["unknown", "nonNullish", "object"].includes(shape.kind);

function preferring(test, alternatives) {
  return alternatives.some(test) ? alternatives.filter(test) : alternatives;
}

/** One member where the design names it, and several where it leaves the choice open. */
function choicesFor(shape, wire) {
  const fitting = attemptsAt(shape, wire).filter(({ faults }) => faults.length === 0);
  const derived = preferring((one) => one.shape.kind !== "codec", fitting);
  const narrow = preferring((one) => !takesAnything(one), preferring(isExact, derived));
  if (narrow.length < 2 || !narrow.every((one) => containerOf(one.shape))) return narrow;
  const counts = narrow.map((one) => declaredKeys(one.shape, wire));
  const best = narrow[counts.indexOf(Math.max(...counts))];
  return narrow.filter((one) => one === best || hasLiteralField(one.shape));
}

function declaredKeys(shape, wire) {
  if (Array.isArray(wire)) return 0;
  return partsOf(shape, wire).filter(({ key, type }) => type && Object.hasOwn(wire, key)).length;
}

function hasLiteralField(shape) {
  return slotsOf(shape).some(({ type }) => alternativesOf(type).every(isExact));
}

module.exports = { choicesFor };
