// A long integer is one past 2^53. `parseJson` hands it to the readers as a `bigint`, which a `bigint`, a codec and
// `unknown` take as it is. While JSON text is read, a `number` rounds it, and an `Int` refuses it however it is spelled.
import { isInFamily } from "../families";
import { kindsOf } from "./extent";
import type { Shape } from "./shape";

/** Whether the shape reads a long integer of JSON text as the nearest number. */
export function roundsLongIntegers(shape: Shape): boolean {
  return (shape.kind === "primitive" || shape.kind === "catch") && !!shape.isInJson && shape.type === "number";
}

export function refusesLongIntegers(shape: Shape): boolean {
  return (shape.kind === "primitive" || shape.kind === "catch") && !!shape.isInJson && shape.type === "int";
}

/** Whether a shape that is no union may read a long integer without rounding it. */
export function mayKeepLongIntegers(shape: Shape): boolean {
  return kindsOf(shape, "wire").includes("bigint");
}

/** The same, but only where the type asks for that, and does not merely take anything. */
export function wantsLongIntegers(shape: Shape): boolean {
  return mayKeepLongIntegers(shape) && !isInFamily(shape, "top");
}
