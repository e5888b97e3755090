// How the rule in ranking.js judges a member that reads an input.
const { hasLiteralAgainst, overlap } = require("./overlap");
const { alternativesOf, containerOf, own, partsOf, withoutNulls } = require("./parts");
const { someSharedPlace } = require("./places");
const { bestOf, isCounted, keepsEntry } = require("./ranking");
const { readScalar } = require("./scalars");
const { WIRE } = require("./sides");

/** Loosely, it is enough that the type takes some value of that kind as it is. */
function takesAsItIs(type, wire, isLoose) {
  const kindOf = (value) => (value === null ? "null" : typeof value);
  const kindsOf = (shape) => (shape.kind === "literal" ? shape.spellings.map(kindOf) : WIRE.kindsOf(shape));
  return alternativesOf(type).some(
    ({ shape }) =>
      !["bigint", "codec"].includes(shape.kind) &&
      !containerOf(shape) &&
      (isLoose ? kindsOf(shape).includes(kindOf(wire)) : readScalar(shape, wire)),
  );
}

/** A number that is read as a `bigint`, or `null` that is read as absent, where `other` takes it as it is. */
function leavesGap(member, other, wire, isLoose) {
  const readsBigint = ({ type }, part) =>
    alternativesOf(type).some(({ shape }) => shape.kind === "bigint") && !takesAsItIs(type, part, !isLoose);
  const isGap = (ours, theirs, part) =>
    (part === null ? ours.readsNull : typeof part === "number" && readsBigint(ours, part)) &&
    takesAsItIs(theirs.type, part, isLoose);
  return someSharedPlace(WIRE, member, other, wire, isLoose, isGap);
}

/** Loosely, a later key of a field counts beside an earlier one. */
function declaredKeys(member, input, isLoose) {
  if (Array.isArray(input)) return 0;
  const wire = withoutNulls(member, input);
  const isSpare = (key) => isLoose && member.fields?.some(({ keys }) => keys.includes(key));
  const counts = (part) => (part.type ? isCounted(member, part) : isSpare(part.key));
  return partsOf(member, wire).filter((part) => counts(part) && own(wire, part.key) !== undefined).length;
}

/** The undeclared keys that a record puts out of sight: the names of its renamed fields, and loosely those of its siblings'. */
function hiddenKeys(member, union, isLoose) {
  if (member.kind !== "record") return [];
  const records = isLoose ? alternativesOf(union).map(({ shape }) => shape) : [member];
  const names = records.flatMap(({ fields = [], label }) => [...fields, ...(isLoose && label ? [label] : [])]);
  const isOwn = (name) => member.fields.some(({ keys }) => (isLoose ? keys[0] === name : keys.includes(name)));
  return names.map(({ name }) => name).filter((name) => !isOwn(name));
}

/** `fitting` are alternatives of `union`, all records or all arrays. */
function bestReaders(union, fitting, wire) {
  return bestOf(fitting, ({ shape }, isLoose) => {
    const others = alternativesOf(union)
      .map((one) => one.shape)
      .filter((other) => other !== shape && overlap(WIRE, shape, other, isLoose));
    const hasLiteral = others.some((other) => hasLiteralAgainst(WIRE, shape, other));
    const hidesEntry = (isLoose || !hasLiteral) && keepsEntry(others, wire, hiddenKeys(shape, union, isLoose), isLoose);
    return {
      hasGap: hidesEntry || others.some((other) => leavesGap(shape, other, wire, isLoose)),
      hasLiteral,
      keys: declaredKeys(shape, wire, isLoose),
    };
  });
}

module.exports = { bestReaders, declaredKeys };
