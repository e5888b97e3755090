// Whether a value is of a shape. On the wire, only shapes that need no conversion have such code: others are read.
import { extentOf } from "../../ir/extent";
import { takesUndefined } from "../../ir/members";
import type { Field, MapShape, RecordShape, SetShape, Shape } from "../../ir/shape";
import { mayBeAbsent, slotsOf, spellingsOn, type Side } from "../../ir/sides";
import * as js from "../code/js";
import type { Routine, Task } from "../code/routine";
import { optionalOf } from "../plan/nullable";
import { fitsUnion, unionTestBody } from "../unions/fits";
import { isInstance, isRecord, partAt, spellingsOf, wireKeySet, type Part, type Visit } from "./access";
import { eachEntry } from "./entries";
import { eachItem, isList } from "./items";
import { convert, isRefusal } from "./convert";
import { fitsScalar, isOneOf } from "./scalars";

function testTask(side: Side): Task {
  return {
    name: (noun) => (side === "wire" ? `is${noun}` : `holds${noun}`),
    params: [side === "wire" ? "wire" : "value"],
    body: (shape, routine) => testBody(shape, side, routine),
    limit: (isTooDeep) => js.when(isTooDeep, [js.returns(js.FALSE)]),
    memo: "once",
  };
}

export const TEST: Readonly<Record<Side, Task>> = { wire: testTask("wire"), program: testTask("program") };

export function fits(shape: Shape, side: Side, value: js.Expression, routine: Routine): js.Expression {
  const { plan } = routine;
  if (shape.kind === "literal") return isOneOf(value, spellingsOn(side, shape), "spellings", routine);
  const isAlike = shape.kind !== "catch" && plan.isAsIs(shape, "wire") && plan.unknownKeys !== "reject";
  if (side === "program" && shape.kind === "record" && slotsOf(shape, side).every(mayBeAbsent)) {
    // Such a record would take a `Date` too, or what a codec made.
    return js.and(routine.help("isPlain", value), routine.call(TEST[isAlike ? "wire" : side], shape, value));
  }
  if (side === "program" && isAlike) return fits(shape, "wire", value, routine);
  if (side === "wire" && !plan.isAsIs(shape, side)) {
    return js.not(isRefusal({ shape, value, optional: false }, convert(shape, side, value, routine), routine));
  }
  switch (shape.kind) {
    case "primitive":
    case "template":
    case "catch":
      return fitsScalar(shape, side, value, routine);
    case "undefined":
      return js.is(value, undefined);
    case "unknown":
    case "any":
      return js.TRUE;
    case "codec":
      return js.or(js.not(js.is(value, undefined)), routine.help("takesAbsent", routine.codec(shape.codec), value));
    case "nonNullish":
      return js.not(js.isNullish(value));
    case "object":
      return js.or(js.and(js.isType(value, "object"), js.not(js.is(value, null))), js.isType(value, "function"));
    case "date":
      return isInstance(value, "Date", routine);
    case "bigint":
      return js.isType(value, "bigint");
    case "union":
      return fitsUnion(shape, side, value, routine);
    case "record":
    case "unboxed":
    case "array":
    case "tuple":
    case "set":
    case "map":
      return side === "wire" && plan.isOnlyTag(shape) ? js.TRUE : routine.call(TEST[side], shape, value);
    case "namedCatch":
    case "failed":
      throw new Error(`A ${shape.kind} shape reached the generator.`);
  }
}

export function partFits({ shape, value, optional }: Part, side: Side, routine: Routine): js.Expression {
  if (!optional && isBoolean(shape, side)) {
    // `typeof` branches on the value, which the processor cannot foresee.
    return js.binary(js.is(value, true), "|", js.is(value, false));
  }
  if (!optional || takesUndefined(shape)) return fits(shape, side, value, routine);
  const { core, nullish } = optionalOf(shape);
  return js.or(isOneOf(value, nullish, "", routine), fits(core, side, value, routine));
}

