import { membersOf } from "../../../ir/normal/members";
import type { Field, RecordShape, Shape } from "../../../ir/normal/shape";
import type { Candidate } from "../../../ir/normal/sides";
import type { Plan } from "../../plan/plan";

/** The member at `index` and its rivals, where one of them would write a value of it in another way. Otherwise none. */
export function contestOf(union: Shape, index: number, plan: Plan): Candidate[] {
  if (plan.isAsIs(union, "program")) return [];
  const pairs = plan.rivalsOf(union, "program", index);
  const isAsIs = (shape: Shape): boolean => plan.isAsIs(shape, "program");
  if (pairs.every(([one, other]) => isHarmless(one.member, other.member, isAsIs))) return [];
  return [...new Set(pairs.flat())].sort((one, other) => one.index - other.index);
}

/** Whether `toJs` is sure to write as it came what one of two rivals has read, whichever of them it chooses. */
function isHarmless(one: Shape, other: Shape, isAsIs: (shape: Shape) => boolean): boolean {
  if (isAsIs(one) && isAsIs(other)) return true;
  if (!hasOnlyFields(one) || !hasOnlyFields(other)) return false;
  // An undeclared key holds wire data, which passes for no date and no bigint.
  const isUnmistakable = (part: Shape): boolean => part.kind === "builtIn" || isAsIs(part);
  const agreesWith = (rival: RecordShape) => (field: Field) => {
    const twin = rival.fields.find(({ name }) => name === field.name);
    if (twin) return twin.shape === field.shape && twin.keys[0] === field.keys[0];
    return field.keys.every((key) => key === field.name) && membersOf(field.shape).every(isUnmistakable);
  };
  return one.fields.every(agreesWith(other)) && other.fields.every(agreesWith(one));
}

function hasOnlyFields(shape: Shape): shape is RecordShape {
  return shape.kind === "record" && shape.indexes.length === 0 && !shape.label;
}
