// Whether a value is of a shape. On the wire, only shapes that need no conversion have such code: others are read.
import { tellingValues, type Dispatch } from "../../ir/normal/decision";
import { kindsOf, type Exact } from "../../ir/normal/extent";
import { takesUndefined } from "../../ir/normal/members";
import { nullableOf, optionalOf, type Nullable } from "../../ir/normal/nullable";
import type { Field, RecordShape, Shape, UnionShape } from "../../ir/normal/shape";
import { containerOf, mayBeAbsent, slotsOf, spellingsOn, type Side } from "../../ir/normal/sides";
import type { LiteralShape } from "../../ir/shape";
import * as js from "../code/js";
import { helperFor, isBoolean } from "../plan/field-tests";
import type { Routine, Task } from "../routines/routine";
import { declaredKeys, isInstance, isRecord, spellingsOf, valueAt, wireKeySet, type Part } from "./access";
import { convert, isAlwaysPresent, isRefusal } from "./convert";
import type { Fields } from "./read-once";
import { keepsRules, keepsRulesOfItsKind } from "./rules";
import { fitsScalar, isEnumValue, isOneOf, MOST_COMPARISONS } from "./scalars";

function testTask(side: Side): Task {
  return {
    name: (noun) => (side === "wire" ? `is${noun}` : `holds${noun}`),
    params: [side === "wire" ? "wire" : "value"],
    limit: (isTooDeep) => js.when(isTooDeep, [js.returns(js.FALSE)]),
    memo: "once",
  };
}

export const TEST: Readonly<Record<Side, Task>> = { wire: testTask("wire"), program: testTask("program") };

export function fits(shape: Shape, side: Side, value: js.Expression, routine: Routine): js.Expression {
  const { plan } = routine;
  if (shape.kind === "literal") return isOneOf(value, spellingsOn(side, shape), "spellings", routine);
  const isAlike =
    shape.kind !== "catch" && !plan.holdsRules(shape) && plan.isAsIs(shape, "wire") && plan.unknownKeys !== "reject";
  if (side === "program" && shape.kind === "record" && slotsOf(shape, side).every(mayBeAbsent)) {
    // Such a record would take a `Date` too, or what a codec made.
    return js.and(routine.help("isPlain", value), routine.call(TEST[isAlike ? "wire" : side], shape, value));
  }
  if (side === "program" && isAlike) return fits(shape, "wire", value, routine);
  if (side === "wire" && !plan.isAsIs(shape, side)) {
    return js.not(isRefusal({ shape, value, optional: false }, convert(shape, side, value, routine), routine));
  }
  const isOfType = fitsType(shape, side, value, routine);
  // A list's own function tests its rules. In the program nothing is held to them.
  if (side === "program" || !shape.rules || containerOf(shape, side)) return isOfType;
  const isOneKind = kindsOf(shape, side).length === 1;
  return js.and(isOfType, (isOneKind ? keepsRules : keepsRulesOfItsKind)(shape.rules, value, routine));
}

function fitsType(
  shape: Exclude<Shape, LiteralShape>,
  side: Side,
  value: js.Expression,
  routine: Routine,
): js.Expression {
  const { plan } = routine;
  switch (shape.kind) {
    case "primitive":
    case "template":
      return fitsScalar(shape, side, value, routine);
    case "catch": {
      const count = side === "wire" && routine.unit.reporting?.count;
      return js.and(
        fitsScalar(shape, side, value, routine),
        count ? js.binary(js.increment(count), ">=", js.literal(0)) : js.TRUE,
      );
    }
    case "undefined":
      return js.is(value, undefined);
    case "unknown":
    case "any":
      return js.TRUE;
    case "codec":
      if (shape.replaces) return fits(shape.replaces, side, value, routine);
      return js.or(js.not(js.is(value, undefined)), routine.help("takesAbsent", routine.codec(shape.codec), value));
    case "builtIn":
    case "instance":
      return isInstance(value, shape.type, routine);
    case "nonNullish":
      return js.not(js.isNullish(value));
    case "object":
      return js.or(js.and(js.isType(value, "object"), js.not(js.is(value, null))), js.isType(value, "function"));
    case "union":
      return fitsUnion(shape, side, value, routine);
    case "record":
    case "unboxed":
    case "array":
    case "tuple":
    case "set":
    case "map":
      return side === "wire" && plan.isOnlyTag(shape) ? js.TRUE : routine.call(TEST[side], shape, value);
  }
}

export function partFits({ shape, value, optional }: Part, side: Side, routine: Routine): js.Expression {
  if (!optional && isBoolean(shape, side)) {
    // `typeof` branches on the value, which the processor cannot foresee.
    return routine.module.isLarge
      ? routine.help("isBoolean", value)
      : js.binary(js.is(value, true), "|", js.is(value, false));
  }
  if (!optional || takesUndefined(shape)) return fits(shape, side, value, routine);
  return fitsNullable(optionalOf(shape), side, value, routine);
}

function fitsNullable(nullable: Nullable, side: Side, value: js.Expression, routine: Routine): js.Expression {
  const { isLarge } = routine.module;
  const helper = isLarge && helperFor(nullable, side);
  if (helper) return routine.help(helper, value);
  const test = fits(nullable.core, side, value, routine);
  const callee = isLarge && !nullable.nullish.includes(null) && js.calleeOn(value, test);
  return callee
    ? routine.help("isAbsentOr", callee, value)
    : js.or(isOneOf(value, nullable.nullish, "", routine), test);
}

