// Finds the places that the values of two shapes can both have, by walking their fields, items and entries.
import { charge } from "../../ir/budget";
import { groupsOf } from "../../ir/groups";
import { memoized } from "../../ir/memo";
import type { PathKey } from "../../ir/normal/ranking";
import type { Shape } from "../../ir/normal/shape";
import { candidatesOf, readsNullAsUndefined, slotsOf, type Side } from "../../ir/normal/sides";

/** What a shape has at one place. */
export interface Spot {
  readonly shape: Shape;
  readonly readsNull: boolean;
}

export interface SharedPlace {
  readonly path: readonly PathKey[];
  readonly own: Spot;
  readonly other: Spot;
  /** The place that contains this place. */
  readonly parent?: SharedPlace;
}

/** Limits the walk, because types that refer to each other have too many paths to visit them all. */
const MOST_PLACES = 2000;

/** Returns the places where two shapes differ, from the top down. The paths use the steps of `own`. */
type PlaceFinder = (own: Shape, other: Shape) => SharedPlace[];

/** Makes a `PlaceFinder` that skips each place for which `matters` is false, and everything under that place. */
export function placeFinder(side: Side, matters: (own: Spot, other: Spot) => boolean): PlaceFinder {
  const spotsOf = memoized((shape: Shape) => spotsIn(shape, side));
  const spotsByStep = memoized(
    (shape: Shape) => new Map(groupsOf(spotsOf(shape), ([step]) => step).map((group) => [group[0][0], group])),
  );
  function spotsAt(shape: Shape, step: PathKey): readonly (readonly [PathKey, Spot])[] {
    if (step === null) return spotsOf(shape);
    const byStep = spotsByStep(shape);
    const [own, any] = [byStep.get(step) ?? [], byStep.get(null)];
    return any ? own.concat(any) : own;
  }

  return (own, other) => {
    const top: SharedPlace = {
      path: [],
      own: { shape: own, readsNull: false },
      other: { shape: other, readsNull: false },
    };
    const places = matters(top.own, top.other) ? [top] : [];
    for (const place of places) {
      charge(20 + 5 * spotsOf(place.own.shape).length);
      if (isAtOrAbove(place.own.shape, place.parent) || places.length > MOST_PLACES) continue;
      for (const [step, spot] of spotsOf(place.own.shape)) {
        for (const [, twin] of spotsAt(place.other.shape, step)) {
          charge(35);
          if (twin.shape !== spot.shape && matters(spot, twin))
            places.push({ path: [...place.path, step], own: spot, other: twin, parent: place });
        }
      }
    }
    return places;
  };
}

function isAtOrAbove(shape: Shape, place: SharedPlace | undefined): boolean {
  return !!place && (place.own.shape === shape || isAtOrAbove(shape, place.parent));
}

function spotsIn(holder: Shape, side: Side): (readonly [PathKey, Spot])[] {
  const item = (shape: Shape): readonly [PathKey, Spot] => [
    null,
    { shape, readsNull: side === "wire" && readsNullAsUndefined(shape) },
  ];
  const entry = (shape: Shape): readonly [PathKey, Spot] => [null, { shape, readsNull: false }];
  return candidatesOf(holder, side).flatMap(({ shape }): (readonly [PathKey, Spot])[] => {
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
