import * as problems from "../../diagnostics/constraint-problems";
import { at, type Diagnostic } from "../../diagnostics/diagnostic";
import { writeDefault } from "../../ir/normal/defaults";
import { areDisjoint, extentOf, extentsMeet } from "../../ir/normal/extent";
import type { NormalForm } from "../../ir/normal/form";
import { isCatch, isClosed, membersOf } from "../../ir/normal/members";
import type { RecordShape, Shape } from "../../ir/normal/shape";
import { showStep } from "../../ir/ways";
import { sparedCatchesIn } from "./added-catches";
import { forUnions } from "./requirement";

export function badDefaultValue(record: Shape, form: NormalForm): Diagnostic[] {
  if (record.kind !== "record") return [];
  return record.fields.flatMap((field) => {
    // A type that has failed comes to `never`, and has had its error.
    if (!field.default || membersOf(field.shape).length === 0) return [];
    const written = writeDefault(field.shape, field.default.value, form);
    if (written.fits) return [];
    const problem = written.broken ? problems.defaultBreaksRule(written.broken) : problems.defaultOfOtherType();
    return [{ ...at(field.default.origin, problem), way: showStep(`.${field.name}`) }];
  });
}

/** A tag is a field whose literals tell its case from another that nothing else does. */
export const defaultOnTag = forUnions((union, form) => {
  const records = membersOf(union).filter((member) => member.kind === "record");
  return records.flatMap((record) =>
    record.fields.flatMap((field) => {
      if (!field.default || !isClosed(field.shape)) return [];
      const own = extentOf(field.shape, "program");
      const isToldApart = (other: RecordShape): boolean =>
        other !== record &&
        !areDisjoint(record, other, "program", field.name) &&
        other.fields.some(
          ({ name, shape }) =>
            name === field.name &&
            // The case that `Open` adds needs its tag, so it leaves an absent one to the default.
            (isClosed(shape) || (isCatch(shape) && !membersOf(shape).some(sparedCatchesIn(form)))) &&
            membersOf(shape).length > 0 &&
            !extentsMeet(own, extentOf(shape, "program")),
        );
      return records.some(isToldApart) ? [at(field.default.origin, problems.defaultOnTag(), union)] : [];
    }),
  );
});
