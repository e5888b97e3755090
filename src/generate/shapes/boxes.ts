import * as t from "@babel/types";
import { labelValue, programFields } from "../../ir/normal/mapping";
import { takesUndefined } from "../../ir/normal/members";
import type { Field } from "../../ir/normal/shape";
import type { Candidate, Box } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { convert } from "./convert";
import { fits } from "./fits";
import { defaultOf } from "./absence";

/**
 * Wraps the expression for the value at one level of boxes, where level 0 is the outermost. A box is a record that only
 * the program has around a wire value, such as an `Unboxed` case.
 */
export type AtLevel = (value: js.Expression, level: number) => js.Expression;

export function labelProperty(label: Field): t.ObjectProperty {
  return js.property(label.name, js.literal(labelValue(label)));
}

/** Builds a field's property in the program. A tag that a named catch-all does not expose goes into the stash. */
export function programProperty(field: Field, value: js.Expression, routine: Routine): t.ObjectProperty {
  if (field.inProgram !== "stash") return js.property(field.name, value);
  return js.property(routine.module.helper("STASH"), t.objectExpression([js.property(field.keys[0], value)]));
}

/** Builds a box's record around `value`. Its other fields are not on the wire, so they get their defaults, if any. */
function boxOf({ record, content }: Box, value: js.Expression | undefined, routine: Routine): js.Expression {
  const { label } = record;
  const defaults = programFields(record).filter((field) => field.default);
  return t.objectExpression([
    ...(label ? [labelProperty(label)] : []),
    ...(value && content !== label ? [programProperty(content, value, routine)] : []),
    ...defaults.map((field) => js.property(field.name, defaultOf(field, routine))),
  ]);
}

export function inBoxes(
  boxes: readonly Box[],
  payload: js.Expression,
  atLevel: AtLevel,
  routine: Routine,
): js.Expression {
  return boxes.reduceRight((inner, box, level) => atLevel(boxOf(box, inner, routine), level), payload);
}

/** Builds an expression that reads the input as the candidate, and wraps the result in the candidate's boxes. */
export function readBoxed({ shape, boxes }: Candidate, atLevel: AtLevel, routine: Routine): js.Expression {
  const { input } = routine;
  if (routine.plan.isAsIs(shape, "wire")) {
    const value = inBoxes(boxes, atLevel(input, boxes.length), atLevel, routine);
    return js.choose(fits(shape, "wire", input, routine), value, js.UNDEFINED);
  }
  const read = boxes.reduceRight(
    (inner, box, level) =>
      atLevel(routine.help("boxed", boxOf(box, undefined, routine), js.literal(box.content.name), inner), level),
    atLevel(convert(shape, "wire", input, routine), boxes.length),
  );
  // An `unknown` that has a check also accepts `undefined`, which the helper `boxed` would mistake for a refusal.
  if (boxes.length === 0 || !takesUndefined(shape)) return read;
  return js.choose(js.is(input, undefined), inBoxes(boxes, input, atLevel, routine), read);
}
