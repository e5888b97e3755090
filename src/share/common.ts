import type { NormalDerivation } from "../ir/normal/form";
import type { Shape } from "../ir/normal/shape";

/** Tells whether a shape was written at a place that more than one of the derivations lead to. */
export function commonShapes(all: readonly NormalDerivation[]): (shape: Shape) => boolean {
  if (all.length < 2) return () => false;
  const placeOf = ({ origin }: Shape): string => `${origin.start} ${origin.source.path}`;
  const counts = new Map<string, number>();
  for (const { type } of all)
    for (const place of new Set(type.shapes.map(placeOf))) counts.set(place, (counts.get(place) ?? 0) + 1);
  return (shape) => (counts.get(placeOf(shape)) ?? 0) > 1;
}
