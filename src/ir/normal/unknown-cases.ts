import { boxOf } from "./box";
import { membersOf } from "./members";
import type { Shape } from "./shape";
import { alternativesOf } from "./sides";

/** Whether `Known<T>` leaves the member out. */
export function isUnknownCase(member: Shape, union: Shape): boolean {
  if (member.kind === "primitive") {
    const type = member.type === "string" ? "string" : "number";
    return (
      member.form !== "branded" &&
      alternativesOf(union, "program").some(({ shape }) => shape.kind === "literal" && typeof shape.value === type)
    );
  }
  if (member.kind === "unboxed") return membersOf(boxOf(member).payload.shape).some(takesAnyString);
  if (member.kind === "tuple") return member.required > 0 && isCaught(member.elements[0]);
  if (member.kind === "record") return member.fields.some(({ shape, optional }) => !optional && isCaught(shape));
  return member.kind === "catch";
}

function isCaught(shape: Shape): boolean {
  const members = alternativesOf(shape, "program").map((one) => one.shape);
  return (
    members.length > 0 &&
    members.every((member) => member.kind === "catch" || (member.kind === "record" && member.caught))
  );
}

function takesAnyString(shape: Shape): boolean {
  if (shape.kind === "primitive") return shape.type === "string" && shape.form !== "branded";
  return shape.kind === "any" || (shape.kind === "codec" && shape.takesAnyString);
}
