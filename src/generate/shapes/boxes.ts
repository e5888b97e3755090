import * as t from "@babel/types";
import { labelValue } from "../../ir/normal/mapping";
import type { Field } from "../../ir/normal/shape";
import type { Candidate, Box } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { convert } from "./convert";
import { fits } from "./fits";

/** Sees the value at each level of boxes, where level 0 is the outermost. */
export type AtLevel = (value: js.Expression, level: number) => js.Expression;

export function labelProperty(label: Field): t.ObjectProperty {
  return js.property(label.name, js.literal(labelValue(label)));
}

export function inBoxes(boxes: readonly Box[], payload: js.Expression, atLevel: AtLevel): js.Expression {
  return boxes.reduceRight((inner, { label, payload: { name } }, level) => {
    const box = t.objectExpression([labelProperty(label), js.property(name, inner)]);
    return atLevel(box, level);
  }, payload);
}

/** Reads the input as a candidate, inside the `Unboxed` cases whose payload that is. */
export function readBoxed({ shape, boxes }: Candidate, atLevel: AtLevel, routine: Routine): js.Expression {
  const { input } = routine;
  if (routine.plan.isAsIs(shape, "wire")) {
    const value = inBoxes(boxes, atLevel(input, boxes.length), atLevel);
    return js.choose(fits(shape, "wire", input, routine), value, js.UNDEFINED);
  }
  return boxes.reduceRight(
    (inner, { label, payload }, level) => {
      const box = t.objectExpression([labelProperty(label)]);
      return atLevel(routine.help("boxed", box, js.literal(payload.name), inner), level);
    },
    atLevel(convert(shape, "wire", input, routine), boxes.length),
  );
}
