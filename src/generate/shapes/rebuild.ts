// Converts a record whose keys change, by building a new object field by field. The code looks for undeclared keys only
// if a count of the input's keys shows that there are some.
import * as t from "@babel/types";
import {
  externalPayloadOf,
  hasSpread,
  isExternal,
  labelValue,
  movedCatchOf,
  programFields,
  writesOnlyTag,
} from "../../ir/normal/mapping";
import { mayFillAbsence, isAlwaysPresent, isInherited } from "../../ir/normal/presence";
import type { Field, RecordShape } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isPresent, valueAt } from "./access";
import { labelProperty, programProperty } from "./boxes";
import { convertEntries } from "./convert-entries";
import { fits } from "./fits";
import type { Crossing } from "./records";
import { sparsePresence } from "./sparse-fields";
import { keepRest, restoreUndeclared } from "./undeclared-keys";

export function rebuild(
  record: RecordShape,
  crossings: readonly Crossing[],
  side: Side,
  routine: Routine,
): js.Statement[] {
  return side === "wire" ? rebuildValue(record, crossings, routine) : rebuildWire(record, crossings, routine);
}

function rebuildValue(record: RecordShape, crossings: readonly Crossing[], routine: Routine): js.Statement[] {
  const entries = convertEntries(record, "wire", routine.input, routine);
  const isMoved = ({ field }: Crossing): boolean => !!field.inProgram || !!field.isSpread;
  const moved = crossings
    .filter(isMoved)
    .map(({ field, result }) => (field.isSpread ? t.spreadElement(result) : programProperty(field, result, routine)));
  const first = [...(record.label ? [labelProperty(record.label)] : []), ...moved];
  // A payload that was read as a record already has the label, and is a new object. So it can serve as the result.
  const [only] = crossings.length === 1 && crossings[0].field.isSpread ? crossings : [];
  const made =
    only?.field.shape.kind === "record"
      ? { statements: [], object: only.result, isWhole: routine.help("hasKeyCount", routine.input, js.literal(1)) }
      : make(
          record,
          crossings.filter((one) => !isMoved(one)),
          "wire",
          first,
          routine,
        );
  const rest = carriesRest(record, routine) ? keepRest(record, entries.result, made.object, routine) : [];
  return [...entries.statements, ...made.statements, ...js.when(js.not(made.isWhole), rest), js.returns(made.object)];
}

function rebuildWire(record: RecordShape, crossings: readonly Crossing[], routine: Routine): js.Statement[] {
  const caught = movedCatchOf(record);
  const tag = caught && caughtTagOut(record, caught, routine);
  const made = make(record, crossings, "program", tag ? [js.property(caught.keys[0], tag.value)] : [], routine);
  const statements = [...(tag?.statements ?? []), ...made.statements];
  if (!carriesRest(record, routine)) return [...statements, js.returns(made.object)];
  const entries = convertEntries(record, "program", made.object, routine);
  return [
    ...statements,
    ...restoreUndeclared(record, made.object, made.isWhole, routine),
    ...entries.statements,
    js.returns(
      writesOnlyTag(record)
        ? routine.help("bareIfEmpty", made.object, js.literal(record.fields[0].keys[0]))
        : entries.result,
    ),
  ];
}

function carriesRest(record: RecordShape, routine: Routine): boolean {
  // The one undeclared key of an external catch-all is its tag.
  return !record.external?.caught && (routine.plan.unknownKeys === "keep" || record.indexes.length > 0);
}

interface Made {
  readonly statements: js.Statement[];
  readonly object: js.Expression;
  /** A test that the input has no keys besides the fields that were copied. */
  readonly isWhole: js.Expression;
}

/** Builds the code that makes the object for the other side. The properties in `first` come before the fields. */
export function make(
  record: RecordShape,
  crossings: readonly Crossing[],
  side: Side,
  first: readonly (t.ObjectProperty | t.SpreadElement)[],
  routine: Routine,
): Made {
  const targetKey = (field: Field): string => (side === "wire" ? field.name : field.keys[0]);
  // An `ExternalTag` payload's key is its tag, so the key is written even if the program has no value for it.
  const isFilled = (field: Field): boolean =>
    side === "wire"
      ? !!field.default
      : isExternal(record) && field === externalPayloadOf(record) && !isAlwaysPresent(field);
  const filling = ({ field, result }: Crossing): js.Expression =>
    side === "program" && isFilled(field) ? js.orNull(result) : result;
  const isData = (field: Field): boolean => !field.isCallback;
  const isSure = ({ field }: Crossing): boolean => isAlwaysPresent(field) && !isFilled(field);
  const unsure = crossings.filter((crossing) => !isSure(crossing));
  const initial = t.objectExpression([
    ...first,
    ...crossings
      .filter((one) => isSure(one) || isFilled(one.field))
      .map((one) => js.property(targetKey(one.field), filling(one))),
  ]);
  const counts =
    carriesRest(record, routine) && record.indexes.length === 0 && !(side === "program" && hasSpread(record));
  if (unsure.length === 0 && !carriesRest(record, routine))
    return { statements: [], object: initial, isWhole: js.FALSE };

  const object = routine.local(side === "wire" ? "value" : "wire");
  const sureCount = js.literal(
    (side === "wire" ? record.fields : programFields(record).filter(isData)).length - unsure.length,
  );
  const counter = counts && unsure.length > 0 ? routine.local("count") : undefined;
  const presence = sparsePresence(record, side, routine);
  const additions = unsure.flatMap(({ field, result }) => {
    const key = targetKey(field);
    const store = isInherited(key)
      ? js.run(routine.help("put", object, js.literal(key), result))
      : js.assign(js.get(object, key), result);
    const keys: Field["keys"] = side === "wire" ? field.keys : [field.name];
    const present = js.and(presence.mayHave(keys[0]), isPresent(keys, routine));
    if (isFilled(field)) return counter ? js.when(present, [js.run(js.increment(counter))]) : [];
    const filled =
      field.optional || !mayFillAbsence(field.shape) ? [] : js.when(js.not(js.is(result, undefined)), [store]);
    return js.when(present, [store, ...(counter ? [js.run(js.increment(counter))] : [])], filled);
  });
  return {
    statements: [
      js.declare("const", object, initial),
      ...(counter ? [js.declare("let", counter, sureCount)] : []),
      ...presence.statements,
      ...additions,
    ],
    object,
    isWhole: counts ? routine.help("hasKeyCount", routine.input, counter ?? sureCount) : js.FALSE,
  };
}

/**
 * Builds the code that gets a catch-all's tag from the program's value, for writing. The code throws unless the
 * catch-all would catch that tag again.
 */
export function caughtTagOut(
  { label }: RecordShape,
  field: Field,
  routine: Routine,
): { statements: js.Statement[]; value: js.Expression } {
  const tag = routine.local("tag");
  const held =
    field.inProgram !== "stash"
      ? valueAt([field.name], routine)
      : routine.help("stashed", routine.input, js.literal(field.keys[0]));
  const name = label ? JSON.stringify(labelValue(label)) : `of the tag ${JSON.stringify(field.name)}`;
  const error = routine.help("caughtTagError", js.literal(name), tag);
  return {
    statements: [
      js.declare("const", tag, held),
      ...js.when(js.not(fits(field.shape, "wire", tag, routine)), [t.throwStatement(error)]),
    ],
    value: tag,
  };
}
