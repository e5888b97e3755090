// Chooses helpers such as `isOptionalString` for the commonest field tests in an SDK's types. A module with many such
// fields calls the helpers. Other modules have the tests inline.
import { extentOf } from "../../ir/normal/extent";
import type { NormalDerivation } from "../../ir/normal/form";
import { nullableOf, optionalOf, type Nullable } from "../../ir/normal/nullable";
import type { Shape } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import type { Helper } from "../code/module-code";

/** With fewer such fields than this, the helpers save next to nothing after gzip. */
const FEWEST_FIELDS = 100;

/**
 * Tells whether a module has enough optional or nullable primitive fields to use the helpers. This is decided for the
 * whole module, so that its calls generate the same code for a type and can share it.
 */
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
