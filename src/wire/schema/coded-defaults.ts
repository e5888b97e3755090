// What a codec writes for a default is known only at run time, so the schema's text is cut where it belongs.
import type { WrittenSchema } from "../../ir/normal/form";
import type { Field } from "../../ir/normal/shape";
import type { JsonSchema } from "../../runtime/json-schema";

/** Stands in a schema for such a default. */
export class CodedDefault {
  constructor(readonly field: Field) {}
}

export function cutAtDefaults(schema: JsonSchema): Pick<WrittenSchema, "pieces" | "defaults"> {
  const defaults: Field[] = [];
  const whole = JSON.stringify(schema, (_, part) =>
    part instanceof CodedDefault ? void defaults.push(part.field) : part,
  );
  if (defaults.length === 0) return { pieces: [whole], defaults };
  // No text of the user's may pass for the mark.
  let mark = "default";
  while (whole.includes(mark)) mark += "!";
  const marked = JSON.stringify(schema, (_, part) => (part instanceof CodedDefault ? mark : part));
  return { pieces: marked.split(new RegExp(`,?"default":"${mark}"`)), defaults };
}
