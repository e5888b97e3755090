// Generates models: `{ types, options }`, where `types` are the aliases T0, T1, … as plain data, and T0 is derived.
const fc = require("fast-check");
const { defaultedField, listRules, ruledScalar } = require("./constraints");
const { overlappingUnions } = require("./overlapping");
const { mappedRecordOf, richVariantOf } = require("./variants");
const { CASINGS, TEMPLATES, codec, key, mostly, name, number, scalar, sometimes, word } = require("./vocabulary");

const ALIASES = 3;

const object = (fields) => fc.record(fields, { noNullPrototype: true });
const node = (kind, fields = {}) => object({ kind: fc.constant(kind), ...fields });
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const some = (item, selector, maxLength = 3) => fc.uniqueArray(item, { selector, minLength: 1, maxLength });
const union = (members, tag) => ({ kind: "union", members, tag });

const literalOf = (value) => node("literal", { value, spellings: sometimes(some(value, undefined, 2)) });
const literal = mostly(literalOf(scalar), node("literal", { value: word, isEnumMember: fc.constant(true) }));
const primitiveType = fc.constantFrom("string", "string", "number", "Int");
const primitive = node("primitive", {
  type: primitiveType,
  form: mostly(fc.constant("plain"), fc.constant("branded")),
});
const bareCatch = node("catch", { type: primitiveType });
const open = node("primitive", { type: fc.constantFrom("string", "number"), form: fc.constant("open") });
const branded = fc.constant({ kind: "primitive", type: "string", form: "branded" });
const template = fc.constantFrom(...TEMPLATES).map((pattern) => ({ kind: "template", ...pattern }));

/** Closed or open, and now and then long enough for the generator to use a table. */
function enumOf(member) {
  const padding = Array.from({ length: 18 }, (_, index) => ({ kind: "literal", value: `case${index}` }));
  const renamed = padding.map((one) => ({ ...one, spellings: [`${one.value}!`] }));
  const extra = weighted([12, fc.constant([])], [1, fc.constantFrom(padding, renamed)]);
  return fc
    .tuple(
      some(member, ({ value }) => String(value)),
      extra,
      sometimes(weighted([4, bareCatch], [1, open], [1, branded])),
    )
    .map(([members, more, catchAll]) => union([...members, ...more, ...(catchAll ? [catchAll] : [])]));
}

const leaf = weighted(
  [6, primitive],
  [3, literal],
  [3, enumOf(literal)],
  [1, fc.constant(union([true, false].map((value) => ({ kind: "literal", value }))))],
  [1, template],
  [2, fc.constantFrom("date", "bigint").map((kind) => ({ kind }))],
  [2, codec],
  [2, ruledScalar],
  [1, node("encoded", { global: fc.constantFrom("URL", "Uint8Array", "Buffer", "ArrayBuffer") })],
  [1, fc.constantFrom("unknown", "undefined", "nonNullish", "object", "never").map((kind) => ({ kind }))],
  [3, node("alias", { index: fc.nat(ALIASES - 1) })],
);
const keyEnum = enumOf(mostly(literalOf(word), literalOf(number)));

function typesOver(inner) {
  const field = object({ name, key: sometimes(key), optional: mostly(fc.constant(false), fc.boolean()), type: inner });
  const fields = some(weighted([8, field], [1, defaultedField(name)]), (one) => one.name);
  const record = node("record", { fields });
  const indexKey = weighted([3, fc.constant({ kind: "primitive", type: "string" })], [1, template], [1, numberKey]);
  const indexed = fc.tuple(sometimes(fields), indexKey, inner).map(([named = [], key, value]) => ({
    kind: "record",
    fields: named.map((one) => ({ ...one, type: value, fallback: undefined })),
    index: { key, value },
  }));
  const dictionary = node("dictionary", { key: keyEnum, value: inner, optional: fc.boolean(), isMapped: fc.boolean() });
  const few = fc.array(inner, { maxLength: 2 });
  const tuple = mostly(
    node("tuple", { required: few, optional: few, rest: sometimes(inner), trailing: fc.constant([]) }),
    node("tuple", { required: few, optional: fc.constant([]), rest: inner, trailing: few }),
  );
  const unboxed = node("unboxed", { label: word, name: name, payload: inner });
  const container = weighted(
    [6, record],
    [3, node("array", { item: inner, rules: listRules })],
    [1, indexed],
    [1, mappedRecordOf(inner)],
    [2, dictionary],
    [2, tuple],
    [1, node("set", { item: inner, rules: listRules })],
    [1, node("map", { key: fc.oneof(keyEnum, primitive, inner), value: inner })],
  );
  const members = (member) => fc.array(member, { minLength: 2, maxLength: 3 }).map((all) => union(all));
  return weighted(
    [8, container],
    [3, variantOf(fc.oneof(fc.constant([]), fields))],
    [3, richVariantOf(fc.oneof(fc.constant([]), fields))],
    [1, arrayVariantOf(few)],
    [3, members(record)],
    [
      1,
      fc
        .tuple(
          some(field, (one) => one.name),
          inner,
        )
        .map(keyVariantOf),
    ],
    [3, members(weighted([3, leaf], [3, container], [1, unboxed]))],
    [1, fc.tuple(literal, unboxed).map((pair) => union(pair))],
    [2, fc.tuple(inner, nullish).map((pair) => union(pair))],
  );
}

