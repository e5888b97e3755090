// Maps a record's fields between the program and the wire, for records whose two layouts differ by more than key names.
import type { Literal } from "../shape";
import { literalsOf, membersOf } from "./members";
import type { External, Field, Index, RecordShape, Shape, UnboxedShape } from "./shape";

/** Tells whether the record has a tag in the program that the wire has in another place, or not at all. */
export function movesTag({ label, external }: RecordShape): boolean {
  return !!label || !!external;
}

/** Returns the record's fields as the program has them. */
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

/** Returns the record's index signatures as the program has them. */
export function programIndexes({ fields, indexes }: RecordShape): readonly Index[] {
  const spread = fields.find(({ isSpread }) => isSpread);
  return spread ? spreadRecordOf(spread).indexes : indexes;
}

export function hasSpread({ fields }: RecordShape): boolean {
  return fields.some(({ isSpread }) => isSpread);
}

/** For a field marked `isSpread`, returns the record whose fields replace that field in the program. */
export function spreadRecordOf({ shape }: Field): RecordShape {
  return membersOf(shape).find((member) => member.kind === "record")!;
}

/** Returns the field for a catch-all's caught tag, if the program has that tag in another place than the wire does. */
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

/**
 * Returns the tag field of an external case. Its value is the key on the wire. Its type is a literal, or a `Catch` in
 * the catch-all.
 */
export function externalTagOf({ external, label }: ExternalCase): Field {
  return external.caught?.tag ?? label!;
}

/** Returns the field for the value that the wire has under the tag's key. */
export function externalPayloadOf({ external, fields }: ExternalCase): Field {
  return external.caught?.payload ?? fields.at(-1)!;
}

/** Returns the wire spellings of the tag if the shape is a known external case, and otherwise an empty list. */
export function tagKeysOf(shape: Shape): readonly string[] {
  return isExternal(shape) && !shape.external.caught ? externalPayloadOf(shape).keys : [];
}

/** Returns the fields that the wire has next to the tag's key. */
export function commonFieldsOf({ external, fields }: ExternalCase): readonly Field[] {
  return external.caught ? fields : fields.slice(0, -1);
}

/** Tells whether the shape is an external case without own or common fields, which is written as just `"Quit"`, say. */
export function writesOnlyTag(shape: Shape): boolean {
  return isExternal(shape) && shape.external.bare === "written" && !shape.external.caught;
}

/** Returns the constant that a record's `label` holds. */
export function labelValue(label: Field): Literal {
  return literalsOf(label.shape)[0].value;
}

/** Returns the keys of the user's checks that apply to the type of the record's label. */
export function labelChecksOf({ label }: RecordShape): string[] {
  return label ? membersOf(label.shape).flatMap(({ checks = [] }) => checks) : [];
}

/** Returns the field of an `Unboxed` case that is its whole value on the wire. */
export function payloadOf({ box }: UnboxedShape): Field {
  return box.fields[0];
}

/** Returns the record that describes the shape's values in the program, if the shape is a record or `Unboxed`. */
export function programRecordOf(shape: Shape): RecordShape | undefined {
  return shape.kind === "unboxed" ? shape.box : shape.kind === "record" ? shape : undefined;
}
