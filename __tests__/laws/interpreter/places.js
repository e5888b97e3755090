// Walks a value with two members at once, to the places that both declare.
const { keysFor } = require("./parts");
const { takesAnything } = require("./sides");

const ANYTHING = { type: { kind: "unknown" } };

function entriesOf(value) {
  if (value instanceof Set || value instanceof Map) return [...value.values()].map((item) => [undefined, item]);
  if (Array.isArray(value)) return [...value.entries()];
  return Object(value) === value ? Object.entries(value) : [];
}

/** What `member` declares for the part of `value` under `key`. */
function declaredAt(side, member, value, key) {
  if (takesAnything(member)) return [ANYTHING];
  if (side.containerOf(member) !== side.containerOfValue(value) || member.trailing?.length > 0) return [];
  const slot = side.slotsOf(member).find(({ keys }) => keys.includes(key));
  return slot ? [slot] : side.restOf(member).filter(({ index }) => !index || keysFor(index, key).length > 0);
}

/** The same, where an index signature or a rest stands for every key, and `isEveryKey` makes every field do so. */
function looselyAt(side, member, key, isEveryKey) {
  if (takesAnything(member)) return [ANYTHING];
  const slots = side.slotsOf(member).filter(({ keys }) => isEveryKey || keys.map(String).includes(String(key)));
  return [...slots, ...side.restOf(member)];
}

/**
 * Whether `test(ours, theirs, part)` is true of some part of `value`, with what `member` and `other` declare for it.
 * Unless it `isLoose`, the walk stops where `member` has several containers to choose from, and where it recurs.
 */
function someSharedPlace(side, member, other, value, isLoose, test, above = []) {
  if (!isLoose && above.includes(member) && !takesAnything(member)) return false;
  const holdersIn = ({ type }) =>
    side.membersAt(type).flatMap(({ shape }) => (side.containerOf(shape) || takesAnything(shape) ? [shape] : []));
  const isInside = (ours, theirs, part) =>
    (isLoose || holdersIn(ours).length === 1) &&
    holdersIn(ours).some((inner) =>
      holdersIn(theirs).some((twin) => someSharedPlace(side, inner, twin, part, isLoose, test, [...above, member])),
    );
  return entriesOf(value).some(([key, part]) =>
    (isLoose ? looselyAt(side, member, key) : declaredAt(side, member, value, key)).some((ours) =>
      (isLoose ? looselyAt(side, other, key, !ours.keys) : declaredAt(side, other, value, key)).some(
        (theirs) => test(ours, theirs, part) || isInside(ours, theirs, part),
      ),
    ),
  );
}

module.exports = { someSharedPlace };
