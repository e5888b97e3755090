// The codes of issues. They are put on faults only under the option `message`, so no other converter pays for them.
import { kindsOf, type Exact } from "../../ir/normal/extent";
import type { Shape } from "../../ir/normal/shape";
import { candidateShapesOf } from "../../ir/normal/sides";
import type { Literal } from "../../ir/shape";
import type * as js from "../code/js";
import type { Table } from "./table";

/** A fault that gets no code is `required` where its value is missing, and otherwise `type`. */
export function coded(check: js.Expression, table: Table, code: string, limit?: Literal): js.Expression {
  return table.routine.plan.hasMessage ? table.check("codedCheck", check, code, limit) : check;
}

/** For a check that refuses a value because it is none of `known`. */
export function asUnknownCase(check: js.Expression, known: readonly Exact[], table: Table): js.Expression {
  const types = ["string", "number"].filter((type) => known.some((value) => typeof value === type));
  return table.routine.plan.hasMessage && types.length > 0 ? table.check("caseCheck", check, ...types) : check;
}

/** The literals of a shape that no wide member stands beside. In `"auto" | 1 | Int`, that is `"auto"`. */
export function enumValuesOf(shape: Shape): Exact[] {
  const members = candidateShapesOf(shape, "wire");
  const wide: readonly string[] = members.flatMap((member) => kindsOf(member, "wire"));
  const values = members.flatMap((member) => (member.kind === "literal" ? member.spellings : []));
  return values.filter((value) => !wide.includes(typeof value));
}
