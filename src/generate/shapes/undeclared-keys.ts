// Carries over the keys that the type does not declare, for a record that is rebuilt field by field.
import * as t from "@babel/types";
import { exclusiveKeys, hasSpareKeys, programNames, reservedNames } from "../../ir/normal/conversions";
import { hasSpread } from "../../ir/normal/mapping";
import type { RecordShape } from "../../ir/normal/shape";
import * as js from "../code/js";
import type { Helper } from "../code/module-code";
import type { Routine } from "../routines/routine";
import { isFieldKey, spellingsOf } from "./access";
import { isOneOf } from "./scalars";

export function keepRest(
  record: RecordShape,
  wire: js.Expression,
  value: js.Expression,
  routine: Routine,
): js.Statement[] {
  const noun = routine.plan.nounOf(record);
  return eachKeyBut(
    (key) => isFieldKey(record, "wire", key, wire, routine),
    wire,
    routine,
    (key, item) =>
      hasSpread(record)
        ? [js.run(routine.help("keepBeside", value, key, item))]
        : js.when(
            isOneOf(key, reservedNames(record), `${noun} reserved`, routine),
            [js.run(routine.help("stash", value, key, item))],
            [js.run(routine.help("put", value, key, item))],
          ),
  );
}

/**
 * Builds the code that copies the undeclared keys of a program's value to `wire`. `isWhole` is a test that the value
 * has no undeclared keys of its own, though it may still have some in its stash.
 */
export function restoreUndeclared(
  record: RecordShape,
  wire: js.Expression,
  isWhole: js.Expression,
  routine: Routine,
): js.Statement[] {
  const restored = hasSpread(record)
    ? restoreFrom("BESIDE", "restoreBeside", record, wire, routine)
    : [
        ...(reservedNames(record).length > 0 ? restoreFrom("STASH", "unstash", record, wire, routine) : []),
        ...js.when(js.not(isWhole), restoreRest(record, wire, routine)),
      ];
  return [...restored, ...dropStrayKeys(record, wire, routine)];
}

/** Returns the wire keys that no undeclared key may use, because it would be mistaken for a field or a second tag. */
function takenKeys({ fields, external }: RecordShape): string[] {
  return [...new Set([...(external?.knownKeys ?? []), ...fields.flatMap(exclusiveKeys)])];
}

function restoreRest(record: RecordShape, wire: js.Expression, routine: Routine): js.Statement[] {
  const noun = routine.plan.nounOf(record);
  const names = programNames(record);
  const wireOnly = takenKeys(record).filter((key) => !names.includes(key));
  return eachKeyBut(
    (key) => isOneOf(key, names, `${noun} names`, routine),
    routine.input,
    routine,
    (key, item) =>
      js.when(js.not(isOneOf(key, wireOnly, `${noun} keys`, routine)), [js.run(routine.help("put", wire, key, item))]),
  );
}

function restoreFrom(
  symbol: Helper,
  restore: Helper,
  record: RecordShape,
  wire: js.Expression,
  routine: Routine,
): js.Statement[] {
  const declared = routine.module.list(`${routine.plan.nounOf(record)} declared`, takenKeys(record));
  const isThere = js.get(routine.input, routine.module.helper(symbol));
  return js.when(isThere, [js.run(routine.help(restore, routine.input, wire, declared))]);
}

/** Builds code that deletes a field's later spellings if the field is not written. They would be read as the field. */
function dropStrayKeys(record: RecordShape, wire: js.Expression, routine: Routine): js.Statement[] {
  return record.fields
    .filter(hasSpareKeys)
    .map(({ keys }) => js.run(routine.help("dropStrays", wire, spellingsOf(keys, routine))));
}

function eachKeyBut(
  isDeclared: (key: js.Expression) => js.Expression,
  source: js.Expression,
  routine: Routine,
  visit: (key: js.Expression, item: js.Expression) => js.Statement[],
): js.Statement[] {
  const key = routine.local("key");
  const isSkipped = js.or(isDeclared(key), js.not(routine.help("hasOwn", source, key)));
  const body = [...js.when(isSkipped, [t.continueStatement()]), ...visit(key, js.get(source, key))];
  return [js.forIn(key, source, body)];
}