function isBoolean(shape: Shape, side: Side): boolean {
  const { exact, kinds } = extentOf(shape, side);
  return kinds.size === 0 && exact.size === 2 && exact.has(true) && exact.has(false);
}

/** All that makes the input a record with these parts, but for what its callers have tested. */
export function recordFits(record: RecordShape, parts: readonly Part[], side: Side, routine: Routine): js.Expression {
  const rejects = side === "wire" && routine.plan.unknownKeys === "reject" && record.indexes.length === 0;
  const tag = routine.plan.dispatchedBy(record);
  return js.and(
    tag === undefined ? isRecord(routine.input, routine) : js.TRUE,
    allFit(
      parts.filter(({ key }) => tag === undefined || js.constantOf(key) !== tag),
      side,
      routine,
    ),
    ...(side === "wire" ? record.fields : [])
      .filter(({ keys }) => keys.length > 1)
      .map(({ keys }) => isSpelledOnce(keys, routine)),
    rejects ? js.not(routine.help("hasOtherKeys", routine.input, wireKeySet(record, routine))) : js.TRUE,
  );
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

function testBody(shape: Shape, side: Side, routine: Routine): js.Statement[] {
  const refuse = [js.returns(js.FALSE)];
  const visit: Visit = (part) => js.when(js.not(partFits(part, side, routine)), refuse);
  const allOf = (test: js.Expression, loops: js.Statement[]): js.Statement[] =>
    loops.length === 0 ? [js.returns(test)] : [...js.when(js.not(test), refuse), ...loops, js.returns(js.TRUE)];
  const partsOf = (holder: Shape): Part[] => slotsOf(holder, side).map((slot) => partAt(slot, routine));

  if (shape.kind === "unboxed") return testBody(shape.box, side, routine);
  if (shape.kind === "record") {
    const other = (): js.Statement[] => (side === "wire" && routine.plan.unknownKeys === "reject" ? refuse : []);
    return allOf(
      recordFits(shape, partsOf(shape), side, routine),
      eachEntry(shape, side, routine.input, routine, { visit, other }),
    );
  }
  if (shape.kind === "tuple" && !shape.rest) {
    return allOf(js.and(isList(shape, routine), ...partsOf(shape).map((part) => partFits(part, side, routine))), []);
  }
  if (shape.kind === "tuple" || shape.kind === "array")
    return allOf(isList(shape, routine), [...pointShortcut(shape, routine), ...eachItem(shape, routine, visit)]);
  if (shape.kind === "set" || shape.kind === "map") {
    return allOf(
      isInstance(routine.input, shape.kind === "set" ? "Set" : "Map", routine),
      collectionLoop(shape, routine),
    );
  }
  return unionTestBody(shape, side, routine);
}

/** Arrays of numbers come in their thousands where they are points, and two tests are quicker than a loop. */
function pointShortcut(list: Shape, routine: Routine): js.Statement[] {
  if (list.kind !== "array" || list.item.kind !== "primitive" || list.item.type !== "number") return [];
  const isPoint = js.and(...[0, 1].map((index) => js.isType(js.member(routine.input, index), "number")));
  return js.when(js.is(js.member(routine.input, "length"), 2), [js.returns(isPoint)]);
}

function collectionLoop(shape: SetShape | MapShape, routine: Routine): js.Statement[] {
  const item = routine.local("item");
  const holds = (inner: Shape, value: js.Expression): js.Expression => fits(inner, "program", value, routine);
  const whole = shape.kind === "set" ? shape.item : shape.pair;
  const halves = shape.kind === "map" && !whole ? [shape.key, shape.value] : [];
  const test = whole ? holds(whole, item) : js.and(...halves.map((half, index) => holds(half, js.member(item, index))));
  return js.forOf(item, routine.input, js.when(js.not(test), [js.returns(js.FALSE)]));
}
