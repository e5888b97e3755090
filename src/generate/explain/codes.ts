// Adds codes to issues. Faults get codes only under the option `message`, so that no other converter pays for them.
import { kindsOf, type Exact } from "../../ir/normal/extent";
import type { Shape } from "../../ir/normal/shape";
import { candidateShapesOf } from "../../ir/normal/sides";
import type { Literal } from "../../ir/shape";
import type * as js from "../code/js";
import type { Table } from "./table";

/**
 * Wraps a check so that its faults get `code`. A fault without a code is `required` if its value is missing, and
 * otherwise `type`.
 */
export function coded(check: js.Expression, table: Table, code: string, limit?: Literal): js.Expression {
  return table.routine.plan.hasMessage ? table.check("codedCheck", check, code, limit) : check;
}

/**
 * Wraps a check that refuses a value for being none of `known`, so that its fault gets the code for an unknown case.
 */
export function asUnknownCase(check: js.Expression, known: readonly Exact[], table: Table): js.Expression {
  const types = ["string", "number"].filter((type) => known.some((value) => typeof value === type));
  return table.routine.plan.hasMessage && types.length > 0 ? table.check("caseCheck", check, ...types) : check;
}

/** Returns the literals for whose type the shape has no wide member. In `"auto" | 1 | Int`, that is `"auto"`. */
export function enumValuesOf(shape: Shape): Exact[] {
  const members = candidateShapesOf(shape, "wire");
  const wide: readonly string[] = members.flatMap((member) => kindsOf(member, "wire"));
  const values = members.flatMap((member) => (member.kind === "literal" ? member.spellings : []));
  return values.filter((value) => !wide.includes(typeof value));
}
