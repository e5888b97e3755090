// What a member does not take because of the other members of its union.
const { casesAmong, catchesKeys } = require("./members");
const { once } = require("./once");
const { overlap } = require("./overlap");
const { alternativesOf, containerOf, isIn, isRecord, own, partsOf, slotsOf, withoutNulls } = require("./parts");
const { readScalar } = require("./scalars");
const { membersOf, shapesIn } = require("./shapes");
const { WIRE } = require("./sides");

/** Thrown for an input on which the design is silent. */
class Unsettled extends Error {}

const opened = once((type) =>
  alternativesOf(type).flatMap(({ shape }) => (shape.replaces ? membersOf(shape.replaces) : [shape])),
);
const slotsAt = (shapes, key) => shapes.flatMap(slotsOf).filter((slot) => (slot.keys ?? [slot.key]).includes(key));
const isNamed = (shape, value) => (shape.kind === "literal" || shape.kind === "template") && !!readScalar(shape, value);
const holdsCatch = once((shape) => shapesIn(shape).some(({ kind }) => kind === "catch"));
const isRuled = ({ kind, rules }) => kind === "primitive" && !!rules;

function faultsBesideSiblings(member, all, wire) {
  const siblings = all.filter((other) => other !== member);
  if (!containerOf(member)) return isOfCodec(member, siblings, wire) ? [{ path: [] }] : [];
  if (!isIn(containerOf(member), wire)) return [];
  const cases = siblings.flatMap(opened).filter(({ kind }) => kind === member.kind);
  const records = siblings.filter(({ kind }) => kind === "record");
  if (isMeantForSibling(member, cases, wire) && siblings.some((other) => isFormerValueOf(other, wire)))
    throw new Unsettled("release 0.1.0 may have written this for a codec's value");
  const paths = [
    ...cases.flatMap((other) => knownTags(member, other, wire)),
    ...(isMeantForSibling(member, cases, wire) ? [[]] : []),
    ...(hasKeyOfCase(member, siblings, wire) ? [[]] : []),
    ...missingFields(member, records, wire),
  ];
  return paths.map((path) => ({ path, optional: true }));
}

/** Whether the codec refuses the input, though that has each field of the record that the codec replaces. */
function isFormerValueOf(codec, wire) {
  const hasField = ({ name, type }) => readScalar(type, own(wire, name));
  return codec.replaces?.kind === "record" && codec.replaces.fields.every(hasField) && !readScalar(codec, wire);
}

/** A bare catch-all does not take what would pass for a codec's value. */
function isOfCodec({ kind, form }, siblings, wire) {
  const values = siblings.flatMap(({ replaces }) => (replaces ? membersOf(replaces) : []));
  return (kind === "catch" || form === "open") && values.some((one) => one.kind === "literal" && one.value === wire);
}

/** A record of optional fields does not take an object that has none of its keys and some of a sibling's. */
function isMeantForSibling(member, cases, wire) {
  const isUndefined = ({ kind }) => kind === "undefined";
  const mayBeAbsent = ({ optional, type, fallback }) =>
    optional || !!fallback || membersOf(type).some((one) => isUndefined(one) || one.kind === "unknown");
  if (member.kind !== "record" || member.indexes.length > 0 || !member.fields.every(mayBeAbsent)) return false;
  const isThere = ({ keys }) => keys.some((key) => own(wire, key) !== undefined);
  return (
    !member.fields.some(isThere) &&
    cases.some(({ fields }) => fields.some((field) => !membersOf(field.type).every(isUndefined) && isThere(field)))
  );
}

