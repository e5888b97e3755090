// What stands for a field that is absent, and what a `Default` puts there.
import * as t from "@babel/types";
import type { RecordShape } from "../../ir/normal/shape";
import type { Data } from "../../ir/shape";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isRecord, valueAt } from "./access";

/** The keys under which `null` is read as absent. */
export function nullableKeysOf({ fields }: RecordShape): string[] {
  return fields.flatMap(({ keys, readsNull }) => (readsNull ? keys : []));
}

/** Goes on with a copy of the input that lacks those keys, where it has such a `null`. */
export function dropNulls(record: RecordShape, routine: Routine): js.Statement[] {
  const keys = nullableKeysOf(record);
  if (keys.length === 0) return [];
  const { input } = routine;
  const hasNull = js.and(isRecord(input, routine), js.or(...keys.map((key) => js.is(valueAt([key], routine), null))));
  return js.when(hasNull, [
    js.assign(
      input,
      routine.help("withoutNulls", input, routine.module.list(`${routine.plan.nounOf(record)} absent`, keys)),
    ),
  ]);
}

/** Makes the value anew each time. */
export function expressionOf(value: Data, routine: Routine): js.Expression {
  if (typeof value !== "object" || value === null) return js.literal(value);
  if ("bigint" in value) return js.call(routine.module.global("BigInt"), js.literal(value.bigint));
  if ("items" in value) return js.list(value.items.map((item) => expressionOf(item, routine)));
  return t.objectExpression(value.entries.map(([key, item]) => js.property(key, expressionOf(item, routine))));
}
