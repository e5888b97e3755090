// Converts the catch-all case of an `ExternalTag`. The key of its payload is known only at run time.
import * as t from "@babel/types";
import { exclusiveKeys, hasSpareKeys } from "../../ir/normal/conversions";
import { externalPayloadOf, externalTagOf, type ExternalCase } from "../../ir/normal/mapping";
import type { RecordShape } from "../../ir/normal/shape";
import { wireSlotOf, type Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { defaultOf } from "./absence";
import { partAt } from "./access";
import { labelProperty, programProperty } from "./boxes";
import { convertPart } from "./convert";
import { fits } from "./fits";
import { caughtTagOut, make } from "./rebuild";
import type { Crossing } from "./records";

/** Builds the code that reads or writes the catch-all case. `crossings` are its common fields, already converted. */
export function rebuildCatchAll(
  record: ExternalCase,
  crossings: readonly Crossing[],
  side: Side,
  routine: Routine,
): js.Statement[] {
  return (side === "wire" ? readCatchAll : writeCatchAll)(record, crossings, routine);
}

/** Builds the list of the keys under which the input has its common fields. */
export function commonKeysIn({ fields }: RecordShape, routine: Routine): js.Expression {
  const keys = fields.flatMap(exclusiveKeys);
  const spare = fields.filter(hasSpareKeys).map((field) => partAt(field, routine).key);
  return spare.length > 0 ? js.list([...keys.map(js.literal), ...spare]) : routine.module.list("common keys", keys);
}

function readCatchAll(record: ExternalCase, crossings: readonly Crossing[], routine: Routine): js.Statement[] {
  const [tag, payload] = [externalTagOf(record), externalPayloadOf(record)];
  const key = routine.local("tag");
  const part = { ...wireSlotOf(payload), key, value: js.get(routine.input, key), words: "payload" };
  const { statements, result } = convertPart(part, "wire", routine);
  const isAbsent = payload.readsNull ? js.is(result, undefined) : js.FALSE;
  const value = js.property(
    payload.name,
    payload.default ? js.choose(isAbsent, defaultOf(payload, routine), result) : result,
  );
  const first = [
    ...(record.label ? [labelProperty(record.label)] : []),
    programProperty(tag, key, routine),
    payload.readsNull && !payload.default
      ? t.spreadElement(js.and(js.not(isAbsent), t.objectExpression([value])))
      : value,
  ];
  const made = make(record, crossings, "wire", first, routine);
  return [
    js.declare("const", key, routine.help("otherKeyIn", routine.input, commonKeysIn(record, routine))),
    ...js.when(js.not(fits(tag.shape, "wire", key, routine)), [js.returns()]),
    ...statements,
    ...made.statements,
    js.returns(made.object),
  ];
}

function writeCatchAll(record: ExternalCase, crossings: readonly Crossing[], routine: Routine): js.Statement[] {
  const payload = externalPayloadOf(record);
  const tag = caughtTagOut(record, externalTagOf(record), routine);
  const part = { ...partAt({ ...payload, keys: [payload.name] }, routine), words: "payload" };
  const { statements, result } = convertPart(part, "program", routine);
  const written = [result, ...crossings.map((crossing) => crossing.result)];
  const isBare = record.external.bare ? js.and(...written.map((one) => js.is(one, undefined))) : js.FALSE;
  const made = make(record, crossings, "program", [], routine);
  return [
    ...tag.statements,
    ...statements,
    ...js.when(isBare, [js.returns(tag.value)]),
    ...made.statements,
    js.returns(routine.help("put", made.object, tag.value, js.orNull(result))),
  ];
}
