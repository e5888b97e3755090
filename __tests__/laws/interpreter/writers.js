// Which of the members that a value in the program is of may write it.
const { isDeepStrictEqual } = require("node:util");
const { once } = require("./once");
const { hasLiteralAgainst, overlap } = require("./overlap");
const { alternativesOf } = require("./parts");
const { containerInProgram, memberHolds, membersInProgram, partsInProgram, slotsInProgram } = require("./program");
const { bestOf, isCounted } = require("./ranking");
const { readScalar } = require("./scalars");
const { membersOf, shapesIn, typesIn } = require("./shapes");
const { PROGRAM, takesAnything } = require("./sides");
const { hasOnlyKeysOf, leavesGap } = require("./writing-gaps");

/** The records, anywhere in the union, that share the wire with other records. */
const recordsWithSiblings = once((union) =>
  [union, ...shapesIn(union).flatMap(typesIn)].flatMap((type) => {
    const shapes = alternativesOf(type).map(({ shape }) => shape);
    return shapes.filter((shape) => (shape.replaces ?? shape).kind === "record").length > 1 ? shapes : [];
  }),
);

const hasOnlyOtherKeys = (shape, value) =>
  shape.kind === "record" &&
  shape.indexes.length === 0 &&
  declaredKeys(shape, value) === 0 &&
  Object.keys(value).length > 0;

/** Whether a required field is absent from an object that has undeclared keys. */
function lacksField(shape, value) {
  const parts = shape.kind === "record" ? partsInProgram(shape, value) : [];
  return (
    parts.some((part) => part.field && !part.optional && part.value === undefined) &&
    Object.keys(value).some((key) => !parts.some((part) => part.key === key))
  );
}

/**
 * The members that hold the value. One `isDoubtful` if it may have to leave a part to a sibling: a `Catch` has a value
 * that the union names somewhere, a catch-all of keys has a sibling's key, or a record has an object with undeclared
 * keys that lacks a required field or has none of the record's keys.
 */
function holdersOf(union, value) {
  const isNamed = (part) =>
    shapesIn(union)
      .flatMap((shape) => shapesIn(shape.replaces ?? shape))
      .some((shape) => {
        if (shape.kind === "literal") return [shape.value, ...shape.spellings].includes(part);
        return (shape.kind === "template" || (shape.kind === "primitive" && shape.rules)) && readScalar(shape, part);
      });
  const catchesKeyOfSibling = (shape, part) =>
    shape.indexes?.some(({ key }) => key.kind === "catch") &&
    recordsWithSiblings(union).some((other) => other !== shape && declaredKeys(other.replaces ?? other, part) > 0);
  const isSure = (shape, part) =>
    shape.kind === "catch"
      ? !isNamed(part)
      : !(
          [hasOnlyOtherKeys, lacksField, catchesKeyOfSibling].some((test) => test(shape, part)) &&
          recordsWithSiblings(union).includes(shape)
        );
  return membersInProgram(union)
    .filter(({ shape }) => memberHolds(shape, value))
    .map((one) => ({ ...one, isDoubtful: !memberHolds(one.shape, value, isSure) }));
}

/** A literal comes first, then any other scalar or built-in, then a container, and last what takes anything. */
function writersFor(union, value, unknownKeys) {
  const holders = holdersOf(union, value);
  const priorityOf = ({ shape }) =>
    shape.kind === "literal" ? 0 : takesAnything(shape) ? 3 : containerInProgram(shape) ? 2 : 1;
  const turn = Math.min(...holders.map(priorityOf));
  const first = holders.filter((one) => priorityOf(one) === turn);
  if (turn !== 2) return first;
  const best = bestWriters(union, first, value, unknownKeys);
  const extraCondition = ({ shape, isDoubtful }) => isDoubtful || hasOnlyOtherKeys(shape, value);
  return [...best, ...(best.every(extraCondition) ? holders.filter((one) => priorityOf(one) === 3) : [])];
}

function declaredKeys(shape, value) {
  if (containerInProgram(shape) !== "record") return 0;
  return partsInProgram(shape, value).filter((part) => part.value !== undefined && isCounted(shape, part)).length;
}

/** How the rule in ranking.js judges a member that writes a value. */
function bestWriters(union, holders, value, unknownKeys) {
  const all = membersInProgram(union);
  function judgeAlone(one, isLoose) {
    const others = all.filter(
      ({ shape, member }) => member !== one.member && overlap(PROGRAM, one.shape, shape, isLoose),
    );
    const hasLiteral = others.some(({ shape }) => hasLiteralAgainst(PROGRAM, one.shape, shape));
    return {
      hasGap: leavesGap(one, others, value, { unknownKeys, hasLiteral, isLoose }),
      // Where undeclared keys are refused, the member that declares the value's keys must win.
      hasLiteral: hasLiteral && unknownKeys !== "reject",
      keys: declaredKeys(one.shape, value),
    };
  }
  // A record of optional fields that accounts for nothing does not pass a member that leaves a gap.
  function judge(one, isLoose) {
    const standing = judgeAlone(one, isLoose);
    const isBehind = (other) =>
      hasOnlyKeysOf(other.shape, one.shape, value) &&
      (isLoose || (!other.isDoubtful && judgeAlone(other, false).hasGap));
    return { ...standing, hasGap: standing.hasGap || (isLoose ? all : holders).some(isBehind) };
  }
  const hasCodec = shapesIn(union).some(({ kind }) => kind === "codec");
  return bestOf(holders, judge, hasCodec ? hasCodecForUnknown : undefined);
}

/** Beside a codec a tie does not go to the first member. It is settled only where two members differ in just this. */
function hasCodecForUnknown({ shape: one }, { shape: other }) {
  const partsOf = (shape) => [...slotsInProgram(shape), ...PROGRAM.restOf(shape)];
  const [ours, theirs] = [one, other].map(partsOf);
  const is = (kind, { type }) => membersOf(type).length > 0 && membersOf(type).every((member) => member.kind === kind);
  if (one.kind !== other.kind || ours.length !== theirs.length) return false;
  const differing = ours.map((part, at) => [part, theirs[at]]).filter(([part, twin]) => !isDeepStrictEqual(part, twin));
  return (
    differing.length > 0 &&
    differing.every(([part, twin]) => part.key === twin.key && is("codec", part) && is("unknown", twin))
  );
}

module.exports = { holdersOf, writersFor };
