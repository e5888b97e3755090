// The two forms of a type, `WIRE` and `PROGRAM`, behind the same questions, so that one rule serves for both.
const { once } = require("./once");
const { alternativesOf, containerOf, isKeyedByText, isRecord, readsNull, slotsOf } = require("./parts");
const { containerInProgram, containerOfValue, membersInProgram, slotsInProgram } = require("./program");

const SOMETHING = ["string", "number", "boolean", "bigint", "array", "record"];

const takesAnything = ({ kind }) => ["unknown", "nonNullish", "object"].includes(kind);
const item = (type) => ({ type, readsNull: readsNull({ type }) });

/** The kinds of value that a shape which is no literal may take, where the two sides agree. */
function kindsOf({ kind, type }) {
  if (kind === "primitive" || kind === "catch") return [type === "string" ? "string" : "number"];
  const kinds = {
    template: ["string"],
    tuple: ["array"],
    object: ["array", "record"],
    nonNullish: SOMETHING,
    unknown: [...SOMETHING, "null", "undefined"],
  };
  return kinds[kind] ?? ["record"];
}

/** What a container has under any key or position that it does not name. */
function restOf(shape) {
  if (shape.kind === "record") return shape.indexes.map(({ key, type }) => ({ type, index: key }));
  if (shape.kind === "tuple") return shape.rest ? [shape.rest, ...shape.trailing].map(item) : [];
  if (shape.kind === "set") return [item(shape.item)];
  return shape.kind === "map" ? [{ type: shape.value }] : [];
}

const pairOf = once(({ key, value }) => ({ kind: "tuple", required: [key, value], optional: [], trailing: [] }));

const WIRE = {
  membersAt: alternativesOf,
  containerOf,
  containerOfValue: (wire) => (Array.isArray(wire) ? "array" : isRecord(wire) ? "record" : undefined),
  slotsOf: once((shape) =>
    slotsOf(shape).map(({ key, keys = [key], type, optional, fallback }) => {
      const slot = { key, keys, type, optional: optional || !!fallback || key >= shape.required?.length };
      return { ...slot, readsNull: (shape.kind === "tuple" || !!shape.nulls) && readsNull(slot) };
    }),
  ),
  restOf: once((shape) => (shape.kind === "map" && !isKeyedByText(shape) ? [{ type: pairOf(shape) }] : restOf(shape))),
  spellingsOf: ({ spellings }) => spellings,
  kindsOf(shape) {
    if (containerOf(shape)) return [containerOf(shape)];
    if (shape.kind === "date" || shape.kind === "encoded") return ["string", "record"];
    if (shape.kind === "bigint") return ["string", "number", "bigint"];
    return kindsOf(shape.kind === "codec" ? { kind: "unknown" } : shape);
  },
};

const PROGRAM = {
  membersAt: membersInProgram,
  containerOf: containerInProgram,
  containerOfValue,
  slotsOf: slotsInProgram,
  restOf: once(restOf),
  spellingsOf: ({ value }) => [value],
  kindsOf: (shape) => (shape.kind === "bigint" ? ["bigint"] : kindsOf(shape)),
};

module.exports = { PROGRAM, WIRE, takesAnything };
