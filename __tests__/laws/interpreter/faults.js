// Which inputs a shape takes, and where the others are wrong.
const { containerOf, isIn, isKeyedByText, keysFor, own, partsOf, slotsOf } = require("./parts");
const { readScalar } = require("./scalars");
const { membersOf } = require("./shapes");

/** Thrown for an input on which the design is silent. */
class Unsettled extends Error {}

const HERE = [{ path: [] }];
const under = (key, faults) => faults.map((fault) => ({ ...fault, path: [key, ...fault.path] }));

/** A union's members as the wire shows them, each with the `Unboxed` cases that it is the payload of. */
function alternativesOf(shape, boxes = []) {
  return membersOf(shape).flatMap((member) =>
    member.kind === "unboxed" ? alternativesOf(member.payload, [...boxes, member]) : [{ shape: member, boxes }],
  );
}

/** The alternatives, each with the faults that it finds in `wire`. */
function attemptsAt(shape, wire) {
  const alternatives = alternativesOf(shape);
  const all = alternatives.map((alternative) => alternative.shape);
  return alternatives.map((one) => ({
    ...one,
    faults: [...knownTags(one.shape, all, wire), ...faultsOfMember(one.shape, wire)],
  }));
}

/** In declared order. A fault is `optional` where the design lets another member's be reported in its place. */
function faultsOf(shape, wire) {
  const attempts = attemptsAt(shape, wire);
  if (attempts.some(({ faults }) => faults.length === 0)) return [];
  const chosen = attempts.filter((one) => containerOf(one.shape) && isIn(containerOf(one.shape), wire));
  if (chosen.length === 0) return HERE;
  if (chosen.length === 1) return chosen[0].faults;
  const faults = chosen.flatMap((one) => [...one.faults, ...wrongElements(one.shape, wire)]);
  return faults.map((fault) => ({ ...fault, optional: true }));
}

/** An array's tag is looked at before its length. */
function wrongElements(shape, wire) {
  if (shape.kind !== "tuple" || partsOf(shape, wire)) return [];
  return slotsOf(shape).flatMap(({ key, type }) => under(key, faultsOf(type, wire[key])));
}

function faultsOfMember(shape, wire) {
  if (!containerOf(shape)) return readScalar(shape, wire) ? [] : HERE;
  const parts = partsOf(shape, wire);
  if (!parts) return HERE;
  const faults = parts.flatMap(({ key, type, optional }) => {
    if (!type) return shape.unknownKeys === "reject" ? under(key, HERE) : [];
    return optional && own(wire, key) === undefined ? [] : under(key, faultsOf(type, own(wire, key)));
  });
  if (shape.kind !== "map") return faults;
  const wrongKeys = wrongKeysOf(shape, wire);
  return wrongKeys.length === 0 ? faults : [...wrongKeys, ...faults].map((fault) => ({ ...fault, optional: true }));
}

/** The keys that a `Map` does not take, or has had already. */
function wrongKeysOf(map, wire) {
  const isText = isKeyedByText(map);
  const entries = isText
    ? Object.keys(wire).map((text) => [text, keysFor(map.key, text).slice(-1)])
    : wire.map((pair, at) => [at, Array.isArray(pair) ? [pair[0]] : []]);
  const seen = new Set();
  return entries.flatMap(([place, keys]) => {
    if (keys.length === 0) return isText ? under(place, HERE) : [];
    const fitting = alternativesOf(map.key).filter(({ shape }) => !containerOf(shape) && readScalar(shape, keys[0]));
    const { shape, boxes } = fitting.find((one) => one.shape.kind === "literal") ?? fitting[0] ?? {};
    if (!shape || boxes.length > 0) return [];
    const { value } = readScalar(shape, keys[0]);
    return seen.has(value) ? under(place, HERE) : (seen.add(value), []);
  });
}

/** Law 3: a `Catch` in a case's field does not take what another case names there. */
function knownTags(member, all, wire) {
  if (!isIn(containerOf(member), wire)) return [];
  return slotsOf(member).flatMap(({ key, type }) => {
    const tag = own(wire, key);
    const takers = membersOf(type).filter((one) => !containerOf(one) && one.kind !== "unboxed" && readScalar(one, tag));
    if (takers.length === 0 || takers.some(({ kind }) => kind !== "catch")) return [];
    const names = (one) => (one.kind === "literal" || one.kind === "template") && readScalar(one, tag);
    const isNamed = all
      .filter((other) => other !== member && other.kind === member.kind)
      .some((other) => slotsOf(other).some((slot) => slot.key === key && membersOf(slot.type).some(names)));
    if (!isNamed) return [];
    if (membersOf(type).length > 1) throw new Unsettled("an open enum that may or may not be a tag");
    return under(key, HERE);
  });
}

module.exports = { Unsettled, alternativesOf, attemptsAt, faultsOf };
