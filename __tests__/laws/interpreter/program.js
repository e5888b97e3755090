// How a value in the program falls into the parts of a shape, and which shapes it is a value of.
const { Money } = require("../model/codecs");
const { once } = require("./once");
const { isRecord, keysFor, own, partsOf, slotsOf } = require("./parts");
const { keepsRules } = require("./rules");
const { readScalar } = require("./scalars");
const { membersOf, shapesIn } = require("./shapes");

const literal = (value) => ({ kind: "literal", value, spellings: [value] });
const isPlain = (value) => isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;

/** A union's members as the program sees them. The `shape` of a codec is each member of the type that it replaces. */
const membersInProgram = once((type) =>
  membersOf(type).flatMap((member) => membersOf(member.replaces ?? member).map((shape) => ({ shape, member }))),
);

/** The fields of a record or a box by their names, and the leading items of a tuple. */
const slotsInProgram = once((shape) => {
  const slot = (key, type) => ({ key, keys: [key], type });
  if (shape.kind === "unboxed") return [slot("kind", literal(shape.label)), slot(shape.name, shape.payload)];
  if (shape.kind === "tuple")
    return slotsOf(shape).map(({ key, type }) => ({ ...slot(key, type), optional: key >= shape.required.length }));
  if (shape.kind !== "record") return [];
  const named = shape.fields.filter(({ name }) => name !== undefined);
  return [
    ...(shape.label ? [slot(shape.label.name, literal(shape.label.value))] : []),
    ...named.map((field) => ({ ...slot(field.name, field.type), optional: field.optional, field })),
  ];
});

const containerInProgram = ({ kind }) =>
  ({ record: "record", unboxed: "record", tuple: "array", set: "set", map: "map" })[kind];

function containerOfValue(value) {
  if (value instanceof Set) return "set";
  if (value instanceof Map) return "map";
  if (Array.isArray(value)) return "array";
  return isRecord(value) ? "record" : undefined;
}

const mayBeAbsent = ({ optional, type }) =>
  optional || membersOf(type).some(({ kind }) => kind === "undefined" || kind === "unknown");
const indexFor = ({ indexes = [] }, key) => indexes.find((index) => keysFor(index.key, key).length > 0);
const fieldAt = (value, key) => (key in Object.prototype ? own(value, key) : value[key]);

/** Each declared part as `{ type, optional, value }`. Nothing where the value is of another kind or length. */
function partsInProgram(shape, value) {
  if (containerInProgram(shape) !== containerOfValue(value)) return undefined;
  switch (shape.kind) {
    case "tuple":
      return partsOf({ ...shape, rules: undefined }, value)?.map((part) => ({ ...part, value: value[part.key] }));
    case "set":
      return [...value].map((item) => ({ type: shape.item, value: item }));
    case "map":
      return [...value].flatMap(([key, item]) => [
        { type: shape.key, value: key },
        { type: shape.value, value: item },
      ]);
    default: {
      const slots = slotsInProgram(shape);
      const others = Object.keys(value).filter((key) => !slots.some((slot) => slot.key === key));
      const entries = others.flatMap((key) => (indexFor(shape, key) ? [{ key, type: indexFor(shape, key).type }] : []));
      return [...slots, ...entries].map((part) => ({ ...part, value: fieldAt(value, part.key) }));
    }
  }
}

/** Undeclared keys do not matter, as in TypeScript. `isAllowed` may ask more of each shape and its value. */
function holds(type, value, isAllowed) {
  return membersInProgram(type).some(({ shape }) => memberHolds(shape, value, isAllowed));
}

function memberHolds(shape, value, isAllowed = () => true) {
  if (!containerInProgram(shape)) return scalarHolds(shape, value) && isAllowed(shape, value);
  // A record without required fields would take a `Date` too.
  if (shape.kind === "record" && !isPlain(value) && slotsInProgram(shape).every(mayBeAbsent)) return false;
  const partHolds = (part) => (part.optional && part.value === undefined) || holds(part.type, part.value, isAllowed);
  return !!partsInProgram(shape, value)?.every(partHolds) && isAllowed(shape, value);
}

function scalarHolds(shape, value) {
  switch (shape.kind) {
    case "literal":
      return value === shape.value;
    case "class":
      return value instanceof Money;
    case "date":
      return value instanceof Date;
    case "bigint":
      return typeof value === "bigint";
    case "encoded":
      return value instanceof globalThis[shape.global];
    default:
      return !!readScalar({ ...shape, rules: undefined }, value);
  }
}

/** For `holds`. The rules of a `Date` are about its text, which is not yet written. */
const keepsItsRules = (shape, value) =>
  shape.kind === "date" || keepsRules(shape, value instanceof Set ? [...value] : value);

/** Whether some value of the type is written as something else. */
const convertsInWriting = once((type) =>
  shapesIn(type).some(({ kind, value, spellings, fields, label }) => {
    if (kind === "literal") return spellings[0] !== value;
    if (kind === "record") return !!label || fields.some(({ name, keys }) => keys.some((key) => key !== name));
    return ["date", "bigint", "encoded", "set", "map", "codec", "unboxed"].includes(kind);
  }),
);

module.exports = {
  containerInProgram,
  containerOfValue,
  convertsInWriting,
  holds,
  indexFor,
  isPlain,
  keepsItsRules,
  mayBeAbsent,
  memberHolds,
  membersInProgram,
  partsInProgram,
  slotsInProgram,
};
