import * as problems from "../../diagnostics/default-problems";
import { at, type Diagnostic, type Problem } from "../../diagnostics/diagnostic";
import type { Field, Shape } from "../../ir/shape";
import { tagField } from "../../ir/written";

export function misplacedDefaults(shape: Shape): Diagnostic[] {
  const refuse = (fields: readonly (Field | undefined)[], problem: Problem): Diagnostic[] =>
    fields.flatMap((field) => (field?.default ? [at(field.default.origin, problem)] : []));
  if (shape.kind === "record")
    return refuse(
      shape.fields.filter(({ optional }) => optional),
      problems.defaultOnOptional(),
    );
  if (shape.kind === "unboxed")
    return shape.box.kind === "record" ? refuse(shape.box.fields, problems.defaultInBox()) : [];
  if (shape.kind !== "union") return [];
  return refuse(
    shape.members.map(({ shape, tag, external }) =>
      shape.kind === "namedCatch" && tag !== undefined && !external ? tagField(shape, tag) : undefined,
    ),
    problems.defaultOnLabel(),
  );
}
