// The places that the values of two shapes can both have, through fields, items and entries.
import type { Shape } from "./shape";
import { candidatesOf, readsNullAsUndefined, slotsOf, type Side } from "./sides";

/** `null` stands for every item or entry. */
export type Step = string | number | null;

/** What a shape has at one place. */
export interface Spot {
  readonly shape: Shape;
  readonly readsNull: boolean;
}

export interface SharedPlace {
  readonly path: readonly Step[];
  readonly own: Spot;
  readonly other: Spot;
}

/** Types that refer to each other have more ways through them than could be walked. */
const MOST_PLACES = 2000;

/** From the top down, the places where the two differ, by the steps of `own`. */
export function sharedPlaces(own: Shape, other: Shape, side: Side): SharedPlace[] {
  const top = {
    path: [] as Step[],
    own: { shape: own, readsNull: false },
    other: { shape: other, readsNull: false },
    above: [] as Shape[],
  };
  const places = [top];
  for (const place of places) {
    if (place.above.includes(place.own.shape) || places.length > MOST_PLACES) continue;
    const twins = spotsIn(place.other.shape, side);
    const above = [...place.above, place.own.shape];
    for (const [step, spot] of spotsIn(place.own.shape, side)) {
      for (const [twinStep, twin] of twins) {
        const meets = step === null || twinStep === null || step === twinStep;
        if (meets && (twin.shape !== spot.shape || spot.readsNull))
          places.push({ path: [...place.path, step], own: spot, other: twin, above });
      }
    }
  }
  return places;
}

function spotsIn(holder: Shape, side: Side): (readonly [Step, Spot])[] {
  const item = (shape: Shape): readonly [Step, Spot] => [
    null,
    { shape, readsNull: side === "wire" && readsNullAsUndefined(shape) },
  ];
  const entry = (shape: Shape): readonly [Step, Spot] => [null, { shape, readsNull: false }];
  return candidatesOf(holder, side).flatMap(({ shape }): (readonly [Step, Spot])[] => {
    const slots = slotsOf(shape, side).flatMap(({ keys, shape, readsNull }) =>
      keys.map((key) => [key, { shape, readsNull: !!readsNull }] as const),
    );
    switch (shape.kind) {
      case "record":
        return [...slots, ...shape.indexes.map(({ value }) => entry(value))];
      case "tuple":
        return [...slots, ...(shape.rest ? [shape.rest, ...shape.trailing] : []).map(item)];
      case "array":
      case "set":
        return [item(shape.item)];
      case "map":
        return [entry((side === "wire" && shape.pair) || shape.value)];
      case "unknown":
      case "any":
      case "object":
      case "nonNullish":
        return [entry({ kind: "unknown", origin: shape.origin })];
      case "literal":
      case "primitive":
      case "template":
      case "undefined":
      case "builtIn":
      case "instance":
      case "catch":
      case "codec":
      case "unboxed":
      case "union":
        return slots;
    }
  });
}
