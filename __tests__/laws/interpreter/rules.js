const { isDeepStrictEqual } = require("node:util");

const RULES = {
  minimum: (wire, bound) => wire >= bound,
  exclusiveMaximum: (wire, bound) => wire < bound,
  multipleOf: (wire, step) => Number.isInteger(wire / step),
  minLength: (wire, bound) => [...wire].length >= bound,
  maxLength: (wire, bound) => [...wire].length <= bound,
  pattern: (wire, pattern) => new RegExp(pattern, "u").test(wire),
  maxItems: (wire, bound) => wire.length <= bound,
  uniqueItems: (wire) => wire.every((item, at) => !wire.slice(0, at).some((other) => isDeepStrictEqual(item, other))),
};

/** `wire` is of the rules' kind. */
const keepsRules = ({ rules = {} }, wire) =>
  Object.entries(rules).every(([keyword, value]) => RULES[keyword](wire, value));

module.exports = { keepsRules };
