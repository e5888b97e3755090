// How a record that is made anew carries the keys that its type does not declare.
import * as t from "@babel/types";
import { exclusiveKeys, hasSpareKeys, programNames, reservedNames } from "../../ir/normal/conversions";
import type { RecordShape } from "../../ir/normal/shape";
import * as js from "../code/js";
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
      js.when(
        isOneOf(key, reservedNames(record), `${noun} reserved`, routine),
        [js.run(routine.help("stash", value, key, item))],
        [js.run(routine.help("put", value, key, item))],
      ),
  );
}

/** A key that would pass for a declared field on the wire is left out. */
export function restoreRest(record: RecordShape, wire: js.Expression, routine: Routine): js.Statement[] {
  const noun = routine.plan.nounOf(record);
  const names = programNames(record);
  const wireOnly = record.fields.flatMap(exclusiveKeys).filter((key) => !names.includes(key));
  return eachKeyBut(
    (key) => isOneOf(key, names, `${noun} names`, routine),
    routine.input,
    routine,
    (key, item) =>
      js.when(js.not(isOneOf(key, wireOnly, `${noun} keys`, routine)), [js.run(routine.help("put", wire, key, item))]),
  );
}

export function restoreStash(record: RecordShape, wire: js.Expression, routine: Routine): js.Statement[] {
  if (reservedNames(record).length === 0) return [];
  const declared = routine.module.list(`${routine.plan.nounOf(record)} declared`, record.fields.flatMap(exclusiveKeys));
  const hasStash = js.get(routine.input, routine.module.helper("STASH"));
  return js.when(hasStash, [js.run(routine.help("unstash", routine.input, wire, declared))]);
}

/** A spare key would be read as its field where that is not written. */
export function dropStrayKeys(record: RecordShape, wire: js.Expression, routine: Routine): js.Statement[] {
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
  return [
    t.forInStatement(t.variableDeclaration("const", [t.variableDeclarator(key)]), source, t.blockStatement(body)),
  ];
}
