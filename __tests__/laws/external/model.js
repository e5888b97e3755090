// Generates models whose T0 is an `ExternalTag`, and small changes to them.
const fc = require("fast-check");
const { defaultedField } = require("../model/constraints");
const { literalOf, model, part } = require("../model/types");
const { key, mostly, name, sometimes, word } = require("../model/vocabulary");

const object = (fields) => fc.record(fields, { noNullPrototype: true });
const rarely = mostly(fc.constant(false), fc.boolean());

/** Only the field `value` of a nested case holds T0, so that every other part has a converter without it. */
function withoutT0(node) {
  if (typeof node !== "object" || node === null) return node;
  if (Array.isArray(node)) return node.map(withoutT0);
  if (node.kind === "alias" && node.index === 0) return { kind: "date" };
  return Object.fromEntries(Object.entries(node).map(([name, inner]) => [name, withoutT0(inner)]));
}

const type = part.map(withoutT0);
const fieldsOf = (names, keys, maxLength) =>
  fc.uniqueArray(mostly(object({ name: names, key: sometimes(keys), optional: rarely, type }), defaultedField(names)), {
    selector: (field) => field.name,
    minLength: 1,
    maxLength,
  });

const NESTED = { name: "value", type: { kind: "array", item: { kind: "alias", index: 0 } }, isNested: true };
const payload = fc.oneof(
  { weight: 2, arbitrary: fc.constant([]) },
  { weight: 4, arbitrary: fieldsOf(name, key, 2) },
  { weight: 3, arbitrary: fieldsOf(fc.constant("value"), name, 1) },
  { weight: 1, arbitrary: fc.constant([NESTED]) },
);
const oneCase = object({ tag: literalOf(word), fields: payload });

const external = object({
  kind: fc.constant("external"),
  cases: fc.uniqueArray(oneCase, { selector: ({ tag }) => tag.value, minLength: 1, maxLength: 4 }),
  common: fc.oneof(fc.constant([]), fieldsOf(fc.constantFrom("id", "traceID"), fc.constantFrom("ref", ["n", "nr"]), 2)),
  rest: fc.constantFrom(undefined, undefined, "inPlace", "named"),
});

const externalModel = fc.tuple(external, model).map(([first, { types, options }]) => ({
  types: [first, ...types.slice(1).map(withoutT0)],
  options: { ...options, maxDepth: undefined },
}));

const withFirst = (type, change) => ({ ...type, cases: type.cases.with(0, { ...type.cases[0], ...change }) });

/** Each takes the type, and another one to borrow from. */
const EDITS = [
  (type, { cases: [one] }) => ({
    ...type,
    cases: [...type.cases, { ...one, tag: { kind: "literal", value: "fresh" } }],
  }),
  (type) => ({ ...type, cases: type.cases.slice(type.cases.length > 1 ? 1 : 0) }),
  (type, { rest }) => ({ ...type, rest }),
  (type, { common }) => ({ ...type, common }),
  (type, { cases: [{ fields }] }) => withFirst(type, { fields }),
  (type) => withFirst(type, { tag: { ...type.cases[0].tag, spellings: ["new", type.cases[0].tag.value] } }),
];

const change = fc
  .tuple(fc.constantFrom(...EDITS), external)
  .map(([edit, other]) => ({ types, options }) => ({ types: types.with(0, edit(types[0], other)), options }));

module.exports = { change, externalModel };
