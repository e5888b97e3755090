// A table is one call's own. So that calls can share checks, a large shape that they have in common gets a table apart.
import { partsOf } from "../../ir/normal/parts";
import type { Shape } from "../../ir/normal/shape";
import { candidatesOf, containerOf } from "../../ir/normal/sides";
import type { Plan } from "../plan/plan";

/** A shape with fewer parts, at any depth, is repeated in each table that needs it. */
const FEWEST_PARTS = 8;

/** It goes by the shape alone, so that every call cuts a type at the same places. */
export function isLarge(shape: Shape, plan: Plan): boolean {
  if (plan.countsDepth(shape)) return true;
  if (shape.kind !== "record" && candidatesOf(shape, "wire").filter((one) => containerOf(one.shape, "wire")).length < 2)
    return false;
  const parts = [shape];
  for (const part of parts) {
    if (parts.length > FEWEST_PARTS) return true;
    parts.push(...partsOf(part).slice(0, FEWEST_PARTS));
  }
  return false;
}
