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

/** Each type with a default as it is spelled, and what is written for that. */
const DEFAULTS = [
  { type: primitive("Int", { minimum: 1 }), fallback: { value: 20, wire: 20 } },
  { type: primitive("string"), fallback: { value: "", wire: "" } },
  {
    type: { kind: "union", members: [literal("dark", 0), literal("light", 1)] },
    fallback: { value: "light", wire: 1 },
  },
  { type: { kind: "union", members: [{ kind: "date" }, literal(null)] }, fallback: { value: null, wire: null } },
  { type: { kind: "array", item: { kind: "bigint" } }, fallback: { value: [], wire: [] } },
  { type: { kind: "date" }, fallback: { value: "2026-01-01", wire: "2026-01-01T00:00:00.000Z" } },
  { type: { kind: "set", item: literal("dark", 0) }, fallback: { value: ["dark"], wire: [0] } },
  {
    type: { kind: "map", key: primitive("Int"), value: { kind: "encoded", global: "Uint8Array" } },
    fallback: { value: { 1: "AQ" }, wire: { 1: "AQ==" } },
  },
  {
    type: {
      kind: "record",
      fields: [{ name: "n", key: "n", type: primitive("Int"), fallback: { value: 1, wire: 1 } }],
    },
    fallback: { value: {}, wire: { n: 1 } },
  },
];

const defaultedField = (name) =>
  fc.tuple(name, sometimes(key), fc.constantFrom(...DEFAULTS)).map(([name, key, rest]) => ({ name, key, ...rest }));

module.exports = { defaultedField, listRules, ruledScalar };
