// Generates unions whose members take much the same values, since choosing among those is the hardest part.
const fc = require("fast-check");
const { defaultedField, ruledScalar } = require("./constraints");
const { codec, mostly, sometimes } = require("./vocabulary");

const literal = (value, ...spellings) => ({ kind: "literal", value, ...(spellings.length > 0 && { spellings }) });
const string = { kind: "primitive", type: "string", form: "plain" };

const name = fc.constantFrom("a", "b", "c");
const plainLeaf = mostly(
  fc.constantFrom(string, literal("on"), literal("on", "x"), literal("off", "y"), { kind: "date" }),
  fc.constantFrom(
    { kind: "primitive", type: "Int", form: "plain" },
    { kind: "union", members: [literal("x"), { kind: "catch", type: "string" }] },
    { kind: "array", item: { kind: "alias", index: 0 } },
    ...[string, { kind: "unknown" }].map((payload) => ({ kind: "unboxed", label: "on", name: "a", payload })),
    ...["bigint", "undefined", "unknown", "object"].map((kind) => ({ kind })),
  ),
);

const leaf = mostly(plainLeaf, mostly(codec, ruledScalar));

function recordOver(inner) {
  const field = fc.record({ name, key: sometimes(name), optional: fc.boolean(), type: inner });
  const fields = fc.uniqueArray(
    fc.oneof({ weight: 9, arbitrary: field }, { weight: 1, arbitrary: defaultedField(name) }),
    { selector: (one) => one.name, minLength: 1, maxLength: 2 },
  );
  return mostly(
    fields.map((all) => ({ kind: "record", fields: all })),
    fc.oneof(
      inner.map((value) => ({ kind: "record", fields: [], index: { key: string, value } })),
      inner.map((value) => ({ kind: "map", key: string, value })),
    ),
  );
}

function listOver(inner) {
  return fc.oneof(
    inner.map((item) => ({ kind: "array", item })),
    inner.map((item) => ({ kind: "set", item })),
    fc
      .tuple(fc.array(inner, { maxLength: 2 }), sometimes(inner))
      .map(([required, rest]) => ({ kind: "tuple", required, optional: [], rest, trailing: [] })),
  );
}

const unionOf = (member) =>
  fc.array(member, { minLength: 2, maxLength: 3 }).map((members) => ({ kind: "union", members }));
const part = fc.oneof(leaf, mostly(recordOver(leaf), listOver(leaf)));
const boxed = recordOver(leaf).map((payload) => ({ kind: "unboxed", label: "off", name: "b", payload }));

const overlappingUnions = fc.oneof(
  unionOf(recordOver(leaf)),
  unionOf(recordOver(part)),
  unionOf(listOver(part)),
  unionOf(fc.oneof(part, boxed)),
);

module.exports = { overlappingUnions };
