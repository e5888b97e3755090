import { takesAnyKey } from "../../ir/normal/conversions";
import { isAnything } from "../../ir/normal/members";
import type { Field, RecordShape } from "../../ir/normal/shape";
import { wireSlotOf } from "../../ir/normal/sides";
import * as js from "../code/js";
import { absentKeys, nullableKeysOf } from "../shapes/absence";
import { isFieldKey, isInherited, spellingsOf } from "../shapes/access";
import { convert } from "../shapes/convert";
import { fitsLaterIndexes, indexesInOrder, keepsKeyRules, takesKey } from "../shapes/entries";
import { fits, isSiblings } from "../shapes/fits";
import { listValues, ruleExpectation } from "./expectations";
import { mismatchRow, type Row, type Table, type Use } from "./table";

/** The key under which `recordCheck` finds a check of the record as a whole. */
export const WHOLE = 0;

export function recordCheck(record: RecordShape, table: Table): js.Expression {
  const { plan } = table.routine;
  const needsCheck = ({ keys, shape }: Field): boolean =>
    keys.length > 1 || !(isAnything(shape) || keys[0] === plan.dispatchedBy(record));
  const hasEntries = plan.unknownKeys === "reject" || record.indexes.length > 0;
  const wholes = [
    ...(record.foreign ? [siblingsRow(record, table)] : []),
    ...(hasEntries ? [entriesRow(record, rowByKey(record, table), table)] : []),
  ];
  const fields = record.fields.filter(needsCheck).flatMap((field) => fieldEntry(field, table));
  return afterNulls(record, table.check("recordCheck", ...fields, ...wholes.flatMap((row) => [WHOLE, row])), table);
}

/** `check` sees the record as reading does: without the `null`s that mean absent. */
export function afterNulls(record: RecordShape, check: js.Expression, table: Table): js.Expression {
  if (nullableKeysOf(record).length === 0) return check;
  return table.check("nullsCheck", absentKeys(record, table.routine), table.add(check));
}

/** A field's two arguments of `recordCheck`. */
export function fieldEntry(field: Field, table: Table): [string | number, Use] {
  const { keys, shape, optional, isEntry } = wireSlotOf(field);
  const isPlain = keys.length === 1 && !isInherited(keys[0]);
  const check = isPlain ? table.inPlace(shape) : table.rowOf(shape);
  if (typeof check !== "number") return [keys[0], optional ? table.check("optionalCheck", check) : check];
  const row = optional ? ~check : check;
  if (isPlain) return [keys[0], row];
  return [WHOLE, table.add(table.check("spelledCheck", spellingsOf(keys, table.routine), row, isEntry))];
}

/** `row` gives the check of an entry that is no field, by `table.key`. */
export function entriesRow(record: RecordShape, row: js.Expression, table: Table): Row {
  const { routine, key } = table;
  const rowFor = js.choose(isFieldKey(record, "wire", key, routine.input, routine), js.UNDEFINED, row);
  return table.add(table.check("entriesCheck", js.arrow([key, routine.input], rowFor)));
}

function siblingsRow(record: RecordShape, table: Table): Row {
  const expected = `an object with ${listValues(
    record.fields.map(({ keys }) => keys[0]),
    90,
  )}`;
  return table.add(table.check("valueCheck", table.lambda(js.not(isSiblings(record, table.routine))), expected));
}

function rowByKey(record: RecordShape, table: Table): js.Expression {
  const { routine } = table;
  const { input } = routine;
  const key = table.key;
  const indexes = indexesInOrder(record, routine);
  const stray =
    routine.plan.unknownKeys === "reject" && !indexes.some(takesAnyKey)
      ? table.add(table.check("strayKeyCheck"))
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
    const byRule = (index.keyRules ?? []).reduceRight((later, rule) => {
      const broken = table.add(table.check("keyCheck", ruleExpectation(rule, "a key")));
      return js.choose(keepsKeyRules({ ...index, keyRules: [rule] }, key, routine), later, js.literal(broken));
    }, row);
    return js.choose(takesKey(index, key, routine), byRule, otherwise);
  }, js.literal(stray));
}
