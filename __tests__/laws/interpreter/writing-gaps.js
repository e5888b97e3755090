// The parts of a value that a member would write without accounting for them.
const { faultsOf } = require("./faults");
const { hasOneForm } = require("./members");
const { overlap } = require("./overlap");
const { isRecord, own } = require("./parts");
const { someSharedPlace } = require("./places");
const {
  containerInProgram,
  convertsInWriting,
  indexFor,
  keepsItsRules,
  mayBeAbsent,
  memberHolds,
  membersInProgram,
  partsInProgram,
  slotsInProgram,
} = require("./program");
const { keepsEntry } = require("./ranking");
const { membersOf, shapesIn, typesIn } = require("./shapes");
const { PROGRAM, takesAnything } = require("./sides");

const BUILT_INS = ["date", "bigint", "encoded", "set", "map"];

const namesOf = (record) => slotsInProgram(record).map(({ key }) => key);
const wireKeysOf = ({ fields }) => fields.flatMap(({ keys }) => keys);
const definedKeys = (value) => Object.keys(value).filter((key) => value[key] !== undefined);
const recordsIn = (type) => membersInProgram(type).filter(({ shape }) => containerInProgram(shape) === "record");

/** A key that none of our records declares and one of theirs converts. Under "strip" and "reject", to declare it is enough. */
function hasUnseenKey(ourType, theirType, value, isLoose, unknownKeys) {
  const ours = recordsIn(ourType).map(({ shape }) => shape);
  if (!isRecord(value) || ours.length === 0) return false;
  const isClosed = ({ kind, indexes }) => kind === "record" && indexes.length === 0;
  if (!isLoose && !ours.every(isClosed)) return false;
  const keys = (isLoose ? Object.keys(value) : definedKeys(value)).filter(
    (key) => !ours.some((record) => namesOf(record).includes(key) || indexFor(record, key)?.key.type === "string"),
  );
  if (unknownKeys === "reject" && keys.length > 0 && membersOf(theirType).some(takesAnything)) return true;
  const matters = (type) => unknownKeys !== "keep" || convertsInWriting(type);
  const isConverted = ({ shape, member }, key) => {
    const slot = slotsInProgram(shape).find((one) => one.key === key);
    if (!slot)
      return (shape.indexes ?? []).some((one) => (isLoose || one === indexFor(shape, key)) && matters(one.type));
    const isDisplaced = ours.some((record) => record.fields && wireKeysOf(record).includes(key));
    const isRenamed = slot.field ? slot.field.keys[0] !== key : isLoose;
    return member.kind !== "record" || isRenamed || isDisplaced || matters(slot.type);
  };
  return recordsIn(theirType).some(
    (twin) =>
      ours.some((record) => overlap(PROGRAM, record, twin.shape, isLoose)) &&
      keys.some((key) => isConverted(twin, key)),
  );
}

/** A built-in that theirs converts, and ours would pass on as `unknown` or as a record. */
function passesBuiltInOn(ourType, theirType, value, isLoose) {
  const isBuiltIn = (shape) =>
    BUILT_INS.includes(shape.kind) &&
    (containerInProgram(shape)
      ? containerInProgram(shape) === PROGRAM.containerOfValue(value)
      : memberHolds(shape, value));
  const ours = membersOf(ourType);
  const passesOn = (shape) => takesAnything(shape) || (shape.kind === "record" && memberHolds(shape, value));
  return membersOf(theirType).some(isBuiltIn) && ours.some(passesOn) && (isLoose || !ours.some(isBuiltIn));
}

/** An entry, its own or that of one of `others`, under the wire key of one of the member's fields, which it could not write. */
function hasDisplacedEntry(member, others, value, isLoose) {
  if (member.kind !== "record") return false;
  const keys = wireKeysOf(member).filter((key) => !namesOf(member).includes(key));
  if (member.indexes.length === 0) return keepsEntry(others, value, keys, isLoose);
  return keys.some((key) => own(value, key) !== undefined);
}

/** Strictly, only a member or a field that needs no conversion and does not recur is held to its rules. */
function breaksRules(member, value, isLoose) {
  const isRuled = (type) => shapesIn(type).some(({ rules }) => rules);
  const recurs = (type) => shapesIn(type).some((shape) => typesIn(shape).some((one) => shapesIn(one).includes(shape)));
  const isRefused = (type, part) => isRuled(type) && hasOneForm(type) && faultsOf(type, part).length > 0;
  if (!isRuled(member)) return false;
  const fields = member.kind === "record" ? partsInProgram(member, value).filter(({ field }) => field) : [];
  const parts = [{ type: member, value }, ...fields.filter((part) => part.value !== undefined)];
  if (isLoose)
    return !memberHolds(member, value, keepsItsRules) || parts.some((part) => isRefused(part.type, part.value));
  return (
    !memberHolds(member, value, keepsItsRules) &&
    parts.some((part) => isRefused(part.type, part.value) && !recurs(part.type) && !(part.key in Object.prototype))
  );
}

/**
 * `others` are the members that no tag tells from `shape`. The keys at the top are counted anyway, so they are gaps
 * only for a member that `hasLiteral`, which would win before they are counted.
 */
function leavesGap({ shape }, others, value, { unknownKeys, hasLiteral, isLoose }) {
  const isUnseen = (ours, theirs, part) => hasUnseenKey(ours, theirs, part, isLoose, unknownKeys);
  const isGap = ({ type: ours }, { type: theirs }, part) =>
    isUnseen(ours, theirs, part) || passesBuiltInOn(ours, theirs, part, isLoose);
  return (
    hasDisplacedEntry(shape, hasLiteral && !isLoose ? [] : others.map((other) => other.shape), value, isLoose) ||
    breaksRules(shape, value, isLoose) ||
    others.some(
      (other) =>
        (hasLiteral && isUnseen(shape, other.member, value)) ||
        someSharedPlace(PROGRAM, shape, other.shape, value, isLoose, isGap),
    )
  );
}

/** Whether `shape` is a record of optional fields, and the value has none of its keys and some of `other`'s. */
function hasOnlyKeysOf(other, shape, value) {
  const hasSome = (record) => namesOf(record).some((name) => own(value, name) !== undefined);
  const isOptional = shape.kind === "record" && shape.indexes.length === 0 && slotsInProgram(shape).every(mayBeAbsent);
  return isOptional && !hasSome(shape) && hasSome(other);
}

module.exports = { hasOnlyKeysOf, leavesGap };
