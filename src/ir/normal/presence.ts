// Whether a field must be present, and how an absent field is read.
import { membersOf, takesUndefined } from "./members";
import type { RecordShape, Shape } from "./shape";
import { candidatesOf, mayBeAbsent, slotsOf, type Side, type Slot } from "./sides";

export function declaredKeys(record: Shape, side: Side): string[] {
  const declared: string[] = [];
  for (const { keys } of slotsOf(record, side)) for (const key of keys) declared.push(String(key));
  return declared;
}

/** Returns the wire keys under which `null` is read as absent. */
export function nullableKeysOf({ fields }: RecordShape): string[] {
  return fields.flatMap(({ keys, readsNull }) => (readsNull ? keys : []));
}

export function mayTakeUndefined(shape: Shape): boolean {
  return takesUndefined(shape) || shape.kind === "codec";
}

/** Tells whether reading may turn an absent value into a present value, through a codec or an `Unboxed` case. */
export function mayFillAbsence(shape: Shape): boolean {
  return candidatesOf(shape, "wire").some(
    (one) => one.shape.kind === "codec" || (one.boxes.length > 0 && mayTakeUndefined(one.shape)),
  );
}

/** Tells whether every valid input has the field. */
export function isAlwaysPresent(slot: Pick<Slot, "shape" | "optional">): boolean {
  return !mayBeAbsent(slot) && !mayFillAbsence(slot.shape);
}

/** Tells whether an object with none of the record's keys can fit the record. An external case always needs its tag. */
export function requiresNoKey(record: RecordShape, side: Side): boolean {
  return !record.external && slotsOf(record, side).every(mayBeAbsent);
}

/**
 * Returns the keys that every value of a record has. A field with several keys is left out, because its value may be
 * under any of them.
 */
export function requiredKeys(record: Shape, side: Side): string[] {
  const slots = slotsOf(record, side).filter((slot) => slot.keys.length === 1 && isAlwaysPresent(slot));
  return slots.map(({ keys }) => String(keys[0]));
}

/** Tells whether every object inherits the key from `Object.prototype`. */
export function isInherited(key: string | number): boolean {
  return key in Object.prototype;
}

/** Tells whether the field can hold no value, like `store?: never`. Such a field exists to forbid its key. */
export function holdsNothing({ shape }: Pick<Slot, "shape">): boolean {
  return membersOf(shape).every(({ kind }) => kind === "undefined");
}
