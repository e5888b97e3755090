// What the design says of a type as a whole: `values`, `isKnown`, and whether it has anything to convert.
const { readsNull } = require("./parts");
const { membersOf, shapesIn } = require("./shapes");

const literalsOf = (shape) =>
  membersOf(shape)
    .flatMap((one) => membersOf(one.replaces ?? one))
    .filter(({ kind }) => kind === "literal");
const valuesOf = (shape) => [...new Set(literalsOf(shape).map(({ value }) => value))];

function isCaught(shape) {
  const members = membersOf(shape);
  return members.length > 0 && members.every(({ kind, label }) => kind === "catch" || (kind === "record" && label));
}

function isCatchAll(member, root) {
  switch (member.kind) {
    case "primitive":
      return (
        (member.form !== "branded" || member.type === "string") &&
        !member.rules &&
        valuesOf(root).some((value) => typeof value === jsTypeOf(member))
      );
    case "unboxed":
      return membersOf(member.payload).some(
        ({ kind, type, form }) => kind === "primitive" && type === "string" && form !== "branded",
      );
    case "record":
      return (
        catchesKeys(member, membersOf(root)) || member.fields.some(({ type, optional }) => !optional && isCaught(type))
      );
    case "tuple":
      return member.required.length > 0 && isCaught(member.required[0]);
    default:
      return member.kind === "catch";
  }
}

const hasCaughtKeys = ({ indexes = [] }) => indexes.some(({ key }) => key.kind === "catch");

/** The records among `members` that are cases to a catch-all of keys. */
const casesAmong = (members) =>
  members
    .flatMap((one) => membersOf(one.replaces ?? one))
    .filter((one) => one.kind === "record" && !hasCaughtKeys(one));

/** Whether it is a `Record<Catch<string>, V>`, with no fields but those that its siblings have too. */
function catchesKeys(record, members) {
  const names = casesAmong(members).flatMap(({ fields }) => fields.map(({ name }) => name));
  return hasCaughtKeys(record) && record.fields.every(({ name }) => names.includes(name));
}

const jsTypeOf = ({ type }) => (type === "Int" ? "number" : type);

function hasOneForm(root) {
  return shapesIn(root).every((shape) => {
    const { kind, value, spellings, fields, label, unknownKeys } = shape;
    if (kind === "tuple") {
      const items = [...shape.required, ...shape.trailing, ...(shape.rest ? [shape.rest] : [])].map((type) => ({
        type,
      }));
      return ![...items, ...shape.optional.map((type) => ({ type, optional: true }))].some(readsNull);
    }
    if (kind === "literal") return spellings.every((spelling) => spelling === value);
    if (kind !== "record") return !["date", "bigint", "encoded", "set", "map", "codec", "unboxed"].includes(kind);
    if (fields.some(({ type, optional, fallback }) => fallback || (shape.nulls && readsNull({ type, optional }))))
      return false;
    return !label && unknownKeys !== "strip" && fields.every(({ name, keys }) => keys.every((key) => key === name));
  });
}

module.exports = { casesAmong, catchesKeys, hasOneForm, isCatchAll, valuesOf };
