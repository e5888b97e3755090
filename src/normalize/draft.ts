import type { Shape } from "../ir/normal/shape";

/** A mutable shape. Normalizing changes shapes in place, because copying a graph with cycles takes a whole pass. */
export type Draft<T extends Shape> = { -readonly [K in keyof T]: T[K] };

/**
 * Overwrites `shape` with the properties of `other`, so that everything that refers to `shape` sees the new contents.
 */
export function replaceInPlace(shape: Shape, other: Shape): void {
  for (const key of Object.keys(shape)) Reflect.deleteProperty(shape, key);
  Object.assign(shape, other);
}
