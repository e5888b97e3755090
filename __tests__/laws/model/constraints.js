// Generates rules and defaults. The primitives of model/values.js keep every one of these rules.
const fc = require("fast-check");
const { key, sometimes } = require("./vocabulary");

const primitive = (type, rules) => ({ kind: "primitive", type, form: "plain", rules });
const literal = (value, ...spellings) => ({ kind: "literal", value, ...(spellings.length > 0 && { spellings }) });

const ruledScalar = fc.constantFrom(
  primitive("string", { minLength: 2 }),
  primitive("string", { minLength: 2, maxLength: 3 }),
  primitive("string", { pattern: "^o|z", minLength: 3 }),
  primitive("number", { minimum: 1, multipleOf: 0.25 }),
  primitive("Int", { minimum: -5, exclusiveMaximum: 200 }),
  { kind: "date", rules: { maxLength: 27 } },
);
const listRules = sometimes(fc.constantFrom({ maxItems: 1 }, { uniqueItems: true }));

/** Each type with a default in the program's form, and what is written for that. */
const DEFAULTS = [
  { type: primitive("Int", { minimum: 1 }), fallback: { value: 20, wire: 20 } },
  { type: primitive("string"), fallback: { value: "", wire: "" } },
  {
    type: { kind: "union", members: [literal("dark", 0), literal("light", 1)] },
    fallback: { value: "light", wire: 1 },
  },
  { type: { kind: "union", members: [{ kind: "date" }, literal(null)] }, fallback: { value: null, wire: null } },
  { type: { kind: "array", item: { kind: "bigint" } }, fallback: { value: [], wire: [] } },
];

const defaultedField = (name) =>
  fc.tuple(name, sometimes(key), fc.constantFrom(...DEFAULTS)).map(([name, key, rest]) => ({ name, key, ...rest }));

module.exports = { defaultedField, listRules, ruledScalar };
