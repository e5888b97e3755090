// A record whose keys change is made anew, field by field. Undeclared keys are looked for only where a count shows some.
import * as t from "@babel/types";
import { labelValue, programFields } from "../../ir/normal/mapping";
import { mayFillAbsence, isAlwaysPresent, isInherited } from "../../ir/normal/presence";
import type { Field, RecordShape } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isPresent, valueAt } from "./access";
import { labelProperty } from "./boxes";
import { fits } from "./fits";
import { convertEntries, type Crossing } from "./records";
import { dropStrayKeys, keepRest, restoreRest, restoreStash } from "./undeclared-keys";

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
  const first = [
    ...(record.label ? [labelProperty(record.label)] : []),
    ...crossings.filter(({ field }) => field.inProgram).map((crossing) => caughtTagIn(crossing, routine)),
  ];
  const made = make(
    record,
    crossings.filter(({ field }) => !field.inProgram),
    "wire",
    first,
    routine,
  );
  const rest = carriesRest(record, routine) ? keepRest(record, entries.result, made.object, routine) : [];
  return [...entries.statements, ...made.statements, ...js.when(js.not(made.isWhole), rest), js.returns(made.object)];
}

function rebuildWire(record: RecordShape, crossings: readonly Crossing[], routine: Routine): js.Statement[] {
  const caught = record.fields.find(({ inProgram }) => inProgram);
  const tag = caught && caughtTagOut(record.label!, caught, routine);
  const made = make(record, crossings, "program", tag ? [tag.property] : [], routine);
  const statements = [...(tag?.statements ?? []), ...made.statements];
  if (!carriesRest(record, routine)) return [...statements, js.returns(made.object)];
  const entries = convertEntries(record, "program", made.object, routine);
  return [
    ...statements,
    ...restoreStash(record, made.object, routine),
    ...js.when(js.not(made.isWhole), restoreRest(record, made.object, routine)),
    ...dropStrayKeys(record, made.object, routine),
    ...entries.statements,
    js.returns(entries.result),
  ];
}

function carriesRest(record: RecordShape, routine: Routine): boolean {
  return routine.plan.unknownKeys === "keep" || record.indexes.length > 0;
}

interface Made {
  readonly statements: js.Statement[];
  readonly object: js.Expression;
  /** Whether the input has no keys but the fields that were copied. */
  readonly isWhole: js.Expression;
}

function make(
  record: RecordShape,
  crossings: readonly Crossing[],
  side: Side,
  tag: t.ObjectProperty[],
  routine: Routine,
): Made {
  const targetKey = (field: Field): string => (side === "wire" ? field.name : field.keys[0]);
  const isFilled = (field: Field): boolean => side === "wire" && !!field.default;
  const isData = (field: Field): boolean => !field.isCallback;
  const isSure = ({ field }: Crossing): boolean => isAlwaysPresent(field) && !isFilled(field);
  const unsure = crossings.filter((crossing) => !isSure(crossing));
  const initial = t.objectExpression([
    ...tag,
    ...crossings
      .filter((one) => isSure(one) || isFilled(one.field))
      .map(({ field, result }) => js.property(targetKey(field), result)),
  ]);
  const counts = routine.plan.unknownKeys === "keep" && record.indexes.length === 0;
  if (unsure.length === 0 && !carriesRest(record, routine))
    return { statements: [], object: initial, isWhole: js.FALSE };

  const object = routine.local(side === "wire" ? "value" : "wire");
  const sureCount = js.literal(
    (side === "wire" ? record.fields : programFields(record).filter(isData)).length - unsure.length,
  );
  const counter = counts && unsure.length > 0 ? routine.local("count") : undefined;
  const additions = unsure.flatMap(({ field, result }) => {
    const key = targetKey(field);
    const store = isInherited(key)
      ? js.run(routine.help("put", object, js.literal(key), result))
      : js.assign(js.get(object, key), result);
    const present = isPresent(side === "wire" ? field.keys : [field.name], routine);
    if (isFilled(field)) return counter ? js.when(present, [js.run(js.increment(counter))]) : [];
    const filled =
      field.optional || !mayFillAbsence(field.shape) ? [] : js.when(js.not(js.is(result, undefined)), [store]);
    return js.when(present, [store, ...(counter ? [js.run(js.increment(counter))] : [])], filled);
  });
  return {
    statements: [
      js.declare("const", object, initial),
      ...(counter ? [js.declare("let", counter, sureCount)] : []),
      ...additions,
    ],
    object,
    isWhole: counts ? routine.help("hasKeyCount", routine.input, counter ?? sureCount) : js.FALSE,
  };
}

/** The tag that a named catch-all caught goes into its field, or else into the stash. */
function caughtTagIn({ field, result }: Crossing, routine: Routine): t.ObjectProperty {
  if (field.inProgram !== "stash") return js.property(field.name, result);
  return js.property(routine.module.helper("STASH"), t.objectExpression([js.property(field.keys[0], result)]));
}

function caughtTagOut(
  label: Field,
  field: Field,
  routine: Routine,
): { statements: js.Statement[]; property: t.ObjectProperty } {
  const tag = routine.local("tag");
  const held =
    field.inProgram !== "stash"
      ? valueAt([field.name], routine)
      : routine.help("stashed", routine.input, js.literal(field.keys[0]));
  const error = routine.help("caughtTagError", js.literal(JSON.stringify(labelValue(label))), tag);
  return {
    statements: [
      js.declare("const", tag, held),
      ...js.when(js.not(fits(field.shape, "wire", tag, routine)), [t.throwStatement(error)]),
    ],
    property: js.property(field.keys[0], tag),
  };
}