/** A catch-all of keys takes no object with a key that a sibling declares. A codec may keep the program's names. */
function hasKeyOfCase(member, siblings, wire) {
  if (!catchesKeys(member, siblings)) return false;
  const isOurs = (key) => member.fields.some(({ keys }) => keys.includes(key));
  const isThere = (one) =>
    one.fields.some(
      ({ name, keys, type }) =>
        !membersOf(type).every(({ kind }) => kind === "undefined") &&
        [...keys, ...(siblings.includes(one) ? [] : [name])].some(
          (key) => !isOurs(key) && own(wire, key) !== undefined,
        ),
    );
  if (!casesAmong(siblings).some(isThere)) return false;
  if (member.fields.length > 0) throw new Unsettled("a field that both have may rule the sibling out");
  return true;
}

/** A required field that takes `undefined` must be present if the input has a key that only a sibling declares. */
function missingFields(member, siblings, wire) {
  if (member.kind !== "record") return [];
  const absent = partsOf(member, wire).filter(
    ({ field, key }) => field && mustBePresent(field) && !Object.hasOwn(withoutNulls(member, wire), key),
  );
  const isClaimed = (isLoose) => siblings.some((sibling) => claims(sibling, member, wire, isLoose));
  if (absent.length === 0 || !isClaimed(true)) return [];
  if (!isClaimed(false))
    throw new Unsettled("a tag may rule the sibling out, or the key may not be the sibling's alone");
  return absent.map(({ key }) => [key]);
}

function mustBePresent({ optional, fallback, type }) {
  const kinds = alternativesOf(type).map(({ shape }) => shape.kind);
  const takesUndefined = kinds.includes("unknown") || kinds.includes("undefined");
  return !optional && !fallback && takesUndefined && kinds.some((kind) => kind !== "undefined");
}

/** Whether the input has a key that `sibling` declares and `member` does not, and no tag rules `sibling` out. */
function claims(sibling, member, input, isLoose) {
  const wire = isLoose ? input : withoutNulls(sibling, input);
  const isOurs = (key) =>
    member.fields.some(({ keys }) => keys.includes(key)) ||
    (!isLoose && partsOf(member, wire).some((part) => part.key === key && part.type));
  const isTheirs = ({ keys, type }) =>
    (isLoose || membersOf(type).some(({ kind }) => kind !== "undefined")) &&
    keys.some((key) => own(wire, key) !== undefined && !isOurs(key));
  // A tag is a field of both. Loosely, only a required field of literals is a tag, and only where the input has another value there.
  const rulesOut = ({ keys, type, optional, fallback }) => {
    const shapes = alternativesOf(type).map(({ shape }) => shape);
    const tag = own(input, keys.find((key) => Object.hasOwn(input, key)) ?? keys[0]);
    const isTag = shapes.every(({ kind }) => kind === "literal" || (!isLoose && kind === "undefined"));
    const isShared = keys.some((key) => member.fields.some((field) => field.keys.includes(key)));
    if (!isShared || !isTag || shapes.some((shape) => readScalar(shape, tag))) return false;
    const isRequired = !optional && !fallback;
    return isLoose ? isRequired && keys.length === 1 && tag !== undefined : isRequired || tag !== undefined;
  };
  // A `Catch` leaves values to its siblings, and so may rule one out at any depth.
  if (!isLoose && [member, sibling].some(holdsCatch)) return false;
  return sibling.fields.some(isTheirs) && overlap(WIRE, member, sibling, isLoose) && !sibling.fields.some(rulesOut);
}

/** Law 3: a `Catch` does not take what a case that no other tag tells apart names in the same place. */
function knownTags(member, other, wire) {
  const hits = holdsCatch(member) ? hitsIn([member], [other], wire) : [];
  if (hits.length === 0 || haveOtherTags(member, other)) return [];
  if (hits.some(({ isPlain }) => !isPlain) || countTagPlaces([member], [other]) > 1)
    throw new Unsettled("one of several places may be the tag");
  return hits.map(({ path }) => path);
}

