import { membersOf } from "../../ir/members";
import type { Field, RecordShape, Shape } from "../../ir/shape";

/** Whether `toJs` is sure to write as it came what one of two rivals has read, whichever of them it chooses. */
export function isHarmless(one: Shape, other: Shape, isAsIs: (shape: Shape) => boolean): boolean {
  if (isAsIs(one) && isAsIs(other)) return true;
  if (!hasOnlyFields(one) || !hasOnlyFields(other)) return false;
  // An undeclared key holds wire data, which passes for no date and no bigint.
  const isUnmistakable = (part: Shape): boolean => part.kind === "date" || part.kind === "bigint" || isAsIs(part);
  const agreesWith = (rival: RecordShape) => (field: Field) => {
    const twin = rival.fields.find(({ name }) => name === field.name);
    if (twin) return twin.shape === field.shape && twin.keys[0] === field.keys[0];
    return field.keys.every((key) => key === field.name) && membersOf(field.shape).every(isUnmistakable);
  };
  return one.fields.every(agreesWith(other)) && other.fields.every(agreesWith(one));
}

function hasOnlyFields(shape: Shape): shape is RecordShape {
  return shape.kind === "record" && shape.indexes.length === 0 && !shape.caught;
}
