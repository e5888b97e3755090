import { takesAnyKey } from "../../ir/normal/conversions";
import { isAnything } from "../../ir/normal/members";
import { nullableKeysOf, isInherited } from "../../ir/normal/presence";
import type { Field, Index, RecordShape } from "../../ir/normal/shape";
import { wireSlotOf } from "../../ir/normal/sides";
import { recordSteps, type RecordStep } from "../../ir/normal/steps";
import { demandsAmong } from "../../ir/rules";
import * as js from "../code/js";
import { absentKeys } from "../shapes/absence";
import { getterKeys, isFieldKey, spellingsOf } from "../shapes/access";
import { commonKeysIn } from "../shapes/caught-key";
import { convert } from "../shapes/convert";
import {
  fitsLaterIndexes,
  hasTextKeys,
  indexesInOrder,
  keepsKeyRules,
  passesKeyChecks,
  takesKey,
} from "../shapes/entries";
import { fits } from "../shapes/fits";
import { passes } from "../shapes/steps";
import { slotRow } from "./checks";
import { coded } from "./codes";
import { listValues, ruleExpectation } from "./expectations";
import { mismatchRow, type Row, type Table, type Use } from "./table";

/** The key under which `recordCheck` finds a check of the record as a whole. */
export const WHOLE = 0;

export function recordCheck(record: RecordShape, table: Table): js.Expression {
  const entries = recordSteps(record, table.routine.plan.unknownKeys).flatMap((step) => entryOf(step, record, table));
  return afterNulls(record, table.check("recordCheck", ...entries), table);
}

/** Returns the key and the check that `recordCheck` takes for a step, or nothing if the step cannot fail. */
function entryOf(step: RecordStep, record: RecordShape, table: Table): (string | Use)[] {
  const { routine } = table;
  switch (step.code) {
    case "plain":
      return (routine.plan.coerces ? (["checkPlain", "checkNoFile"] as const) : (["checkPlain"] as const)).flatMap(
        (check) => [WHOLE, table.add(table.helper(check))],
      );
    case "field": {
      const { keys, shape } = step.field;
      const isSure = keys.length === 1 && (isAnything(shape) || keys[0] === routine.plan.dispatchedBy(record));
      return isSure ? [] : fieldEntry(step.field, table);
    }
    case "required": {
      const test = passes(step, record, routine);
      if (!step.field) {
        const expected = `an object with ${listValues(
          record.fields.map(({ keys }) => keys[0]),
          90,
        )}`;
        return [WHOLE, table.add(coded(table.check("valueCheck", table.lambda(test), expected), table, "required"))];
      }
      const expected = `a value (required beside ${listValues(
        step.beside.flatMap(({ keys }) => keys),
        70,
      )})`;
      const missing = table.add(table.check("wrongKeyCheck", step.field.keys[0], expected));
      return [
        WHOLE,
        table.add(table.check("chosenCheck", table.lambda(js.choose(test, js.UNDEFINED, js.literal(missing))))),
      ];
    }
    case "sibling-key":
      return [WHOLE, table.add(table.check("siblingKeyCheck", js.list(step.keys.map(js.literal))))];
    case "caught-key":
      return caughtKeyEntry(record, step.tag, step.payload, table);
    case "unknown-key":
    case "entries":
      return [WHOLE, entriesRow(record, rowByKey(record, table), table)];
  }
}

/** Returns the two arguments of `recordCheck` that check the caught key of an external catch-all, and its payload. */
export function caughtKeyEntry(record: RecordShape, tag: Field, payload: Field, table: Table): [number, Use] {
  const declared = table.lambda(commonKeysIn(record, table.routine));
  const rows = [table.rowOf(tag.shape), slotRow(wireSlotOf(payload), table)];
  return [WHOLE, table.add(table.check("caughtKeyCheck", declared, ...rows))];
}

/** Wraps `check` so that it sees the record as the reader does: without the `null`s that mean absent. */
export function afterNulls(record: RecordShape, check: js.Expression, table: Table): js.Expression {
  if (nullableKeysOf(record).length === 0) return check;
  return table.check(
    "nullsCheck",
    absentKeys(record, table.routine),
    getterKeys(record, "wire", table.routine),
    table.add(check),
  );
}

/** Returns the key and the check that `recordCheck` takes for a field. */
export function fieldEntry(field: Field, table: Table): [string | number, Use] {
  const { keys, shape, optional, isEntry } = wireSlotOf(field);
  const isPlain = keys.length === 1 && !isInherited(keys[0]);
  const check = isPlain ? table.inPlace(shape) : table.rowOf(shape);
  if (typeof check !== "number") return [keys[0], optional ? table.check("optionalCheck", check) : check];
  const row = optional ? ~check : check;
  if (isPlain) return [keys[0], row];
  return [WHOLE, table.add(table.check("spelledCheck", spellingsOf(keys, table.routine), row, isEntry))];
}

/** Adds a check for the entries that are not declared fields. `row` gives an entry's row from its key, `table.key`. */
export function entriesRow(record: RecordShape, row: js.Expression, table: Table): Row {
  const { routine, key } = table;
  const rowFor = js.choose(isFieldKey(record, "wire", key, routine.input, routine), js.UNDEFINED, row);
  return table.add(table.check("entriesCheck", js.arrow([key, routine.input], rowFor)));
}

/**
 * Builds an expression that gives `row` if the key passes the user's checks, and otherwise a row that reports the key.
 */
function afterKeyChecks(index: Index, row: js.Expression, table: Table): js.Expression {
  const { routine } = table;
  if (!index.key.checks) return row;
  const keyAs = routine.module.global(hasTextKeys(index) ? "String" : "Number");
  const failed = table.add(table.check("keyValueCheck", keyAs, table.rowOf(index.key)));
  return js.choose(passesKeyChecks(index, table.key, routine), row, js.literal(failed));
}

function rowByKey(record: RecordShape, table: Table): js.Expression {
  const { routine } = table;
  const { input } = routine;
  const key = table.key;
  const indexes = indexesInOrder(record, routine);
  const stray =
    routine.plan.unknownKeys === "reject" && !indexes.some(takesAnyKey)
      ? table.add(coded(table.check("strayKeyCheck"), table, "unknown-key"))
      : undefined;
  return indexes.reduceRight((otherwise, index, position) => {
    const value = js.get(input, key);
    const fitsOthers = fitsLaterIndexes(indexes, position, key, convert(index.value, "wire", value, routine), routine);
    const isAtOdds =
      fitsOthers === js.TRUE ? js.FALSE : js.and(fits(index.value, "wire", value, routine), js.not(fitsOthers));
    const row = js.choose(
      isAtOdds,
      js.literal(isAtOdds === js.FALSE ? 0 : mismatchRow("a value of every index signature that takes the key", table)),
      js.literal(table.rowOf(index.value)),
    );
    const byRule = demandsAmong(index.keyRules).reduceRight(
      (later, rule) => {
        const broken = table.add(
          coded(table.check("keyCheck", ruleExpectation(rule, "a key")), table, rule.keyword, rule.value),
        );
        return js.choose(keepsKeyRules({ ...index, keyRules: [rule] }, key, routine), later, js.literal(broken));
      },
      afterKeyChecks(index, row, table),
    );
    return js.choose(takesKey(index, key, routine), byRule, otherwise);
  }, js.literal(stray));
}
