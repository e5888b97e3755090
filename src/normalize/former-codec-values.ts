// Release 0.1.0 let a record of optional fields write the values of a codec beside it, as they were. Those are still read.
import { membersOf, unionOf } from "../ir/normal/members";
import { mapParts } from "../ir/normal/parts";
import type { Field, Shape } from "../ir/normal/shape";
import { mayBeAbsent } from "../ir/normal/sides";

/** The members of a union, each codec with the `former` shape that such a record has refused since. */
export function withFormerValues(members: readonly Shape[]): readonly Shape[] {
  const writer = members.find(
    (member) => member.kind === "record" && member.foreign && !member.fields.some((field) => field.default),
  );
  if (writer?.kind !== "record") return members;
  // What is read this way must be a value of that record at least, so it has none of the record's keys.
  const forbidden = [...new Set(writer.fields.flatMap(({ name, keys }) => [name, ...keys]))].map((name) =>
    plainField({ name, optional: true, origin: writer.origin }, unionOf([], { origin: writer.origin })),
  );
  return members.map((member) => {
    if (member.kind !== "codec" || !member.replaces || member.former) return member;
    const stored = membersOf(member.replaces)
      .map(asStored)
      .filter((shape) => shape.kind === "record")
      // Where the casing gives all the fields other keys, the record has never refused such a value.
      .filter(({ fields }) => !fields.every(mayBeAbsent) && fields.some(({ name }) => writer.foreign?.includes(name)))
      .map((record) => ({ ...record, fields: [...record.fields, ...forbidden] }));
    if (stored.length === 0) return member;
    return { ...member, former: stored.length === 1 ? stored[0] : unionOf(stored, { origin: member.origin }) };
  });
}

function plainField({ name, optional, origin }: Pick<Field, "name" | "optional" | "origin">, shape: Shape): Field {
  return { name, keys: [name], isEntry: false, optional, origin, shape };
}

/** What `JSON.stringify` makes of a value of the shape. The type that a codec replaces is a tree, so this ends. */
function asStored(shape: Shape): Shape {
  const { origin } = shape;
  const anything: Shape = { kind: "unknown", origin };
  const something: Shape = { kind: "nonNullish", origin };
  switch (shape.kind) {
    case "literal":
      return { kind: "literal", origin, value: shape.value, spellings: [shape.value] };
    case "primitive":
    case "catch":
      return { kind: "primitive", origin, type: shape.type, form: "plain" };
    case "builtIn":
      if (shape.type !== "Date") return something;
      return {
        kind: "primitive",
        origin,
        type: "string",
        form: "plain",
        rules: [{ keyword: "format", value: "date-time" }],
      };
    case "record":
      return {
        kind: "record",
        origin,
        fields: shape.fields.map((field) => plainField(field, asStored(field.shape))),
        indexes: [],
      };
    case "union":
      return mapParts(shape, asStored);
    case "array":
    case "tuple":
      return { kind: "array", origin, item: anything };
    case "template":
    case "undefined":
    case "unknown":
    case "any":
    case "nonNullish":
    case "object":
      return shape;
    case "instance":
      return shape.type === "Function" ? anything : something;
    case "unboxed":
    case "set":
    case "map":
    case "codec":
      return something;
  }
}
