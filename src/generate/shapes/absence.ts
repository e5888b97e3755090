// Handles the values that count as an absent field, and builds the value that a `Default` puts in such a field.
import * as t from "@babel/types";
import { builtInOf } from "../../ir/built-ins";
import type { DefaultValue } from "../../ir/normal/default-results";
import { nullableKeysOf } from "../../ir/normal/presence";
import type { CodecShape, Field, RecordShape, Shape } from "../../ir/normal/shape";
import { candidatesOf, slotsOf } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { getterKeys, isRecord, valueAt } from "./access";

/**
 * Builds the list of keys under which `null` is read as absent. A codec may give `null` a meaning of its own, so a
 * field with a codec is listed only if the codec refuses `null` at run time.
 */
export function absentKeys(record: RecordShape, routine: Routine): js.Expression {
  const coded = record.fields.filter(({ shape, readsNull }) => readsNull && codecsOf(shape).length > 0);
  const plain = nullableKeysOf({ ...record, fields: record.fields.filter((field) => !coded.includes(field)) });
  const list = routine.module.list(`${routine.plan.nounOf(record)} absent`, plain);
  const asked = coded.map(({ keys, shape }) => {
    const refusals = codecsOf(shape).map(({ codec }) =>
      js.is(js.method(routine.codec(codec), "fromJs", js.literal(null)), undefined),
    );
    return js.choose(js.and(...refusals), js.list(keys.map(js.literal)), js.list([]));
  });
  return asked.length === 0 ? list : js.method(list, "concat", ...asked);
}

function codecsOf(shape: Shape): CodecShape[] {
  return candidatesOf(shape, "wire").flatMap((one) => (one.shape.kind === "codec" ? one.shape : []));
}

/** Builds code that replaces the input with a copy without the `null`s that mean absent, if the input has any. */
export function dropNulls(record: RecordShape, routine: Routine): js.Statement[] {
  const keys = nullableKeysOf(record);
  if (keys.length === 0) return [];
  const { input } = routine;
  const hasNull = js.and(isRecord(input, routine), js.or(...keys.map((key) => js.is(valueAt([key], routine), null))));
  return js.when(hasNull, [
    js.assign(
      input,
      routine.help("withoutNulls", input, absentKeys(record, routine), getterKeys(record, "wire", routine)),
    ),
  ]);
}

/** Builds code that replaces the program's value with a copy without the fields that hold a function. */
export function dropFunctions(record: RecordShape, routine: Routine): js.Statement[] {
  const names = slotsOf(record, "program").flatMap(({ keys, takesFunction }) => (takesFunction ? String(keys[0]) : []));
  if (names.length === 0) return [];
  const { input, module, plan } = routine;
  const keys = module.list(`${plan.nounOf(record)} functions`, names);
  return [js.assign(input, routine.help("withoutFunctions", input, keys, getterKeys(record, "program", routine)))];
}

/** Builds the expression for a field's default. The expression makes a new value each time it runs. */
export function defaultOf(field: Field, routine: Routine): js.Expression {
  return expressionOf(routine.plan.defaultOf(field), routine);
}

function expressionOf(value: DefaultValue, routine: Routine): js.Expression {
  if (typeof value !== "object" || value === null) return js.literal(value);
  const listOf = (items: readonly DefaultValue[]): js.Expression =>
    js.list(items.map((item) => expressionOf(item, routine)));
  const make = (type: string, items: readonly DefaultValue[]): js.Expression =>
    js.construct(routine.module.global(type), ...(items.length > 0 ? [listOf(items)] : []));
  if ("bigint" in value) return js.call(routine.module.global("BigInt"), js.literal(value.bigint));
  if ("builtIn" in value) return routine.help(builtInOf({ type: value.builtIn }).read, js.literal(value.text));
  if ("items" in value) return listOf(value.items);
  if ("set" in value) return make("Set", value.set);
  if ("map" in value)
    return make(
      "Map",
      value.map.map((items) => ({ items })),
    );
  return t.objectExpression(value.entries.map(([key, item]) => js.property(key, expressionOf(item, routine))));
}
