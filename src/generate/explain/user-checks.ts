// The issues that the functions of the option `checks` find.
import type { Shape } from "../../ir/normal/shape";
import { candidatesOf, containerOf } from "../../ir/normal/sides";
import * as js from "../code/js";
import { readBoxed } from "../shapes/boxes";
import { readUnchecked } from "../shapes/convert";
import { fits } from "../shapes/fits";
import { checksAround, checksOf, type UserCheck } from "../shapes/user-checks";
import type { Table } from "./table";

/** Adds the user's checks of a shape to `check`, which finds the shape's other faults. */
export function withUserChecks(shape: Shape, check: js.Expression, table: Table): js.Expression {
  const { routine } = table;
  if (!shape.checks) return check;
  return userCheck(check, readUnchecked(shape, routine.input, routine), checksOf(shape, routine), table);
}

function userCheck(
  first: js.Expression,
  read: js.Expression,
  checks: readonly UserCheck[],
  table: Table,
): js.Expression {
  const named = checks.flatMap(({ name, check }) => [name, check]);
  return table.check("userCheck", first, table.lambda(read), table.routine.unit.mode(), ...named);
}

/**
 * Builds a check for a value that a union refuses only because of a user's check, so that the user's check gives the
 * issue. Records and lists are searched anyway, so this covers only scalars and boxes. Every other input goes to
 * `check`.
 */
export function afterFailedChecks(union: Shape, check: js.Expression, table: Table): js.Expression {
  const { routine } = table;
  const { input } = routine;
  if (!routine.plan.hasChecks) return check;
  const attempts = candidatesOf(union, "wire").flatMap((candidate) => {
    const { shape } = candidate;
    const found: { read: js.Expression; row: number }[] = [];
    const around = checksAround(candidate, routine);
    if (around.length > 0) {
      const read = readBoxed(candidate, (value) => value, routine);
      found.push({ read, row: table.add(userCheck(js.arrow([], js.UNDEFINED), read, around, table)) });
    }
    if (shape.checks && !containerOf(shape, "wire"))
      found.push({ read: readUnchecked(shape, input, routine), row: table.rowOf(shape) });
    return found;
  });
  if (attempts.length === 0) return check;
  const chosen = attempts.reduceRight(
    (later, { read, row }) =>
      js.choose(
        js.is(read, undefined),
        later,
        js.choose(fits(union, "wire", input, routine), js.UNDEFINED, js.literal(row)),
      ),
    js.literal(table.add(check)),
  );
  return table.check("chosenCheck", table.lambda(chosen));
}
