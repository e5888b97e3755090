// Tells the values of opaque codecs apart by their classes, as in `ImageData | HTMLImageElement`.
import type { CodecShape } from "../../ir/normal/shape";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";

/** Builds an expression that gives the nearest class in `names` that the value is an instance of, by name. */
export function nearestClass(value: js.Expression, names: readonly string[], routine: Routine): js.Expression {
  return routine.help("nearestClass", value, routine.module.list("classes", names));
}

/** Builds a test that the value is an instance of another codec's class, and of no class of this codec. */
export function isOfOtherClass(codec: CodecShape, value: js.Expression, routine: Routine): js.Expression {
  const { classes = [], otherClasses = [] } = codec;
  if (otherClasses.length === 0) return js.FALSE;
  const isOfNone = (names: readonly string[]): js.Expression => js.is(nearestClass(value, names, routine), undefined);
  return js.and(isOfNone(classes), js.not(isOfNone(otherClasses)));
}
