// Makes program values that have the keys of two members, as a spread of one value into another does.
const { isDeepStrictEqual } = require("node:util");
const { isPlain } = require("../interpreter/program");
const { holdersOf } = require("../interpreter/writers");

/** `value`, with the keys that only `other` has, at any depth. */
function mix(value, other) {
  if (Array.isArray(value) && Array.isArray(other)) return value.map((item, at) => mix(item, other[at]));
  // The keys of a named catch-all mean nothing without the tag that it holds under a symbol.
  if (!isPlain(value) || !isPlain(other) || Object.getOwnPropertySymbols(other).length > 0) return value;
  const own = Object.entries(value).map(([key, part]) => [
    key,
    Object.hasOwn(other, key) ? mix(part, other[key]) : part,
  ]);
  return { ...Object.fromEntries(Object.entries(other)), ...value, ...Object.fromEntries(own) };
}

/** Each of `values` is mixed with the two that follow it. A mixture that is no value of `shape` is left out. */
function mixturesOf(shape, values) {
  const isSurelyHeld = (value) => holdersOf(shape, value).some(({ isDoubtful }) => !isDoubtful);
  return values
    .flatMap((value, at) => values.slice(at + 1, at + 3).map((other) => mix(value, other)))
    .filter((mixture) => isSurelyHeld(mixture) && !values.some((value) => isDeepStrictEqual(value, mixture)));
}

module.exports = { mixturesOf };
