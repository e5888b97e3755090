// Tells the values of opaque codecs by their classes, as in `ImageData | HTMLImageElement`.
import type { CodecShape } from "../../ir/normal/shape";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";

/** The name of the nearest of these classes that the value is an instance of. */
export function nearestClass(value: js.Expression, names: readonly string[], routine: Routine): js.Expression {
  return routine.help("nearestClass", value, routine.module.list("classes", names));
}

/** Whether the value is an instance for another codec, and none for this one. */
export function isOfOtherClass(codec: CodecShape, value: js.Expression, routine: Routine): js.Expression {
  const { classes = [], otherClasses = [] } = codec;
  if (otherClasses.length === 0) return js.FALSE;
  const isOfNone = (names: readonly string[]): js.Expression => js.is(nearestClass(value, names, routine), undefined);
  return js.and(isOfNone(classes), js.not(isOfNone(otherClasses)));
}
