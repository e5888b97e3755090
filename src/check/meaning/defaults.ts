import * as problems from "../../diagnostics/default-problems";
import { at, type Diagnostic } from "../../diagnostics/diagnostic";
import { fitDefault } from "../../ir/normal/defaults";
import { areDisjoint, extentOf, extentsMeet } from "../../ir/normal/extent";
import type { NormalForm } from "../../ir/normal/form";
import { isCatch, isClosed, membersOf } from "../../ir/normal/members";
import type { RecordShape, Shape } from "../../ir/normal/shape";
import { showStep } from "../../ir/ways";
import { forUnions } from "./requirement";

export function badDefaultValue(record: Shape, form: NormalForm): Diagnostic[] {
  if (record.kind !== "record") return [];
  return record.fields.flatMap((field) => {
    // A type that failed to resolve is `never` here, and its error is already reported.
    if (!field.default || membersOf(field.shape).length === 0) return [];
    const result = fitDefault(field.shape, field.default, form);
    if (result.fits) return [];
    return [{ ...at(field.default.origin, problems.defaultMisfit(result)), way: showStep(`.${field.name}`) }];
  });
}

/**
 * Reports a default on a tag if another case may also omit that tag. Only one case may be read without its tag. Here a
 * tag is a field whose literals are all that tells two cases apart.
 */
export const twoDefaultCases = forUnions((union) => {
  const records = membersOf(union).filter((member) => member.kind === "record");
  return records.flatMap((record, position) =>
    record.fields.flatMap((field) => {
      if (!field.default || !isClosed(field.shape)) return [];
      const own = extentOf(field.shape, "program");
      const isRival = (other: RecordShape, otherPosition: number): boolean =>
        other !== record &&
        !areDisjoint(record, other, "program", field.name) &&
        other.fields.some(
          ({ name, shape, optional, default: fallback }) =>
            name === field.name &&
            // If both cases have a default, the later default is reported.
            (fallback ? otherPosition < position : optional) &&
            (isClosed(shape) || isCatch(shape)) &&
            membersOf(shape).length > 0 &&
            !extentsMeet(own, extentOf(shape, "program")),
        );
      return records.some(isRival) ? [at(field.default.origin, problems.twoDefaultCases(field.name), union)] : [];
    }),
  );
});
