// How the fields of a record in the program map to the wire, where that is not key for key.
import type { Literal } from "../shape";
import { literalsOf } from "./members";
import type { Field, RecordShape, Shape, UnboxedShape } from "./shape";

/** The fields as the program has them. */
export function programFields({ fields, label }: RecordShape): readonly Field[] {
  if (!label) return fields;
  return [label, ...fields.flatMap((field) => (field.inProgram === "stash" ? [] : (field.inProgram ?? field)))];
}

/** The constant that a record's `label` holds. */
export function labelValue(label: Field): Literal {
  return literalsOf(label.shape)[0].value;
}

/** The field of an `Unboxed` case that is its whole value on the wire. */
export function payloadOf({ box }: UnboxedShape): Field {
  return box.fields[0];
}

/** The record that a value of the shape is in the program, where it is one. */
export function programRecordOf(shape: Shape): RecordShape | undefined {
  return shape.kind === "unboxed" ? shape.box : shape.kind === "record" ? shape : undefined;
}