/** Records that each have one key, and the catch-all of all other keys. */
function keyVariantOf([fields, value]) {
  const catchAll = { kind: "dictionary", key: union([{ kind: "catch", type: "string" }]), value, isMapped: true };
  return union([...fields.map((field) => ({ kind: "record", fields: [field] })), catchAll]);
}

const numberKey = fc.constant({ kind: "primitive", type: "number" });
const nullish = fc.constantFrom({ kind: "literal", value: null }, { kind: "undefined" });
const tagValue = weighted(
  [6, literalOf(scalar)],
  [2, enumOf(literalOf(word))],
  [1, ruledScalar.filter(({ kind }) => kind === "primitive")],
);

/** Records told apart by a tag, perhaps with a catch-all in place or a named one. */
function variantOf(payload) {
  const catchAll = object({ type: primitiveType, isNamed: fc.boolean(), exposed: fc.boolean(), fields: payload });
  const manyMore = Array.from({ length: 10 }, (_, index) => [{ kind: "literal", value: `case${index ** 3}` }, []]);
  const parts = object({
    tag: mostly(fc.constant("kind"), name),
    key: sometimes(name),
    cases: some(fc.tuple(tagValue, payload), ([tag]) => JSON.stringify(tag)),
    more: weighted([9, fc.constant([])], [1, fc.constant(manyMore)]),
    rest: fc.option(catchAll, { freq: 2 }),
    hasDefaultCase: mostly(fc.constant(false), fc.constant(true)),
  });
  return parts.map(({ tag, key, cases, more, rest, hasDefaultCase }) => {
    const tagged = (type, fields) => [{ name: tag, key, type }, ...fields.filter((one) => one.name !== tag)];
    const known = [...cases, ...more].map(([type, fields]) => ({ kind: "record", fields: tagged(type, fields) }));
    const [first] = known[0].fields;
    // What is written for it is whatever the options make of the literal.
    if (hasDefaultCase && first.type.kind === "literal") first.fallback = { value: first.type.value };
    if (!rest) return union(known);
    const { type, isNamed, exposed, fields } = rest;
    // `Tag` takes only literals.
    if (!isNamed || cases.some(([{ rules }]) => rules))
      return union([...known, { kind: "record", fields: tagged({ kind: "catch", type }, fields) }]);
    const named = { kind: "namedCatch", type, exposed, fields: tagged({ kind: "literal", value: "Other" }, fields) };
    return union([...known, named], tag);
  });
}

function arrayVariantOf(payload) {
  const caseOf = (tag) =>
    fc.tuple(tag, payload).map(([first, rest]) => ({
      kind: "tuple",
      required: [first, ...rest],
      optional: [],
      trailing: [],
    }));
  return fc
    .tuple(fc.array(caseOf(literalOf(scalar)), { minLength: 1, maxLength: 3 }), fc.option(caseOf(bareCatch)))
    .map(([cases, catchAll]) => union(catchAll ? [...cases, catchAll] : cases));
}

/** TypeScript lets an alias refer to itself only from inside an object or an array. */
function withoutBareCycles(type, position) {
  if (type.kind === "union") return { ...type, members: type.members.map((one) => withoutBareCycles(one, position)) };
  if (type.kind === "dictionary" && !type.isMapped) return { ...type, value: withoutBareCycles(type.value, position) };
  return type.kind === "alias" && type.index <= position ? { kind: "array", item: type } : type;
}

const shallow = typesOver(leaf);
const deep = typesOver(weighted([3, leaf], [1, shallow]));

const model = object({
  types: fc
    .tuple(
      weighted([1, leaf], [4, shallow], [5, deep], [4, overlappingUnions]),
      fc.oneof(leaf, shallow),
      fc.oneof(leaf, shallow),
    )
    .map((types) => types.map(withoutBareCycles)),
  options: object({
    unknownKeys: fc.constantFrom(undefined, "keep", "strip", "reject"),
    keys: sometimes(fc.constantFrom(...CASINGS)),
    literals: sometimes(fc.constantFrom(...CASINGS)),
    nulls: sometimes(fc.constant("absent")),
    maxDepth: sometimes(fc.integer({ min: 3, max: 8 })),
  }),
});

/** A model, and the seed of its inputs. */
const trial = fc.tuple(fc.noBias(model), fc.noShrink(fc.integer()));

module.exports = { literalOf, model, trial, part: weighted([3, leaf], [1, shallow]) };
