// Whether a field has to be there, and what stands for one that is not.
import { membersOf, takesUndefined } from "./members";
import type { RecordShape, Shape } from "./shape";
import { candidatesOf, mayBeAbsent, slotsOf, type Side, type Slot } from "./sides";

export function declaredKeys(record: Shape, side: Side): string[] {
  const declared: string[] = [];
  for (const { keys } of slotsOf(record, side)) for (const key of keys) declared.push(String(key));
  return declared;
}

/** The keys under which `null` is read as absent. */
export function nullableKeysOf({ fields }: RecordShape): string[] {
  return fields.flatMap(({ keys, readsNull }) => (readsNull ? keys : []));
}

export function mayTakeUndefined(shape: Shape): boolean {
  return takesUndefined(shape) || shape.kind === "codec";
}

/** Whether an absent value may be read as something, by a codec or into a box. */
export function mayFillAbsence(shape: Shape): boolean {
  return candidatesOf(shape, "wire").some(
    (one) => one.shape.kind === "codec" || (one.boxes.length > 0 && mayTakeUndefined(one.shape)),
  );
}

/** Whether every input that fits has the field. */
export function isAlwaysPresent(slot: Pick<Slot, "shape" | "optional">): boolean {
  return !mayBeAbsent(slot) && !mayFillAbsence(slot.shape);
}

/** Whether an object may be a value of the record without any of its keys. An external case needs its tag. */
export function requiresNoKey(record: RecordShape, side: Side): boolean {
  return !record.external && slotsOf(record, side).every(mayBeAbsent);
}

/** The keys that every value of a record has. A field with several keys is under none of them for sure. */
export function requiredKeys(record: Shape, side: Side): string[] {
  const slots = slotsOf(record, side).filter((slot) => slot.keys.length === 1 && isAlwaysPresent(slot));
  return slots.map(({ keys }) => String(keys[0]));
}

/** Whether every object has the key, from its prototype. */
export function isInherited(key: string | number): boolean {
  return key in Object.prototype;
}

/** Whether the field can hold no value, as `store?: never` cannot. It is there to forbid its key. */
export function holdsNothing({ shape }: Pick<Slot, "shape">): boolean {
  return membersOf(shape).every(({ kind }) => kind === "undefined");
}
