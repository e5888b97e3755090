// Makes program values that have the keys of two members, as a spread of one value into another does.
const { isDeepStrictEqual } = require("node:util");

const isPlain = (value) => Object(value) === value && Object.getPrototypeOf(value) === Object.prototype;

/** `value`, with the keys that only `other` has, at any depth. */
function mix(value, other) {
  if (Array.isArray(value) && Array.isArray(other)) return value.map((item, at) => mix(item, other[at]));
  if (!isPlain(value) || !isPlain(other)) return value;
  const own = Object.entries(value).map(([key, part]) => [
    key,
    Object.hasOwn(other, key) ? mix(part, other[key]) : part,
  ]);
  return { ...Object.fromEntries(Object.entries(other)), ...value, ...Object.fromEntries(own) };
}

/** Each of `values` is mixed with the two that follow it. */
function mixturesOf(shape, values) {
  return values
    .flatMap((value, at) => values.slice(at + 1, at + 3).map((other) => mix(value, other)))
    .filter((mixture) => !values.some((value) => isDeepStrictEqual(value, mixture)));
}

module.exports = { mixturesOf };
