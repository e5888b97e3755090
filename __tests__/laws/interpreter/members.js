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
        member.form !== "branded" && !member.rules && valuesOf(root).some((value) => typeof value === jsTypeOf(member))
      );
    case "unboxed":
      return membersOf(member.payload).some(
        ({ kind, type, form }) => kind === "primitive" && type === "string" && form !== "branded",
      );
    case "record":
      return member.fields.some(({ type, optional }) => !optional && isCaught(type));
    case "tuple":
      return member.required.length > 0 && isCaught(member.required[0]);
    default:
      return member.kind === "catch";
  }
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

module.exports = { hasOneForm, isCatchAll, valuesOf };
