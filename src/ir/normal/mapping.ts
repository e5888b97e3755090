// How the fields of a record in the program map to the wire, where that is not key for key.
import type { Literal } from "../shape";
import { literalsOf, membersOf } from "./members";
import type { External, Field, Index, RecordShape, Shape, UnboxedShape } from "./shape";

/** Whether the program has a tag that the wire has in another place, or not at all. */
export function movesTag({ label, external }: RecordShape): boolean {
  return !!label || !!external;
}

/** The fields as the program has them. */
export function programFields(record: RecordShape): readonly Field[] {
  const { fields, label, external } = record;
  if (!movesTag(record)) return fields;
  const own = external?.caught ? [external.caught.tag, ...fields, external.caught.payload] : fields;
  const inProgram = (field: Field): readonly Field[] => {
    if (field.isSpread) return spreadRecordOf(field).fields;
    return field.inProgram === "stash" ? [] : [field.inProgram ?? field];
  };
  return [...(label ? [label] : []), ...own.flatMap(inProgram)];
}

/** The index signatures as the program has them. */
export function programIndexes({ fields, indexes }: RecordShape): readonly Index[] {
  const spread = fields.find(({ isSpread }) => isSpread);
  return spread ? spreadRecordOf(spread).indexes : indexes;
}

export function hasSpread({ fields }: RecordShape): boolean {
  return fields.some(({ isSpread }) => isSpread);
}

/** The record whose fields stand in the program in place of the field. */
export function spreadRecordOf({ shape }: Field): RecordShape {
  return membersOf(shape).find((member) => member.kind === "record")!;
}

/** The tag that a catch-all caught, where that has another place in the program than on the wire. */
export function movedCatchOf({ fields, external }: RecordShape): Field | undefined {
  return external?.caught?.tag ?? (fields[0]?.inProgram ? fields[0] : undefined);
}

export function isNamedCatch(shape: Shape): boolean {
  return shape.kind === "record" && !!shape.label && !!movedCatchOf(shape);
}

export type ExternalCase = RecordShape & { readonly external: External };

export function isExternal(shape: Shape): shape is ExternalCase {
  return shape.kind === "record" && !!shape.external;
}

/** The field whose value is the key on the wire. It is a literal, or on the catch-all a `Catch`. */
export function externalTagOf({ external, label }: ExternalCase): Field {
  return external.caught?.tag ?? label!;
}

/** The field for what stands under that key. */
export function externalPayloadOf({ external, fields }: ExternalCase): Field {
  return external.caught?.payload ?? fields.at(-1)!;
}

/** The spellings of that key, where the shape is a known case. Any other shape has none. */
export function tagKeysOf(shape: Shape): readonly string[] {
  return isExternal(shape) && !shape.external.caught ? externalPayloadOf(shape).keys : [];
}

/** The fields that stand beside that key. */
export function commonFieldsOf({ external, fields }: ExternalCase): readonly Field[] {
  return external.caught ? fields : fields.slice(0, -1);
}

/** Whether the case has no field of its own and no common one, so that its tag alone is what it writes. */
export function writesOnlyTag(shape: Shape): boolean {
  return isExternal(shape) && shape.external.bare === "written" && !shape.external.caught;
}

/** The constant that a record's `label` holds. */
export function labelValue(label: Field): Literal {
  return literalsOf(label.shape)[0].value;
}

/** The user's checks of the type of a record's label. */
export function labelChecksOf({ label }: RecordShape): string[] {
  return label ? membersOf(label.shape).flatMap(({ checks = [] }) => checks) : [];
}

/** The field of an `Unboxed` case that is its whole value on the wire. */
export function payloadOf({ box }: UnboxedShape): Field {
  return box.fields[0];
}

/** The record that a value of the shape is in the program, where it is one. */
export function programRecordOf(shape: Shape): RecordShape | undefined {
  return shape.kind === "unboxed" ? shape.box : shape.kind === "record" ? shape : undefined;
}
