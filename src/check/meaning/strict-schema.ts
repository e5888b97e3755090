import { at, type Diagnostic } from "../../diagnostics/diagnostic";
import { noStrictSchema } from "../../diagnostics/schema-problems";
import type { NormalConverter } from "../../ir/normal/form";
import { mapParts } from "../../ir/normal/parts";
import { waysFrom } from "../../ir/ways";
import { strictFormOf } from "../../wire/schema/strict-form";

/** Under `jsonSchema: "strict"`, finds the parts of a type that the vendors' strict modes cannot describe. */
export function strictSchema({ type, label, jsonSchema }: NormalConverter): Diagnostic[] {
  const obstacles = jsonSchema === "strict" ? strictFormOf(type).obstacles : [];
  if (obstacles.length === 0) return [];
  const ways = waysFrom(type.root, label, mapParts);
  return obstacles.map(({ why, shape }) => ({ ...at(shape.origin, noStrictSchema(why, shape)), way: ways.get(shape) }));
}
