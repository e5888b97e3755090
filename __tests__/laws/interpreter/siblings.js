// What a member does not take because of the other members of its union.
const { once } = require("./once");
const { alternativesOf, containerOf, isIn, isRecord, own, slotsOf } = require("./parts");
const { readScalar } = require("./scalars");
const { membersOf, shapesIn } = require("./shapes");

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
  const paths = [
    ...cases.flatMap((other) => knownTags(member, other, wire)),
    ...(isMeantForSibling(member, cases, wire) ? [[]] : []),
  ];
  return paths.map((path) => ({ path, optional: true }));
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
