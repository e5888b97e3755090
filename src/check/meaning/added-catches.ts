// The checks do not report a catch-all that `Open` added, because the user cannot change it.
import { cached } from "../../ir/memo";
import type { NormalForm } from "../../ir/normal/form";
import { isAddedCatch } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import { idOfNamed } from "../../ir/normal/tags";

const idOf = (shape: Shape): string | undefined =>
  shape.kind === "catch" ? JSON.stringify([shape.type, shape.rules, shape.except?.map(idOfNamed)]) : undefined;

/**
 * Returns a test for the catch-alls that the checks do not report. These are the added catch-alls, and any written
 * catch-all that accepts the same values as an added one in the same type. The written ones are included so that a type
 * that compiled in an earlier release still compiles.
 */
export const sparedCatchesIn = cached(({ shapes }: NormalForm): ((shape: Shape) => boolean) => {
  const added = new Set(shapes.filter(isAddedCatch).map(idOf));
  return (shape) => added.size > 0 && added.has(idOf(shape));
});
