// Release 0.1.0 let a record of optional fields write the values of a codec beside it, as they were. Those are still read.
import { membersOf, unionOf } from "../ir/normal/members";
import { mapParts } from "../ir/normal/parts";
import type { CodecShape, Shape } from "../ir/normal/shape";

export function withFormerValues(codec: CodecShape): CodecShape {
  const records = membersOf(codec.replaces ?? codec).filter(({ kind }) => kind === "record");
  if (codec.former || records.length === 0) return codec;
  const stored = records.map(asStored);
  return { ...codec, former: stored.length === 1 ? stored[0] : unionOf(stored, { origin: codec.origin }) };
}

/** What `JSON.stringify` makes of a value of the shape. The type that a codec replaces is a tree, so this ends. */
function asStored(shape: Shape): Shape {
  const { origin } = shape;
  const anything: Shape = { kind: "unknown", origin };
  switch (shape.kind) {
    case "literal":
      return { kind: "literal", origin, value: shape.value, spellings: [shape.value] };
    case "primitive":
    case "catch":
      return { kind: "primitive", origin, type: shape.type, form: "plain" };
    case "builtIn":
      if (shape.type !== "Date") return anything;
      return {
        kind: "primitive",
        origin,
        type: "string",
        form: "plain",
        rules: [{ keyword: "format", value: "date-time" }],
      };
    case "record": {
      const fields = shape.fields.map(({ name, optional, origin, shape }) => {
        return { name, keys: [name] as const, isEntry: false, optional, origin, shape: asStored(shape) };
      });
      return { kind: "record", origin, fields, indexes: [] };
    }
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
    case "unboxed":
    case "set":
    case "map":
    case "codec":
      return anything;
  }
}
