// Under `coerce`, a pass before reading turns each text into the wire value that the type wants at that place. A text
// that cannot be coerced stays as it is. So the readers, the search for issues and `onUnknown` know nothing of text.
import * as t from "@babel/types";
import type { Composite, Shape } from "../../ir/normal/shape";
import { mayBeAbsent, type Slot } from "../../ir/normal/sides";
import * as js from "../code/js";
import { depthExpectation } from "../explain/checks";
import type { Routine, Task } from "../routines/routine";
import { fits } from "../shapes/fits";
import { coerceScalar } from "./scalars";
import { firstItemOf, soleContainerOf, takesBlank, takesFile, takesNull, wantsOf } from "./wants";

export const COERCE: Task = {
  name: (noun) => `coerce${noun}`,
  params: ["wire"],
  limit: (isTooDeep, routine) => {
    const limit = js.literal(routine.plan.maxDepth);
    const error = routine.help("tooDeep", js.literal(depthExpectation(routine)), routine.input, limit);
    // Only an object counts as a level of nesting. An absent value or a text does not.
    const isNesting = js.and(js.isType(routine.input, "object"), js.not(js.is(routine.input, null)));
    return js.when(js.and(isTooDeep, isNesting), [t.throwStatement(error)]);
  },
};

/** Builds an expression that coerces `wire` for the shape. Returns `wire` itself if there is nothing to coerce. */
export function coerce(shape: Shape, wire: js.Expression, routine: Routine): js.Expression {
  const { records, lists, open } = wantsOf(shape);
  if (records.length + lists.length > 0)
    return routine.call(COERCE, (soleContainerOf(shape) ?? shape) as Composite, wire);
  const scalar = coerceScalar(shape, wire, routine);
  return open.length > 0 ? routine.help("nested", scalar) : scalar;
}

/**
 * Like `coerce`, but a blank that the shape does not take becomes `instead`. A blank is `""` or an empty file input.
 */
export function coerceOrBlank(
  shape: Shape,
  wire: js.Expression,
  instead: null | undefined,
  routine: Routine,
): js.Expression {
  const isTaken = takesBlank(shape);
  const isRefused = isTaken === undefined ? js.not(fits(shape, "wire", wire, routine)) : js.literal(!isTaken);
  const items = wantsOf(shape).lists.flatMap((list) => firstItemOf(list) ?? []);
  const isBlank = js.or(
    js.and(js.is(wire, ""), isRefused),
    [shape, ...items].some(takesFile) ? routine.help("isEmptyFile", wire) : js.FALSE,
  );
  return js.choose(isBlank, js.literal(instead), coerce(shape, wire, routine));
}

/** Coerces a field. A blank becomes `null` if the field is required and takes `null`, and otherwise becomes absent. */
export function coerceField(slot: Omit<Slot, "keys">, wire: js.Expression, routine: Routine): js.Expression {
  return coerceOrBlank(slot.shape, wire, !mayBeAbsent(slot) && takesNull(slot.shape) ? null : undefined, routine);
}

/** Coerces a list's item. An item must keep its place, so a blank stays unless the item takes `undefined` or `null`. */
export function coerceItem(slot: Omit<Slot, "keys">, wire: js.Expression, routine: Routine): js.Expression {
  const mayBeEmpty = mayBeAbsent(slot) || takesNull(slot.shape);
  return mayBeEmpty ? coerceField(slot, wire, routine) : coerce(slot.shape, wire, routine);
}
