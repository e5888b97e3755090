import * as t from "@babel/types";
import { alwaysChanges, changesKeys, isRebuilt } from "../../ir/normal/conversions";
import { membersOf } from "../../ir/normal/members";
import { declaredKeys, mayFillAbsence, isAlwaysPresent, isInherited } from "../../ir/normal/presence";
import type { Field, RecordShape } from "../../ir/normal/shape";
import { mayBeAbsent, wireSlotOf, type Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { defaultOf, dropFunctions, dropNulls } from "./absence";
import { getterKeys, partAt, type Part } from "./access";
import { convertPart } from "./convert";
import { convertEntries } from "./convert-entries";
import { readInPlace, readOnce, type Fields } from "./read-once";
import { rebuild } from "./rebuild";
import { isCountedWhole, recordTests } from "./steps";
import { writesOnlyTag, spreadRecordOf, isExternal } from "../../ir/normal/mapping";
import { rebuildCatchAll } from "./caught-key";

const MOST_NAMED_AGAIN = 4;

/** A field in conversion: `part` is its value in the input, and `result` is its value on the other side. */
export interface Crossing {
  readonly field: Field;
  readonly part: Part;
  readonly result: js.Expression;
}

export function recordBody(record: RecordShape, side: Side, routine: Routine): js.Statement[] {
  if (side === "program" && writesOnlyTag(record) && routine.plan.unknownKeys !== "keep")
    return [js.returns(js.literal(record.fields[0].keys[0]))];
  // The program keeps a named catch-all's tag in another place, so that field is written separately.
  const fields = record.fields.filter(({ inProgram, isCallback }) => side === "wire" || !(inProgram || isCallback));
  const inPlace = fields.map((field) => {
    const part = partAt(side === "wire" ? wireSlotOf(field) : { ...field, keys: [field.name] }, routine);
    const spread = side === "program" && field.isSpread && { shape: spreadRecordOf(field), value: routine.input };
    return { ...part, words: field.isSpread ? "payload" : field.name, readsNull: false, ...spread };
  });
  const read = side === "wire" ? readOnce(record, inPlace, js.returns(), routine) : readInPlace(inPlace);
  const { parts } = read;
  const isAsIs = ({ shape }: Part): boolean => routine.plan.isAsIs(shape, side);
  const statements =
    side === "wire"
      ? refuseUnfit(record, { ...read, parts: parts.filter(isAsIs) }, routine)
      : dropFunctions(record, routine);
  const crossings = parts.map(cross).map((crossing) => (side === "wire" ? withDefault(crossing) : crossing));

  function cross(part: Part, index: number): Crossing {
    const field = fields[index];
    if (isAsIs(part)) return { field, part, result: part.value };
    const isSwitchedOn = side === "wire" && !part.optional && routine.plan.dispatchedBy(record) === field.keys[0];
    if (isSwitchedOn && part.shape.kind === "literal") return { field, part, result: js.literal(part.shape.value) };
    const converted = convertPart(part, side, routine);
    statements.push(...converted.statements);
    return { field, part, result: converted.result };
  }

  function withDefault({ field, part, result }: Crossing): Crossing {
    if (!field.default) return { field, part, result };
    const filled = routine.local(field.name);
    statements.push(
      js.declare("const", filled, js.choose(js.is(part.value, undefined), defaultOf(field, routine), result)),
    );
    return { field, part, result: filled };
  }

  if (isExternal(record) && record.external.caught)
    return [...statements, ...rebuildCatchAll(record, crossings, side, routine)];
  if (!isRebuilt(record, routine.plan.unknownKeys))
    return [...statements, ...copyIfChanged(record, crossings, side, routine)];
  const shortcut =
    changesKeys(record) || record.indexes.length > 0 ? [] : returnIfNothingToStrip(record, crossings, side, routine);
  return [...statements, ...shortcut, ...rebuild(record, crossings, side, routine)];
}

function refuseUnfit(record: RecordShape, fields: Fields, routine: Routine): js.Statement[] {
  const start = [...dropNulls(record, routine), ...fields.statements];
  const { test, statements } = recordTests(record, fields, "wire", js.returns(), routine);
  return [...start, ...js.when(js.not(test), [js.returns()]), ...statements];
}

function returnIfNothingToStrip(
  record: RecordShape,
  crossings: readonly Crossing[],
  side: Side,
  routine: Routine,
): js.Statement[] {
  const keys = routine.module.list(`${routine.plan.nounOf(record)} keys`, declaredKeys(record, side));
  // Counting keys works only on the wire. A program's value is not checked, so it may lack a field.
  const isCounted = side === "wire" ? isCountedWhole(record, routine) : js.FALSE;
  const isBare = js.and(
    isUnchanged(crossings, side, routine),
    js.or(isCounted, routine.help("hasOnly", routine.input, keys)),
  );
  return js.when(isBare, [js.returns(routine.input)]);
}

function isUnchanged(crossings: readonly Crossing[], side: Side, routine: Routine): js.Expression {
  const tests = crossings.map(({ field, part, result }) => {
    if (result === part.value) return js.TRUE;
    if (!part.optional && alwaysChanges(part.shape, side)) return js.FALSE;
    if (side === "wire" && field.default && routine.plan.isAsIs(part.shape, side))
      return js.not(js.is(part.value, undefined));
    const mayBeNaN = membersOf(part.shape).some((member) => "type" in member && member.type === "number");
    return mayBeNaN ? routine.builtin("Object", "is", result, part.value) : js.binary(result, "===", part.value);
  });
  return js.and(...tests);
}

/** Converts a record whose keys do not change. The code returns the input itself, or a copy if a value has changed. */
function copyIfChanged(
  record: RecordShape,
  crossings: readonly Crossing[],
  side: Side,
  routine: Routine,
): js.Statement[] {
  const entries = convertEntries(record, side, routine.input, routine);
  const changed = crossings.filter(({ part, result }) => result !== part.value);
  const properties = changed.map(({ field, part, result }) => {
    const property = js.property(field.name, result);
    if (isAlwaysPresent(field) || (side === "wire" && field.default)) return property;
    const isThere = mayFillAbsence(field.shape)
      ? js.binary(result, "!==", part.value)
      : js.not(js.is(result, undefined));
    return t.spreadElement(t.logicalExpression("&&", isThere, t.objectExpression([property])));
  });
  const copy = t.objectExpression([...copyOf(record, changed, entries.result, routine), ...properties]);
  const result = js.choose(isUnchanged(changed, side, routine), entries.result, copy);
  const whole = moveReserved(
    record,
    side,
    side === "wire" ? result : withoutCallbacks(record, result, routine),
    routine,
  );
  // The helpers for entries, callbacks and reserved keys also copy with a spread, which loses getters.
  const mayLoseGetters = record.fields.length > 0 && (whole !== result || entries.result !== routine.input);
  const fields = (): js.Expression => getterKeys(record, "program", routine);
  return [
    ...entries.statements,
    js.returns(mayLoseGetters ? routine.help("withGettersOf", routine.input, whole, fields()) : whole),
  ];
}

/**
 * Builds the properties that copy `source`. A spread leaves out the fields that a class instance has as getters. So a
 * few required fields are named again, as in `{ ...wire, id: wire.id }`. Otherwise a helper copies them.
 */
function copyOf(
  record: RecordShape,
  changed: readonly Crossing[],
  source: js.Expression,
  routine: Routine,
): (t.SpreadElement | t.ObjectProperty)[] {
  const replaced = new Set(changed.map(({ field }) => field));
  const kept = record.fields.filter((field) => !field.isCallback && !isInherited(field.name) && !replaced.has(field));
  const names = kept.map(({ name }) => name);
  if (kept.length <= MOST_NAMED_AGAIN && !kept.some(mayBeAbsent)) {
    return [t.spreadElement(source), ...names.map((name) => js.property(name, js.get(routine.input, name)))];
  }
  const fields = routine.module.list(`${routine.plan.nounOf(record)} fields`, names);
  return [t.spreadElement(routine.help("withInherited", source, fields))];
}

function withoutCallbacks(record: RecordShape, result: js.Expression, routine: Routine): js.Expression {
  const names = record.fields.flatMap(({ name, isCallback }) => (isCallback ? [name] : []));
  if (names.length === 0) return result;
  return routine.help("withoutKeys", result, routine.module.list(`${routine.plan.nounOf(record)} callbacks`, names));
}

function moveReserved(record: RecordShape, side: Side, result: js.Expression, routine: Routine): js.Expression {
  if (!record.reserved) return result;
  if (side === "program") return routine.help("takeBack", result);
  return routine.help(
    "setAside",
    result,
    routine.module.list(`${routine.plan.nounOf(record)} reserved`, record.reserved.toSorted()),
  );
}
