// Which inputs a shape takes, and where the others are wrong.
const {
  alternativesOf,
  containerOf,
  isIn,
  isKeyedByText,
  isRecord,
  keysFor,
  own,
  partsOf,
  slotsOf,
  wireAt,
  withoutNulls,
} = require("./parts");
const { readScalar } = require("./scalars");
const { faultsBesideSiblings } = require("./siblings");

const HERE = [{ path: [] }];
const under = (key, faults) => faults.map((fault) => ({ ...fault, path: [key, ...fault.path] }));

/** The alternatives, each with the faults that it finds in `wire`. */
function attemptsAt(shape, wire) {
  const alternatives = alternativesOf(shape);
  const all = alternatives.map((alternative) => alternative.shape);
  return alternatives.map((one) => ({
    ...one,
    faults: [
      ...faultsBesideSiblings(one.shape, all, withoutNulls(one.shape, wire)),
      ...faultsOfMember(one.shape, withoutNulls(one.shape, wire)),
    ],
  }));
}

/** In declared order. A fault is `optional` where the design lets another member's be reported in its place. */
function faultsOf(shape, wire) {
  const attempts = attemptsAt(shape, wire);
  if (attempts.some(({ faults }) => faults.length === 0)) return [];
  const chosen = attempts.filter((one) => containerOf(one.shape) && isIn(containerOf(one.shape), wire));
  // A converter that is a codec may report from inside the object.
  const ofCodec =
    isRecord(wire) && attempts.some((one) => one.shape.name === "Card")
      ? [...HERE, ...under("kind", HERE), ...under("at", HERE)]
      : [];
  if (chosen.length <= 1 && ofCodec.length === 0 && !attempts.some((one) => one.shape.kind === "codec"))
    return chosen[0]?.faults ?? HERE;
  const faults = [
    ...ofCodec,
    // An unknown key in place of the members' own is reported at the object.
    ...(chosen.length === 0 || lacksEveryKey(chosen, wire) || attempts.some((one) => one.shape.kind === "codec")
      ? HERE
      : []),
    ...chosen.flatMap((one) => [...one.faults, ...wrongElements(one.shape, wire)]),
  ];
  return faults.map((fault) => ({ ...fault, optional: true }));
}

const lacksEveryKey = (members, wire) =>
  members.every(({ shape }) => shape.fields?.some(({ keys }) => keys.every((key) => own(wire, key) === undefined)));

/** An array's tag is looked at before its length. */
function wrongElements(shape, wire) {
  if (shape.kind !== "tuple" || partsOf(shape, wire)) return [];
  return slotsOf(shape).flatMap(({ key, type }) => under(key, faultsOf(type, wire[key])));
}

function faultsOfMember(shape, wire) {
  if (!containerOf(shape)) return readScalar(shape, wire) ? [] : HERE;
  const parts = partsOf(shape, wire);
  if (!parts) return HERE;
  const faults = parts.flatMap((part) => {
    const { key, type, optional } = part;
    if (!type) return shape.unknownKeys === "reject" ? under(key, HERE) : [];
    return optional && wireAt(part, wire) === undefined ? [] : under(key, faultsOf(type, wireAt(part, wire)));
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

module.exports = { attemptsAt, faultsOf };
