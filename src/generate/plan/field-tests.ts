// The commonest tests of an SDK's fields. A module that has many calls a helper for each, and others write them out.
import { extentOf } from "../../ir/normal/extent";
import type { NormalDerivation } from "../../ir/normal/form";
import { nullableOf, optionalOf, type Nullable } from "../../ir/normal/nullable";
import type { Shape } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import type { Helper } from "../code/module-code";

/** Under this many such fields, the helpers save next to nothing after gzip. */
const FEWEST_FIELDS = 100;

/** It is decided for the module, so that its calls still share the code of a type. */
export function hasManyFieldTests(all: readonly NormalDerivation[]): boolean {
  const records = all.flatMap(({ type }) => type.shapes.filter((shape) => shape.kind === "record"));
  let count = 0;
  for (const { shape, optional } of records.flatMap(({ fields }) => fields)) {
    const nullable = optional ? optionalOf(shape) : nullableOf(shape);
    if (nullable && helperFor(nullable, "wire") && ++count === FEWEST_FIELDS) return true;
  }
  return false;
}

export function helperFor({ core, nullish }: Nullable, side: Side): Helper | undefined {
  const type = plainTypeOf(core, side);
  const absence = !nullish.includes(null) ? "Optional" : nullish.includes(undefined) ? "Nullish" : "Nullable";
  return type && `is${absence}${type}`;
}

function plainTypeOf(shape: Shape, side: Side): "String" | "Number" | "Boolean" | undefined {
  if (isBoolean(shape, side)) return "Boolean";
  if (shape.kind !== "primitive" || shape.rules || shape.type === "int") return undefined;
  return shape.type === "string" ? "String" : "Number";
}

export function isBoolean(shape: Shape, side: Side): boolean {
  if (shape.kind !== "union" || shape.members.length !== 2) return false;
  const { exact, kinds } = extentOf(shape, side);
  return kinds.size === 0 && exact.size === 2 && exact.has(true) && exact.has(false);
}