/** All that makes the input a record with these parts, but for what its callers have tested. */
export function recordFits(record: RecordShape, fields: Fields, side: Side, routine: Routine): js.Expression {
  const rejects = side === "wire" && routine.plan.unknownKeys === "reject" && record.indexes.length === 0;
  const tag = routine.plan.dispatchedBy(record);
  return js.and(
    tag === undefined && fields.statements.length === 0 ? isRecord(routine.input, routine) : js.TRUE,
    allFit(
      fields.parts.filter(({ key }) => tag === undefined || js.constantOf(key) !== tag),
      side,
      routine,
    ),
    side === "wire" && record.foreign ? js.not(isSiblings(record, routine)) : js.TRUE,
    ...(side === "wire" ? record.fields : [])
      .filter(({ keys, isEntry }) => keys.length > 1 && (isEntry || rejects))
      .map(({ keys }) => isSpelledOnce(keys, routine)),
    rejects
      ? js.or(
          isCountedWhole(record, routine),
          js.not(routine.help("hasOtherKeys", routine.input, wireKeySet(record, routine))),
        )
      : js.TRUE,
  );
}

/** Past this many fields that may be absent, counting is more code than it is worth. */
const MOST_COUNTED = 12;

/** A quick way to know that an input, if its fields fit, has no other key. Where it says no, there may still be none. */
export function isCountedWhole(record: RecordShape, routine: Routine): js.Expression {
  const slots = slotsOf(record, "wire");
  const unsure = slots.filter((slot) => !isAlwaysPresent(slot));
  if (unsure.length > MOST_COUNTED) return js.FALSE;
  const count = unsure.reduce(
    (sum, { keys }) => js.binary(sum, "+", js.not(js.is(valueAt(keys, routine), undefined))),
    js.literal(slots.length - unsure.length),
  );
  return routine.help("hasKeyCount", routine.input, count);
}

/** Whether the input has none of the keys of a record of optional fields, and some of a sibling's. */
export function isSiblings(record: RecordShape, routine: Routine): js.Expression {
  return hasOnlyForeignKeys(record, record.foreign ?? [], "wire", routine.input, routine);
}

/** Whether `value` has none of the record's keys on that side, and some of the `foreign` ones. */
export function hasOnlyForeignKeys(
  record: RecordShape,
  foreign: readonly (string | number)[],
  side: Side,
  value: js.Expression,
  routine: Routine,
): js.Expression {
  const noun = routine.plan.nounOf(record);
  const hasSome = (words: string, keys: readonly Exact[]): js.Expression =>
    routine.help("hasSome", value, routine.module.list(`${noun} ${words}`, keys));
  const own = declaredKeys(record, side);
  // With its own keys the list is the same for all such records of a union.
  const all = [...new Set([...own, ...foreign])].sort();
  return js.and(js.not(hasSome("keys", own)), hasSome("union keys", all));
}

/** Under two spellings of one key, one of the values would be lost. */
function isSpelledOnce(keys: Field["keys"], routine: Routine): js.Expression {
  return js.binary(routine.help("countPresent", routine.input, spellingsOf(keys, routine)), "<=", js.literal(1));
}

/** What is cheap to test and likely to tell comes first. */
export function allFit(parts: readonly Part[], side: Side, routine: Routine): js.Expression {
  const cost = ({ shape, optional }: Part): number => (routine.plan.cycleOf(shape) ? 2 : Number(optional));
  return js.and(
    ...[...parts].sort((one, other) => cost(one) - cost(other)).map((part) => partFits(part, side, routine)),
  );
}

/** Up to this many candidates are tested where the value stands, without a function. */
export const MOST_INLINE = 3;

function fitsUnion(union: UnionShape, side: Side, value: js.Expression, routine: Routine): js.Expression {
  const nullable = nullableOf(union);
  if (nullable) return fitsNullable(nullable, side, value, routine);
  const dispatch = routine.plan.dispatchOf(union, side);
  const { scalars, groups, rest } = dispatch;
  const values = tellingValues(dispatch, routine.plan.reportsUnknown).length;
  const terms = (values > MOST_COMPARISONS ? 1 : values) + scalars.length + rest.length;
  const isSmall = groups.length === 0 && terms <= MOST_INLINE;
  return isSmall ? fitsUnsplit(union, dispatch, side, value, routine) : routine.call(TEST[side], union, value);
}

/** All the candidates but the groups that are split by a tag. */
export function fitsUnsplit(
  union: Shape,
  dispatch: Dispatch,
  side: Side,
  value: js.Expression,
  routine: Routine,
): js.Expression {
  const { scalars, groups, rest } = dispatch;
  const unsplit = groups.filter(({ choice }) => choice.kind === "leaf").flatMap(({ candidates }) => candidates);
  return js.or(
    isEnumValue(
      value,
      tellingValues(dispatch, routine.plan.reportsUnknown),
      `${routine.plan.nounOf(union)} values`,
      routine,
    ),
    ...[...scalars, ...rest, ...unsplit].map(({ shape }) => fits(shape, side, value, routine)),
  );
}
