// Each macro call has its own table of checks. A large type that several calls use gets a separate table, which those
// calls share. Such a table is called a section.
import type { NormalDerivation, SharedConverter } from "../ir/normal/form";
import { partsOf } from "../ir/normal/parts";
import type { Shape } from "../ir/normal/shape";
import { candidatesOf, containerOf } from "../ir/normal/sides";

/** A shape with fewer parts than this, counted at all depths, is repeated in each table that needs it. */
const FEWEST_PARTS = 8;

/** Returns a function that takes one of the calls, and gives the shapes that the call shares with any other call. */
export function sectionsAmong(
  calls: readonly NormalDerivation[],
): (call: NormalDerivation) => Pick<SharedConverter, "common" | "sections"> {
  if (calls.length < 2) return () => ({ common: new Set(), sections: new Set() });
  const holderCounts = new Map<string, number>();
  for (const { type } of calls)
    for (const place of new Set(type.shapes.map(placeOf))) holderCounts.set(place, (holderCounts.get(place) ?? 0) + 1);

  return ({ type }) => {
    const common = new Set(type.shapes.filter((shape) => holderCounts.get(placeOf(shape))! > 1));
    for (const shape of common) for (const part of partsOf(shape)) common.add(part);
    return { common, sections: new Set([...common].filter(isLarge)) };
  };
}

/**
 * Returns a key for the place where a type was written. Calls share no shape objects, so types are matched by place.
 */
function placeOf({ origin }: Shape): string {
  return `${origin.start} ${origin.source.path}`;
}

/**
 * Tells whether a shape is large enough to be a section. The answer depends only on the shape, so that every call
 * splits a type at the same places.
 */
function isLarge(shape: Shape): boolean {
  if (shape.kind !== "record" && candidatesOf(shape, "wire").filter((one) => containerOf(one.shape, "wire")).length < 2)
    return false;
  const parts = [shape];
  for (const part of parts) {
    if (parts.length > FEWEST_PARTS) return true;
    parts.push(...partsOf(part).slice(0, FEWEST_PARTS));
  }
  return false;
}
