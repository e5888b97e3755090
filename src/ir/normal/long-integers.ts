// A long integer is an integer past 2^53. `parseJson` passes it to the readers as a `bigint`. The type `bigint`, a
// codec and `unknown` receive it unchanged. While JSON text is read, `number` rounds a long integer, and `Int` refuses
// it however it is spelled.
import { isInFamily } from "../families";
import { kindsOf } from "./extent";
import type { Shape } from "./shape";

/** Tells whether the shape rounds a long integer in JSON text to the nearest number. */
export function roundsLongIntegers(shape: Shape): boolean {
  return (shape.kind === "primitive" || shape.kind === "catch") && !!shape.isInJson && shape.type === "number";
}

export function refusesLongIntegers(shape: Shape): boolean {
  return (shape.kind === "primitive" || shape.kind === "catch") && !!shape.isInJson && shape.type === "int";
}

/** Tells whether a shape that is not a union may read a long integer without rounding it. */
export function mayKeepLongIntegers(shape: Shape): boolean {
  return kindsOf(shape, "wire").includes("bigint");
}

/** Like `mayKeepLongIntegers`, but false for types such as `unknown`, which merely accept anything. */
export function wantsLongIntegers(shape: Shape): boolean {
  return mayKeepLongIntegers(shape) && !isInFamily(shape, "top");
}
