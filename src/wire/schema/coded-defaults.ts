// What a codec writes for a default is known only at run time. So the schema's text is cut into pieces at each such
// default, and the value is inserted later.
import type { WrittenSchema } from "../../ir/normal/form";
import type { Field } from "../../ir/normal/shape";
import type { JsonSchema } from "../../runtime/json-schema";

/** A placeholder in a schema for a default that a codec writes. */
export class CodedDefault {
  constructor(readonly field: Field) {}
}

export function cutAtDefaults(schema: JsonSchema): Pick<WrittenSchema, "pieces" | "defaults"> {
  const defaults: Field[] = [];
  const whole = JSON.stringify(schema, (_, part) =>
    part instanceof CodedDefault ? void defaults.push(part.field) : part,
  );
  if (defaults.length === 0) return { pieces: [whole], defaults };
  // Lengthen the mark until it occurs nowhere in the schema, so that no user text is mistaken for it.
  let mark = "default";
  while (whole.includes(mark)) mark += "!";
  const marked = JSON.stringify(schema, (_, part) => (part instanceof CodedDefault ? mark : part));
  return { pieces: marked.split(new RegExp(`,?"default":"${mark}"`)), defaults };
}
