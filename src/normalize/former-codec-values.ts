// In a union such as `Money | { note?: string }`, the first build of 0.1.0 let the record of optional fields write the
// codec's values unconverted. This file keeps such data readable.
import { membersOf, unionOf } from "../ir/normal/members";
import { mapParts } from "../ir/normal/parts";
import type { Field, Shape } from "../ir/normal/shape";
import { mayBeAbsent } from "../ir/normal/sides";

/** Returns the members, with `former` set on each codec to the old data that the record of optional fields refuses. */
export function withFormerValues(members: readonly Shape[]): readonly Shape[] {
  const writer = members.find(
    (member) => member.kind === "record" && member.foreign && !member.fields.some((field) => field.default),
  );
  if (writer?.kind !== "record") return members;
  // Data that is read this way must also be a valid value of that record, so it may have none of the record's keys.
  const forbidden = [...new Set(writer.fields.flatMap(({ name, keys }) => [name, ...keys]))].map((name) =>
    plainField({ name, optional: true, origin: writer.origin }, unionOf([], { origin: writer.origin })),
  );
  return members.map((member) => {
    if (member.kind !== "codec" || !member.replaces || member.former) return member;
    const stored = membersOf(member.replaces)
      .map(asStored)
      .filter((shape) => shape.kind === "record")
      // If the casing renames every field, the old data has no `foreign` key, so the record still accepts it.
      .filter(({ fields }) => !fields.every(mayBeAbsent) && fields.some(({ name }) => writer.foreign?.includes(name)))
      .map((record) => ({ ...record, fields: [...record.fields, ...forbidden] }));
    if (stored.length === 0) return member;
    return { ...member, former: stored.length === 1 ? stored[0] : unionOf(stored, { origin: member.origin }) };
  });
}

function plainField({ name, optional, origin }: Pick<Field, "name" | "optional" | "origin">, shape: Shape): Field {
  return { name, keys: [name], isEntry: false, optional, origin, shape };
}

/**
 * Returns the shape of what `JSON.stringify` makes of a value. The recursion ends because a type that a codec replaces
 * has no cycles.
 */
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
