import { payloadOf } from "./mapping";
import { membersOf } from "./members";
import { nullableOf } from "./nullable";
import type { Index, RecordShape, Shape } from "./shape";
import { candidatesOf, type Candidate } from "./sides";

/** Whether `Known<T>` leaves the member out. */
export function isUnknownCase(member: Shape, union: Shape): boolean {
  if (member.kind === "primitive") {
    const type = member.type === "string" ? "string" : "number";
    return (
      member.form !== "branded" &&
      (member.form === "open" || !member.rules) &&
      candidatesOf(union, "program").some(({ shape }) => shape.kind === "literal" && typeof shape.value === type)
    );
  }
  if (member.kind === "unboxed") return membersOf(payloadOf(member).shape).some(takesAnyString);
  if (member.kind === "tuple") return member.required > 0 && isCaught(member.elements[0]);
  if (member.kind === "record") return member.fields.some(({ shape, optional }) => !optional && isCaught(shape));
  return member.kind === "catch";
}

function isCaught(shape: Shape): boolean {
  const members = candidatesOf(shape, "program").map((one) => one.shape);
  return (
    members.length > 0 &&
    members.every((member) => member.kind === "catch" || (member.kind === "record" && member.label))
  );
}

function takesAnyString(shape: Shape): boolean {
  if (shape.kind === "primitive") return shape.type === "string" && shape.form !== "branded";
  return shape.kind === "any" || (shape.kind === "codec" && shape.takesAnyString);
}

/** Whether the index signature is the catch-all among the keys of a dictionary. */
export function catchesKeys({ key }: Index, { fields }: RecordShape): boolean {
  return key.kind === "catch" || (key.kind === "primitive" && key.form === "open" && fields.length > 0);
}

/** Whether the candidate is the string in an `Unboxed` catch-all. */
export function isBoxedRest({ shape, boxes }: Candidate): boolean {
  return boxes.length > 0 && shape.kind !== "codec" && takesAnyString(shape);
}

/** Whether the shape itself has a catch-all that is no `Catch` value: a dictionary's other keys, or a boxed string. */
export function catchesUncounted(shape: Shape): boolean {
  if (shape.kind === "record") return shape.indexes.some((index) => catchesKeys(index, shape));
  return shape.kind === "union" && !nullableOf(shape) && candidatesOf(shape, "wire").some(isBoxedRest);
}
