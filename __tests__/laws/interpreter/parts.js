// How an array or an object on the wire falls into the parts of a shape.
const { once } = require("./once");
const { keepsRules } = require("./rules");
const { readScalar } = require("./scalars");
const { membersOf } = require("./shapes");

const NEVER = { kind: "union", members: [] };

const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const own = (record, key) => (Object.hasOwn(record, key) ? record[key] : undefined);
const isText = (value) => typeof value === "string" || typeof value === "number";

function isKeyedByText(map) {
  const isKey = ({ kind, value, spellings }) =>
    kind === "literal" ? [value, ...spellings].every(isText) : ["primitive", "template", "catch"].includes(kind);
  return membersOf(map.key).every(isKey);
}

function containerOf(shape) {
  if (shape.kind === "map") return isKeyedByText(shape) ? "record" : "array";
  return { record: "record", tuple: "array", set: "array" }[shape.kind];
}

const isIn = (container, wire) => (container === "array" ? Array.isArray(wire) : isRecord(wire));

/** The values that an object's key can stand for, of those that `keyType` takes. */
function keysFor(keyType, text) {
  const candidates = String(Number(text)) === text ? [text, Number(text)] : [text];
  return candidates.filter((key) => membersOf(keyType).some((member) => readScalar(member, key)));
}

/** Each field with the wire key that it is read from, then each other key with the type of its index signature. */
function partsOfRecord({ fields, indexes }, wire) {
  const declared = fields.flatMap((field) => {
    const [key = field.keys[0], ...repeats] = new Set(field.keys.filter((one) => Object.hasOwn(wire, one)));
    // A second spelling of an entry's key takes no value. A field's later key is an undeclared one.
    return [
      { key, type: field.type, optional: field.optional || !!field.fallback, field },
      ...(field.isEntry ? repeats : []).map((one) => ({ key: one, type: NEVER })),
    ];
  });
  const others = Object.keys(wire).filter((key) => !declared.some((part) => part.key === key));
  const typeAt = (key) => indexes.find((index) => keysFor(index.key, key).length > 0)?.type;
  return [...declared, ...others.map((key) => ({ key, type: typeAt(key) }))];
}

/** A union's members as the wire shows them, each with the `Unboxed` cases that it is the payload of. */
const alternativesOf = once((shape) =>
  membersOf(shape).flatMap((member) =>
    member.kind === "unboxed"
      ? alternativesOf(member.payload).map((one) => ({ ...one, boxes: [member, ...one.boxes] }))
      : [{ shape: member, boxes: [] }],
  ),
);

/** Whether an item takes `undefined` and not `null`. */
function readsNull({ type, optional }) {
  const takes = (wire) => alternativesOf(type).some(({ shape }) => !containerOf(shape) && readScalar(shape, wire));
  return (optional || takes(undefined)) && !takes(null);
}

/** The input as a record sees it under `nulls: "absent"`. */
function withoutNulls({ kind, nulls, fields }, wire) {
  if (kind !== "record" || !nulls || !isRecord(wire)) return wire;
  const keys = fields.flatMap(({ keys, type, optional, fallback }) =>
    readsNull({ type, optional: optional || !!fallback }) ? keys : [],
  );
  return Object.fromEntries(Object.entries(wire).filter(([key, value]) => value !== null || !keys.includes(key)));
}

/** What a part of `wire` is read from. */
const wireAt = (part, wire) => (part.readsNull ? (own(wire, part.key) ?? undefined) : own(wire, part.key));

/** Nothing where the length is wrong. */
function partsOfTuple({ required, optional, rest, trailing }, wire) {
  const spare = wire.length - required.length - trailing.length;
  if (spare < 0 || (!rest && spare > optional.length)) return undefined;
  const middle = Array.from({ length: spare }, (_, at) => ({ type: optional[at] ?? rest, optional: at in optional }));
  const parts = [...required.map((type) => ({ type })), ...middle, ...trailing.map((type) => ({ type }))];
  return parts.map((part, key) => ({ ...part, key, readsNull: readsNull(part) }));
}

function partsOf(shape, wire) {
  if (!isIn(containerOf(shape), wire)) return undefined;
  if (!keepsRules(shape, wire)) return undefined;
  if (shape.kind === "record") return partsOfRecord(shape, wire);
  if (shape.kind === "tuple") return partsOfTuple(shape, wire);
  if (shape.kind === "set")
    return wire.map((_, key) => ({ key, type: shape.item, readsNull: readsNull({ type: shape.item }) }));
  if (isKeyedByText(shape)) return Object.keys(wire).map((key) => ({ key, type: shape.value }));
  const pair = { kind: "tuple", required: [shape.key, shape.value], optional: [], trailing: [] };
  return wire.map((_, key) => ({ key, type: pair }));
}

/** The parts that a shape has whatever the input: its fields, or its leading elements. */
const slotsOf = once((shape) => {
  if (shape.kind === "record") return shape.fields.map((field) => ({ ...field, key: field.keys[0] }));
  return shape.kind === "tuple" ? [...shape.required, ...shape.optional].map((type, key) => ({ key, type })) : [];
});

module.exports = {
  alternativesOf,
  readsNull,
  wireAt,
  withoutNulls,
  containerOf,
  isIn,
  isKeyedByText,
  isRecord,
  keysFor,
  own,
  partsOf,
  slotsOf,
};
