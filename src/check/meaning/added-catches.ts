// The checks spare a catch-all that `Open` added, since the user cannot change it.
import { cached } from "../../ir/memo";
import type { NormalForm } from "../../ir/normal/form";
import { isAddedCatch } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import { idOfNamed } from "../../ir/normal/tags";

const idOf = (shape: Shape): string | undefined =>
  shape.kind === "catch" ? JSON.stringify([shape.type, shape.rules, shape.except?.map(idOfNamed)]) : undefined;

/**
 * Tells whether a shape is an added catch-all, or a written one that takes the same values as an added one in that type.
 * The second kind is spared so that a type which a release has compiled goes on compiling.
 */
export const sparedCatchesIn = cached(({ shapes }: NormalForm): ((shape: Shape) => boolean) => {
  const added = new Set(shapes.filter(isAddedCatch).map(idOf));
  return (shape) => added.size > 0 && added.has(idOf(shape));
});
