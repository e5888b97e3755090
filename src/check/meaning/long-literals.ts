import * as problems from "../../diagnostics/check-problems";
import { at, type Diagnostic } from "../../diagnostics/diagnostic";
import type { NormalConverter } from "../../ir/normal/form";
import { derivedShapesIn, mapParts } from "../../ir/normal/parts";
import { waysFrom } from "../../ir/ways";

/** JSON text gives such a literal as a `bigint`, so a sibling or a catch-all would take it in its place. */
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
