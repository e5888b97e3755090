// What the design says of a type as a whole: `values`, `isKnown`, and whether it has anything to convert.
const { choicesFor } = require("./choice");
const { membersOf, shapesIn } = require("./shapes");

const literalsOf = (shape) => membersOf(shape).filter(({ kind }) => kind === "literal");
const valuesOf = (shape) => [...new Set(literalsOf(shape).map(({ value }) => value))];

function isCaught(shape) {
  const members = membersOf(shape);
  return members.length > 0 && members.every(({ kind, label }) => kind === "catch" || (kind === "record" && label));
}

function isCatchAll(member, root) {
  switch (member.kind) {
    case "primitive":
      return member.form !== "branded" && valuesOf(root).some((value) => typeof value === jsTypeOf(member));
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

/** The answers that `isKnown` may give for what was read from `wire`. */
function knownAnswers(root, wire) {
  return choicesFor(root, wire).map(({ shape, boxes }) => !isCatchAll(boxes[0] ?? shape, root));
}

function hasOneForm(root) {
  return shapesIn(root).every(({ kind, value, spellings, fields, label, unknownKeys }) => {
    if (kind === "literal") return spellings.every((spelling) => spelling === value);
    if (kind !== "record") return !["date", "bigint", "set", "map", "codec", "unboxed"].includes(kind);
    return !label && unknownKeys !== "strip" && fields.every(({ name, keys }) => keys.every((key) => key === name));
  });
}

module.exports = { hasOneForm, knownAnswers, valuesOf };
