import { soleLiteral } from "./members";
import type { Field, Literal, UnboxedShape } from "./shape";

/** The two fields of an `Unboxed` case. */
export interface Box {
  readonly tag: string;
  readonly label: Literal;
  readonly payload: Field;
}

/** Nothing where the case is not one literal field and one payload. Of two literal fields, the first is the tag. */
export function boxOf({ box }: UnboxedShape): Box | undefined {
  if (box.kind !== "record" || box.fields.length !== 2 || box.indexes.length > 0) return undefined;
  if (box.fields.some((field) => field.optional)) return undefined;
  for (const [index, field] of box.fields.entries()) {
    const label = soleLiteral(field.shape);
    if (label) return { tag: field.name, label: label.value, payload: box.fields[1 - index] };
  }
}
