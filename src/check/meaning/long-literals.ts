import * as problems from "../../diagnostics/check-problems";
import { at, type Diagnostic } from "../../diagnostics/diagnostic";
import type { NormalConverter } from "../../ir/normal/form";
import { derivedShapesIn, mapParts } from "../../ir/normal/parts";
import { waysFrom } from "../../ir/ways";

/**
 * Under `json`, reports an integer literal past 2^53. JSON text gives such a number as a `bigint`, so a sibling or a
 * catch-all would take it instead of the literal.
 */
export function longLiterals({ type: { root }, hasJson, label }: NormalConverter): Diagnostic[] {
  return (hasJson ? derivedShapesIn(root) : []).flatMap((shape) => {
    const spellings = shape.kind === "literal" ? shape.spellings : [];
    const long = spellings.find((one) => Number.isInteger(one) && !Number.isSafeInteger(one));
    if (long === undefined) return [];
    return [
      { ...at(shape.origin, problems.longLiteral(long as number)), way: waysFrom(root, label, mapParts).get(shape) },
    ];
  });
}
