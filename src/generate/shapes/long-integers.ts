// How a `number` reads a long integer of JSON text. ir/normal/long-integers.ts has the rule.
import type { Tree } from "../../ir/normal/decision";
import { roundsLongIntegers } from "../../ir/normal/long-integers";
import type { Shape } from "../../ir/normal/shape";
import type { Candidate } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { fitsLeaf } from "./fits";

/**
 * Builds the result for a wire value that failed the shape's own test. A `number` may round a long integer of JSON
 * text. Any other shape gives `undefined`.
 */
export function readRounded(shape: Shape, wire: js.Expression, routine: Routine): js.Expression {
  if (!roundsLongIntegers(shape)) return js.UNDEFINED;
  const number = routine.local("number");
  const test = fitsLeaf(shape, "wire", number, routine);
  const own = js.areSame(test, js.isType(number, "number")) ? [] : [js.arrow([number], test)];
  return routine.help("readRounded", wire, routine.unit.textMode(), ...own);
}

/**
 * Applies `attempt` to each scalar of a union. The results in `first` are tried before the union's containers and
 * codecs, and the results in `last` after them.
 */
export function scalarsInTurn(
  { scalars, late, roundingLast }: Tree,
  attempt: (one: Candidate) => js.Expression,
  { input }: Routine,
): Record<"first" | "last", js.Expression[]> {
  const isLong = js.isType(input, "bigint");
  const first = (one: Candidate): js.Expression =>
    roundingLast.includes(one) ? js.choose(isLong, js.UNDEFINED, attempt(one)) : attempt(one);
  return {
    first: scalars.filter((one) => !late.has(one)).map(first),
    last: [
      ...roundingLast.map((one) => js.choose(isLong, attempt(one), js.UNDEFINED)),
      ...scalars.filter((one) => late.has(one)).map(attempt),
    ],
  };
}
