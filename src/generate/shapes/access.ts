// Builds the expressions that test the kind of a value and get at its parts. All kinds of generated function use them.
import { exclusiveKeys, hasSpareKeys } from "../../ir/normal/conversions";
import { programFields } from "../../ir/normal/mapping";
import { declaredKeys, isInherited } from "../../ir/normal/presence";
import type { RecordShape, Shape } from "../../ir/normal/shape";
import type { Side, Slot } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isOneOf } from "./scalars";

/** A value inside another value, such as a field or an item. */
export interface Part {
  readonly shape: Shape;
  readonly value: js.Expression;
  readonly key: js.Expression;
  readonly optional: boolean;
  /** Whether a `null` here is read as `undefined`. */
  readonly readsNull?: boolean;
  /** Whether the program may have a function here, in place of a value of the shape. */
  readonly takesFunction?: boolean;
  /** The words from which to name a variable for the part. */
  readonly words: string;
}

export type Visit = (part: Part) => js.Statement[];

export function isArray(value: js.Expression, routine: Routine): js.Expression {
  return routine.builtin("Array", "isArray", value);
}

export function isRecord(value: js.Expression, routine: Routine): js.Expression {
  if (routine.module.isLarge) return routine.help("isObject", value);
  return js.and(js.isType(value, "object"), js.not(js.is(value, null)), js.not(isArray(value, routine)));
}

/** Builds a test that the input is no built-in such as a `Map`, which has no keys to see and would be read as empty. */
export function showsContent(routine: Routine): js.Expression {
  const { input, plan } = routine;
  return js.not(js.or(routine.help("hidesContent", input), plan.coerces ? routine.help("isFile", input) : js.FALSE));
}

/** Builds a test that `value` is an instance of `type`, which is the dotted name of a global class, or `bigint`. */
export function isInstance(value: js.Expression, type: string, routine: Routine): js.Expression {
  if (type === "bigint" || type === "Function") return js.isType(value, type.toLowerCase());
  const [head, ...names] = type.split(".");
  return routine.help("isInstance", value, names.reduce(js.get, routine.module.global(head)));
}

export function spellingsOf(keys: Slot["keys"], routine: Routine): js.Expression {
  return routine.module.list(`${keys[0]} spellings`, keys);
}

function keyOf(keys: Slot["keys"], routine: Routine): js.Expression {
  if (keys.length === 1) return js.literal(keys[0]);
  return routine.help("spellingIn", routine.input, spellingsOf(keys, routine));
}

export function valueAt(keys: Slot["keys"], routine: Routine): js.Expression {
  if (keys.some(isInherited)) return routine.help("own", routine.input, keyOf(keys, routine));
  return js.get(routine.input, keys.length === 1 ? keys[0] : keyOf(keys, routine));
}

export function isPresent(keys: Slot["keys"], routine: Routine): js.Expression {
  const has = (key: string | number): js.Expression =>
    isInherited(key)
      ? routine.help("hasOwn", routine.input, js.literal(key))
      : js.binary(js.literal(key), "in", routine.input);
  return js.or(...keys.map(has));
}

export function partAt({ keys, shape, optional, readsNull, takesFunction }: Slot, routine: Routine): Part {
  const words = typeof keys[0] === "number" ? "item" : keys[0];
  return { shape, optional, readsNull, takesFunction, words, value: valueAt(keys, routine), key: keyOf(keys, routine) };
}

/** Builds a test that the input has one of the keys, with a value that is not `undefined`. */
export function hasSome(keys: readonly string[], noun: string, routine: Routine): js.Expression {
  if (keys.length > 2) return routine.help("hasSome", routine.input, routine.module.list(noun, keys));
  return js.or(...keys.map((key) => js.not(js.is(valueAt([key], routine), undefined))));
}

/** Returns a constant that lists the keys that a class instance may have as getters, which a spread would leave out. */
export function getterKeys(record: RecordShape, side: Side, routine: Routine): js.Expression {
  const keys = declaredKeys(record, side).filter((key) => !isInherited(key));
  return routine.module.list(`${routine.plan.nounOf(record)} fields`, keys);
}

/**
 * Builds a test that `key`, a key of `source`, belongs to a declared field. If `source` has several spellings of one
 * field, only the first spelling that is present counts.
 */
export function isFieldKey(
  record: RecordShape,
  side: Side,
  key: js.Expression,
  source: js.Expression,
  routine: Routine,
): js.Expression {
  const noun = `${routine.plan.nounOf(record)} keys`;
  if (side === "program")
    return isOneOf(
      key,
      programFields(record).map(({ name }) => name),
      noun,
      routine,
    );
  const spare = record.fields
    .filter(hasSpareKeys)
    .map(({ keys }) => routine.help("spellingIn", source, spellingsOf(keys, routine)));
  return js.or(
    isOneOf(key, record.fields.flatMap(exclusiveKeys), noun, routine),
    ...spare.map((read) => js.binary(key, "===", read)),
  );
}
