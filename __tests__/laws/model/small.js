// Lists every small input, or every small value, that can be put together from the parts of some types.
const { isDeepStrictEqual } = require("node:util");
const { readScalar } = require("../interpreter/scalars");
const { PROGRAM, WIRE } = require("../interpreter/sides");
const { CODECS, Money } = require("./codecs");

/** No member of the alphabet names it. */
const OTHER_KEY = "z";

/** The wire values of a shape without parts. `"q"` and `"¢0"` break the rules of the alphabet, and a `bigint` reads a number too. */
function wiresOf(shape) {
  if (shape.kind === "literal") return shape.spellings;
  if (shape.kind === "codec") return CODECS[shape.name].samples.slice(0, 1).concat(shape.rules ? ["¢0"] : []);
  if (shape.kind === "primitive") return shape.type === "string" ? ["zzz", ...(shape.rules ? ["q"] : [])] : [7];
  return { date: ["2026-02-03"], bigint: ["12", 7], catch: ["q"], unknown: ["zzz"], undefined: [null] }[shape.kind];
}

function valuesOf(shape) {
  if (shape.kind === "class") return [new Money("5")];
  if (shape.kind === "undefined") return [undefined];
  return wiresOf(shape).map((wire) => readScalar({ ...shape, rules: undefined }, wire).value);
}

const distinct = (items) => items.filter((item, at) => items.findIndex((one) => isDeepStrictEqual(one, item)) === at);

/** A record has any choice of the keys that the types declare there, and a list has one item or none. */
function allOf(side, scalarsOf, types, isTop) {
  if (types.length === 0) return [];
  const shapes = types.flatMap(side.membersAt).map(({ shape }) => shape);
  const having = (container) => shapes.filter((shape) => side.containerOf(shape) === container);
  const partsOf = (parts) =>
    allOf(
      side,
      scalarsOf,
      parts.map(({ type }) => type),
    );
  const itemsOf = (container) => partsOf(having(container).flatMap(side.restOf));

  function recordsOf(records) {
    const [slots, rest] = [records.flatMap(side.slotsOf), records.flatMap(side.restOf)];
    // A dictionary may also have an entry under the key that a renamed field has on the other side.
    const fields = rest.length > 0 ? records.flatMap((record) => record.fields ?? []) : [];
    const keys = [...slots.map(({ key }) => key), ...fields.flatMap(({ name, keys }) => [name, ...keys])];
    const choices = [...new Set(keys)].map((key) => {
      const parts = partsOf([...slots.filter((slot) => slot.key === key), ...rest]);
      return [key, side === WIRE && isTop ? [...parts, null] : parts];
    });
    choices.push([OTHER_KEY, rest.length > 0 ? partsOf(rest) : isTop ? [true] : []]);
    const extend = (all, [key, parts]) =>
      all.flatMap((one) => [one, ...parts.map((part) => ({ ...one, [key]: part }))]);
    return choices.reduce(extend, [{}]);
  }

  return distinct([
    ...shapes.filter((shape) => !side.containerOf(shape)).flatMap(scalarsOf),
    ...(having("record").length > 0 ? recordsOf(having("record")) : []),
    ...(having("array").length > 0 ? [[], ...itemsOf("array").map((item) => [item])] : []),
    ...itemsOf("map").map((item) => new Map([["a", item]])),
  ]);
}

const smallInputsOf = (shape) => allOf(WIRE, wiresOf, [shape], true);

/** Some of these are no values of the shape. */
const smallValuesOf = (shape) => allOf(PROGRAM, valuesOf, [shape], true);

module.exports = { smallInputsOf, smallValuesOf };
