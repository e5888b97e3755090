// A few members of each sort. Most share the keys `a` and `b`, so that most pairs of them overlap.
const primitive = (type, rules) => ({ kind: "primitive", type, form: "plain", rules });
const field = (name, type, more) => ({ name, type, ...more });
const record = (...fields) => ({ kind: "record", fields });
const box = (payload) => ({ kind: "unboxed", label: "on", name: "a", payload });
const under = (type) => record(field("a", type));

const STRING = primitive("string");
const DATE = { kind: "date" };
const UNKNOWN = { kind: "unknown" };
const CATCH = { kind: "catch", type: "string" };
const RESPELLED = { kind: "literal", value: "off", spellings: ["y"] };

const dictionary = (value, ...fields) => ({ ...record(...fields), index: { key: STRING, value } });

const ALPHABET = {
  "a required field": under(STRING),
  "two required fields": record(field("a", STRING), field("b", RESPELLED)),
  "a required field that takes undefined": record(field("a", STRING), field("b", UNKNOWN)),
  "a key that no other member has": record(field("a", STRING), field("d", DATE)),
  "an optional field": record(field("b", DATE, { optional: true })),
  "a renamed field": record(field("a", STRING, { key: "b" })),
  "an optional renamed field": record(field("a", DATE, { key: "b", optional: true })),
  "a literal field": under({ kind: "literal", value: "on", spellings: ["x"] }),
  "a field with a rule": record(
    field("a", primitive("string", { minLength: 2 })),
    field("b", DATE, { optional: true }),
  ),
  "a codec": { kind: "codec", name: "Point" },
  "a dictionary": dictionary(STRING),
  "a dictionary of unknown": dictionary(UNKNOWN),
  "a dictionary with a renamed field": dictionary(STRING, field("a", STRING, { key: "b" })),
  "a Map": { kind: "map", key: STRING, value: DATE },
  "a box": box(record(field("b", STRING))),
  "a catch-all": under(CATCH),
  "a field of unknown": under(UNKNOWN),
  "a field of Date": under(DATE),
  "a field of bigint": under({ kind: "bigint" }),
  "a field of a codec": under({ kind: "codec", name: "Money" }),
  "a field of a codec with a rule": under({ kind: "codec", name: "Cents", rules: { minimum: 1 } }),
  "a field of items that may be undefined": under({
    kind: "array",
    item: { kind: "union", members: [DATE, { kind: "undefined" }] },
  }),
  "a nested required field": under(record(field("a", STRING))),
  "a nested optional field": under(record(field("b", RESPELLED, { optional: true }))),
  "a nested renamed field": under(record(field("a", STRING), field("b", STRING, { key: "c" }))),
  "a nested dictionary": under(dictionary(RESPELLED)),
  "a nested box": under(box(STRING)),
  "a nested catch-all": under(under(CATCH)),
};

/** A third member changes what two others do with the name of its renamed field. These few share their keys and names. */
const TRIPLE_ALPHABET = [
  under(DATE),
  record(field("a", DATE), field("b", { kind: "literal", value: "on" }, { optional: true })),
  record(field("a", DATE), field("c", STRING, { optional: true })),
  record(field("b", STRING, { key: "a" })),
  record(field("c", DATE, { key: "b", optional: true })),
  record(field("b", DATE, { optional: true })),
  dictionary(UNKNOWN),
];

module.exports = { ALPHABET, TRIPLE_ALPHABET };
