import { takesAnyKey } from "../../ir/normal/conversions";
import { isAnything } from "../../ir/normal/members";
import type { RecordShape } from "../../ir/normal/shape";
import * as js from "../code/js";
import { isFieldKey, spellingsOf } from "../shapes/access";
import { convert } from "../shapes/convert";
import { fitsLaterIndexes, indexesInOrder, takesKey } from "../shapes/entries";
import { fits, isSiblings } from "../shapes/fits";
import { listValues } from "./expectations";
import { mismatchRow, type Row, type Table } from "./table";

/** The key under which `recordCheck` finds a check of the record as a whole. */
const WHOLE = 0;

export function recordCheck(record: RecordShape, table: Table): js.Expression {
  const { plan } = table.routine;
  const rejects = plan.unknownKeys === "reject" && record.indexes.length === 0;
  const fields = record.fields.flatMap((field) => {
    const { keys, shape, optional, isEntry } = field;
    if (keys.length === 1 && (isAnything(shape) || keys[0] === plan.dispatchedBy(record))) return [];
    const row = optional ? ~table.rowOf(shape) : table.rowOf(shape);
    if (keys.length === 1) return [keys[0], row];
    return [WHOLE, table.add(table.check("spelledCheck", spellingsOf(keys, table.routine), row, isEntry))];
  });
  const wholes = [
    ...(record.foreign ? [siblingsRow(record, table)] : []),
    ...(rejects || record.indexes.length > 0 ? [entriesRow(record, table)] : []),
  ];
  return table.check("recordCheck", ...fields, ...wholes.flatMap((row) => [WHOLE, row]));
}

function siblingsRow(record: RecordShape, table: Table): Row {
  const expected = `an object with ${listValues(
    record.fields.map(({ keys }) => keys[0]),
    90,
  )}`;
  return table.add(table.check("valueCheck", table.lambda(js.not(isSiblings(record, table.routine))), expected));
}

function entriesRow(record: RecordShape, table: Table): Row {
  const { routine } = table;
  const { input } = routine;
  const key = table.key;
  const indexes = indexesInOrder(record, routine);
  const stray =
    routine.plan.unknownKeys === "reject" && !indexes.some(takesAnyKey)
      ? table.add(table.check("strayKeyCheck"))
      : undefined;
  const byIndex = indexes.reduceRight((otherwise, index, position) => {
    const value = js.member(input, key);
    const fitsOthers = fitsLaterIndexes(indexes, position, key, convert(index.value, "wire", value, routine), routine);
    const isAtOdds =
      fitsOthers === js.TRUE ? js.FALSE : js.and(fits(index.value, "wire", value, routine), js.not(fitsOthers));
    const row = js.choose(
      isAtOdds,
      js.literal(isAtOdds === js.FALSE ? 0 : mismatchRow("a value of every index signature that takes the key", table)),
      js.literal(table.rowOf(index.value)),
    );
    return js.choose(takesKey(index, key, routine), row, otherwise);
  }, js.literal(stray));
  const rowFor = js.choose(isFieldKey(record, "wire", key, input, routine), js.UNDEFINED, byIndex);
  return table.add(table.check("entriesCheck", js.arrow([key, input], rowFor)));
}
