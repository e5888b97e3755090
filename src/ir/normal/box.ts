import type { Literal } from "../shape";
import type { Field, UnboxedShape } from "./shape";

/** The two fields of an `Unboxed` case. */
export interface Box {
  readonly tag: string;
  readonly label: Literal;
  readonly payload: Field;
}

export function boxOf({ box, tag, label }: UnboxedShape): Box {
  return { tag, label, payload: box.fields.find(({ name }) => name !== tag)! };
}