/** The places of `wire` where only a `Catch` of `members` takes what `others` name. */
function hitsIn(members, others, wire) {
  if (others.length === 0 || (!isRecord(wire) && !Array.isArray(wire))) return [];
  return Object.keys(wire).flatMap((text) => {
    const key = Array.isArray(wire) ? Number(text) : text;
    const slots = [members, others].map((shapes) => slotsAt(shapes, key));
    const [ours, theirs] = slots.map((found) => found.flatMap(({ type }) => opened(type)));
    const isPlain =
      members.length + others.length === 2 &&
      slots.flat().every(({ keys = [] }) => keys.length < 2) &&
      slots[0].every(({ type }) => membersOf(type).every(({ kind }) => kind !== "unboxed"));
    const value = wire[key];
    // These stand under another key, and are our field in the program or under a later key of ours.
    const isTwin = ({ name, keys }) =>
      slots[0].some((slot) => slot.name === name || slot.keys?.some((one) => keys.includes(one)));
    const namesakes = others
      .flatMap(slotsOf)
      .filter((slot) => slot.name !== undefined && !slot.keys.includes(key) && isTwin(slot));
    const isNamesake = (one) => one.kind === "literal" && [one.value, ...one.spellings].includes(value);
    if (
      ours.some(({ kind }) => kind === "catch") &&
      namesakes.some(({ type }) =>
        opened(type).some((one) => isNamesake(one) || isNamed(one, value) || containerOf(one)),
      )
    )
      return [{ path: [key], isPlain: false }];
    // In the program a field of that name is the same place, and so is each place inside it.
    if (
      hitsIn(
        ours,
        namesakes.flatMap(({ type }) => opened(type)),
        value,
      ).length > 0
    )
      return [{ path: [key], isPlain: false }];
    const takers = ours.filter(
      (one) => !containerOf(one) && one.kind !== "class" && one.kind !== "unboxed" && readScalar(one, value),
    );
    const passesFor = (one) =>
      one.kind === "literal" && one.value === value && !(members[0].label && members[0].fields[0].keys.includes(key));
    // Only a lone `Catch` yields to a primitive with rules.
    const isRange = (one) =>
      isRuled(one) && readScalar(one, value) && ours.every(({ kind }) => kind === "catch" || kind === "undefined");
    const isHit =
      takers.some(({ kind }) => kind === "catch") &&
      theirs.some((one) => isNamed(one, value) || passesFor(one) || isRange(one));
    if (isHit)
      return takers.some((one) => isNamed(one, value)) && isPlain
        ? []
        : [{ path: [key], isPlain: isPlain && takers.length === 1 }];
    return hitsIn(ours, theirs, value).map((hit) => ({ path: [key, ...hit.path], isPlain: isPlain && hit.isPlain }));
  });
}

function haveOtherTags(member, other) {
  const spellingsOf = ({ type, optional, fallback, keys = [] }) =>
    !optional &&
    !fallback &&
    keys.length < 2 &&
    membersOf(type).length > 0 &&
    membersOf(type).every(({ kind }) => kind === "literal")
      ? membersOf(type).flatMap(({ spellings }) => spellings)
      : undefined;
  return slotsOf(member).some((slot) => {
    const [ours, theirs] = [slot, ...slotsAt([other], slot.key)].map(spellingsOf);
    return ours && theirs && !ours.some((value) => theirs.includes(value));
  });
}

/** The places where both have a literal, a pattern or a `Catch`. */
function countTagPlaces(members, others, depth = 0) {
  const keys = new Set(members.flatMap(slotsOf).flatMap((slot) => slot.keys ?? [slot.key]));
  return [...keys].reduce((count, key) => {
    const sides = [members, others].map((shapes) => [
      ...new Set(slotsAt(shapes, key).flatMap(({ type }) => opened(type))),
    ]);
    const isTag = sides.every((shapes) =>
      shapes.some((one) => ["literal", "template", "catch"].includes(one.kind) || isRuled(one)),
    );
    return count + Number(isTag) + (depth < 4 ? countTagPlaces(...sides, depth + 1) : 0);
  }, 0);
}

module.exports = { Unsettled, faultsBesideSiblings };
