// What the types alone say of two members: whether a tag tells them apart, and whether one has a literal where the
// other is wide.
const kindOf = (value) => (value === null ? "null" : typeof value);

/** The `exact` values that a slot names, and the members that are `wide`. */
function outlineOf(side, { type, optional, readsNull }) {
  const shapes = side.membersAt(type).map(({ shape }) => shape);
  const exact = shapes.flatMap((shape) =>
    shape.kind === "literal" ? side.spellingsOf(shape) : shape.kind === "undefined" ? [undefined] : [],
  );
  return {
    exact: [...exact, ...(optional ? [undefined] : []), ...(readsNull ? [null] : [])],
    wide: shapes.filter(({ kind }) => kind !== "literal" && kind !== "undefined"),
  };
}

/** The outlines of each field or item that both have. A field with several keys is under none of them for sure. */
function commonSlots(side, one, other) {
  const [ours, theirs] = [one, other].map((shape) => side.slotsOf(shape).filter(({ keys }) => keys.length === 1));
  return ours.flatMap((slot) =>
    theirs.filter(({ key }) => key === slot.key).map((twin) => [outlineOf(side, slot), outlineOf(side, twin)]),
  );
}

/** Whether no field or item rules out that a value is of both. Only `isLoose` lets a `Catch` take the other's literal. */
function overlap(side, one, other, isLoose) {
  const kindsIn = (shapes) => shapes.flatMap(side.kindsOf);
  const takes = ({ exact, wide }, value) =>
    exact.includes(value) || kindsIn(wide.filter(({ kind }) => isLoose || kind !== "catch")).includes(kindOf(value));
  const meet = ([ours, theirs]) =>
    kindsIn(ours.wide).some((kind) => kindsIn(theirs.wide).includes(kind)) ||
    ours.exact.some((value) => takes(theirs, value)) ||
    theirs.exact.some((value) => takes(ours, value));
  return side.containerOf(one) === side.containerOf(other) && commonSlots(side, one, other).every(meet);
}

/** Whether `one` requires a literal where `other` is wide. Plain `boolean` is no literal. */
function hasLiteralAgainst(side, one, other) {
  const isLiteral = ({ exact, wide }) =>
    wide.length === 0 && !exact.includes(undefined) && !(exact.includes(true) && exact.includes(false));
  return commonSlots(side, one, other).some(([ours, theirs]) => isLiteral(ours) && theirs.wide.length > 0);
}

module.exports = { hasLiteralAgainst, overlap };
