// Models of the types that are read by the input's keys: records of many optional fields, and unions of many records.
const fc = require("fast-check");
const { model, part } = require("./types");
const { key, mostly, name, sometimes } = require("./vocabulary");

const plain = fc.constantFrom("string", "string", "number", "Int").map((type) => ({ kind: "primitive", type }));
const itself = fc.constant({ kind: "alias", index: 0 });
const type = fc.oneof({ weight: 24, arbitrary: plain }, { weight: 5, arbitrary: part }, itself);

const fieldOf = (name, optional) =>
  fc.record({ name, optional, type, key: mostly(fc.constant(undefined), sometimes(key)) }, { noNullPrototype: true });
const numbered = (prefix, at, optional) => fieldOf(fc.constant(`${prefix}Field${at}`), fc.constant(optional));
// The interpreter would go down a recursive field once for each member that has it.
const flatField = fieldOf(name, fc.boolean()).filter((field) => !JSON.stringify(field).includes('"alias"'));
const others = fc.uniqueArray(flatField, { selector: (one) => one.name, maxLength: 2 });
const times = (count, make) => fc.tuple(...Array.from({ length: count }, (_, at) => make(at)));
const recordOf = (fields) => ({ kind: "record", fields });
const smallRecord = others.filter((fields) => fields.length > 0).map(recordOf);

/** Enough fields for a module that counts as large, too. */
const sparseRecord = fc
  .tuple(
    fc.constantFrom(22, 22, 40).chain((count) => times(count, (at) => numbered("spare", at, true))),
    others,
  )
  .map((groups) => recordOf(groups.flat()));

/** Half of the unions have own fields that need no conversion, and so may be only tested. */
const ownFields = fc.oneof(
  times(9, (at) => numbered("own", at, false)),
  times(9, (at) => plain.map((type) => ({ name: `own${at}`, optional: false, type }))),
);

const untaggedUnion = fc.tuple(ownFields, others, sometimes(smallRecord)).map(([own, common, keyless]) => ({
  kind: "union",
  members: [...own.map((field) => recordOf([...common, field])), ...(keyless ? [keyless] : [])],
}));

const wide = fc.oneof(sparseRecord, untaggedUnion);
const root = mostly(
  wide,
  fc.oneof(
    wide.map((item) => ({ kind: "array", item })),
    fc.tuple(sparseRecord, smallRecord).map((members) => ({ kind: "union", members })),
  ),
);

const wideModel = fc
  .tuple(root, model)
  .map(([first, { types, options }]) => ({ types: types.with(0, first), options }));

/** A model, and the seed of its inputs. */
const wideTrial = fc.tuple(fc.noBias(wideModel), fc.noShrink(fc.integer()));

module.exports = { wideTrial };
