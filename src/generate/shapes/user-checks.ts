// Calls the functions of the option `checks` on what has been read.
import { labelChecksOf, labelValue } from "../../ir/normal/mapping";
import type { Shape } from "../../ir/normal/shape";
import type { Candidate } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";

export interface UserCheck {
  /** The check's key in the option `checks`. */
  readonly name: string;
  readonly check: js.Expression;
}

export function checksOf(shape: Shape, routine: Routine): UserCheck[] {
  if (!shape.checks) return [];
  const own = shape.checks.map((name) => ({ name, check: routine.userCheck(name) }));
  if (shape.kind !== "record" || !shape.label) return own;
  const label = js.literal(labelValue(shape.label));
  const onLabel = (name: string): UserCheck => ({ name, check: js.arrow([], js.call(routine.userCheck(name), label)) });
  return [...labelChecksOf(shape).map(onLabel), ...own];
}

/** Returns the checks of a candidate's boxes, innermost first. Each returned check takes the outermost box. */
export function checksAround({ boxes }: Candidate, routine: Routine): UserCheck[] {
  const byLevel = boxes.map(({ record }, level) =>
    checksOf(record, routine).map(({ name, check }) => {
      if (level === 0) return { name, check };
      const box = routine.local("box");
      const inner = boxes
        .slice(0, level)
        .reduce<js.Expression>((outer, { content }) => js.get(outer, content.name), box);
      return { name, check: js.arrow([box], js.call(check, inner)) };
    }),
  );
  return byLevel.reverse().flat();
}

/** Builds an expression that gives `value`, or `undefined` if the value fails one of the checks. */
export function ifPasses(value: js.Expression, checks: readonly UserCheck[], routine: Routine): js.Expression {
  return checks.reduce((inner, { check }) => routine.help("checked", inner, check, routine.unit.mode()), value);
}
