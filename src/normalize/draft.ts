import type { Shape } from "../ir/normal/shape";

/** Until the normal form is handed on, its shapes are changed in place: in a graph with cycles, a copy costs a pass. */
export type Draft<T extends Shape> = { -readonly [K in keyof T]: T[K] };

/** Makes every holder of `shape` hold a copy of `other` instead. */
export function replaceInPlace(shape: Shape, other: Shape): void {
  for (const key of Object.keys(shape)) Reflect.deleteProperty(shape, key);
  Object.assign(shape, other);
}
