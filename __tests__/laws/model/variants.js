// Generates unions with more than one plain tag: nested and optional ones, two levels, and several catch-alls.
const fc = require("fast-check");
const { mostly, sometimes } = require("./vocabulary");

const literal = (value) => ({ kind: "literal", value });
const union = (members) => ({ kind: "union", members });
const record = (fields) => ({ kind: "record", fields });
const CATCH = { kind: "catch", type: "string" };

const word = fc.constantFrom("on", "off", "x", "card");
const known = mostly(
  word.map(literal),
  word.map((value) => ({ ...literal(value), spellings: [`${value}!`, value] })),
);
const tag = fc.oneof(
  { weight: 3, arbitrary: known },
  { weight: 2, arbitrary: fc.constant(CATCH) },
  { weight: 1, arbitrary: known.map((one) => union([one, CATCH])) },
);

/** `payload` generates the other fields of a case. */
function richVariantOf(payload) {
  const other = payload.map((fields) => fields.filter(({ name }) => name !== "kind"));
  const tagField = (name, type = tag) =>
    fc.record({ name: fc.constant(name), type, optional: mostly(fc.constant(false), fc.constant(true)) });
  const caseOf = (...tags) => fc.tuple(other, ...tags).map(([fields, ...first]) => record([...first, ...fields]));
  const cases = (one) => fc.array(one, { minLength: 2, maxLength: 3 });
  const nested = tagField(
    "head",
    tagField("kind").map((field) => record([field])),
  );
  const beside = fc.constantFrom(
    [],
    [literal("on"), CATCH],
    [{ kind: "codec", name: "Card" }],
    [{ kind: "codec", name: "Level" }, CATCH],
  );
  return fc
    .tuple(
      fc.oneof(
        cases(caseOf(tagField("kind"))),
        cases(caseOf(nested)),
        cases(caseOf(tagField("kind", mostly(known, tag)), tagField("action"))),
      ),
      beside,
    )
    .map((members) => union(members.flat()));
}

/** Its names and keys are its own, so that a former spelling is never another field's. */
function mappedRecordOf(inner) {
  const field = (name, key) => fc.record({ name: fc.constant(name), key: sometimes(fc.constant(key)), type: inner });
  return fc
    .tuple(
      fc.constantFrom(undefined, "map", "intersection"),
      field("homeUrl", "href"),
      field("pageIDs", ["ids", "pages"]),
    )
    .map(([via, ...fields]) => ({ ...record(fields), via }));
}

module.exports = { mappedRecordOf, richVariantOf };
