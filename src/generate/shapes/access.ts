// How generated code gets at the parts of records and arrays, for every task alike.
import * as t from "@babel/types";
import { takesUndefined } from "../../ir/members";
import type { ArrayShape, Index, MapShape, RecordShape, SetShape, Shape, TupleShape } from "../../ir/shape";
import { alternativesOf, slotsOf, type Side, type Slot } from "../../ir/sides";
import * as js from "../code/js";
import type { Routine } from "../code/routine";
import { fitsScalar, isOneOf } from "./scalars";

/** A value inside another. */
export interface Part {
  readonly shape: Shape;
  readonly value: js.Expression;
  readonly key: js.Expression;
  readonly optional: boolean;
  /** What to call a variable for it. */
  readonly words: string;
}

export type Visit = (part: Part) => js.Statement[];
export type ListShape = ArrayShape | TupleShape | SetShape | MapShape;

export function isArray(value: js.Expression, routine: Routine): js.Expression {
  return routine.builtin("Array", "isArray", value);
}

export function isRecord(value: js.Expression, routine: Routine): js.Expression {
  return js.and(js.isType(value, "object"), js.not(js.is(value, null)), js.not(isArray(value, routine)));
}

export function isInstance(value: js.Expression, global: string, routine: Routine): js.Expression {
  return js.binary(value, "instanceof", routine.module.global(global));
}

export function isInherited(key: string | number): boolean {
  return key in Object.prototype;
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
  return js.member(routine.input, keys.length === 1 ? keys[0] : keyOf(keys, routine));
}

export function isPresent(keys: Slot["keys"], routine: Routine): js.Expression {
  const has = (key: string | number): js.Expression =>
    isInherited(key)
      ? routine.help("hasOwn", routine.input, js.literal(key))
      : js.binary(js.literal(key), "in", routine.input);
  return js.or(...keys.map(has));
}

export function partAt({ keys, shape, optional }: Slot, routine: Routine): Part {
  const words = typeof keys[0] === "number" ? "item" : keys[0];
  return { shape, optional, words, value: valueAt(keys, routine), key: keyOf(keys, routine) };
}

export function declaredKeys(record: RecordShape, side: Side): (string | number)[] {
  return slotsOf(record, side).flatMap(({ keys }) => keys);
}

export function keySet(record: RecordShape, side: Side, routine: Routine): js.Expression {
  const noun = `${routine.plan.nounOf(record)} ${side === "wire" ? "keys" : "names"}`;
  return routine.module.set(noun, declaredKeys(record, side));
}

/** Whether the input is an array of a length that `list` takes. */
export function hasLength(list: ListShape, routine: Routine): js.Expression {
  const length = js.member(routine.input, "length");
  const { least, most } = lengthsOf(list);
  const bounds = [
    least > 0 ? js.binary(length, ">=", js.literal(least)) : js.TRUE,
    most < Infinity ? js.binary(length, "<=", js.literal(most)) : js.TRUE,
  ];
  return js.and(isArray(routine.input, routine), ...(least === most ? [js.is(length, least)] : bounds));
}

/** Whether the input array has too many holes to go through, where each would pass for an item. */
export function isHollow(list: ListShape, routine: Routine): js.Expression {
  const repeated = repeatedItem(list);
  const isVisited = repeated && !(isAnything(repeated) && routine.plan.isAsIs(list, "wire"));
  const takesHoles = isVisited && alternativesOf(repeated, "wire").some(({ shape }) => mayTakeUndefined(shape));
  return takesHoles ? routine.help("isHollow", routine.input) : js.FALSE;
}

export function isList(list: ListShape, routine: Routine): js.Expression {
  return js.and(hasLength(list, routine), js.not(isHollow(list, routine)));
}

export function lengthsOf(list: ListShape): { least: number; most: number } {
  if (list.kind !== "tuple") return { least: 0, most: Infinity };
  return { least: list.required + list.trailing.length, most: list.rest ? Infinity : list.elements.length };
}

export function mayTakeUndefined(shape: Shape): boolean {
  return takesUndefined(shape) || shape.kind === "codec";
}

function isAnything(shape: Shape): boolean {
  return shape.kind === "unknown" || shape.kind === "any";
}

export function repeatedItem(list: ListShape): Shape | undefined {
  if (list.kind === "tuple") return list.rest;
  return list.kind === "map" ? list.pair : list.item;
}

/** Visits the items of the input array in order, while `goesOn` holds. */
export function eachItem(
  list: ListShape,
  routine: Routine,
  visit: Visit,
  goesOn: js.Expression = js.TRUE,
): js.Statement[] {
  const length = js.member(routine.input, "length");
  const fromEnd = (count: number): js.Expression => (count === 0 ? length : js.binary(length, "-", js.literal(count)));
  const visitAt = (shape: Shape, key: js.Expression): js.Statement[] =>
    visit({ shape, key, value: js.member(routine.input, key), optional: false, words: "item" });

  const leading = slotsOf(list, "wire");
  const trailing = list.kind === "tuple" ? list.trailing : [];
  const statements = leading.flatMap((slot) => visit(partAt(slot, routine)));
  const repeated = repeatedItem(list);
  if (repeated) {
    const index = routine.local("index");
    const body = visitAt(repeated, index);
    const test = js.and(js.binary(index, "<", fromEnd(trailing.length)), goesOn);
    const start = js.declare("let", index, js.literal(leading.length));
    if (body.length > 0) statements.push(t.forStatement(start, test, js.increment(index), t.blockStatement(body)));
  }
  return [...statements, ...trailing.flatMap((shape, position) => visitAt(shape, fromEnd(trailing.length - position)))];
}

export interface EntryVisitor {
  readonly visit: Visit;
  /** For a key that no index signature takes. */
  readonly other: (key: js.Identifier) => js.Statement[];
  readonly first?: readonly js.Statement[];
}

/** Visits the entries of `source` that no field names, each under the narrowest index signature that takes its key. */
export function eachEntry(
  record: RecordShape,
  side: Side,
  source: js.Expression,
  routine: Routine,
  visitor: EntryVisitor,
): js.Statement[] {
  if (record.indexes.length === 0) return [];
  const key = routine.local("key");
  const indexes = [...record.indexes].sort((one, other) => Number(takesAnyKey(one)) - Number(takesAnyKey(other)));
  const body = indexes.reduceRight(
    (otherwise, index) => {
      const part = { shape: index.value, key, value: js.member(source, key), optional: false, words: "item" };
      return js.when(takesKey(index, key, routine), visitor.visit(part), otherwise);
    },
    indexes.some(takesAnyKey) ? [] : visitor.other(key),
  );
  if (body.length === 0) return [];
  const isDeclared = isOneOf(key, declaredKeys(record, side), `${routine.plan.nounOf(record)} keys`, routine);
  const skip = js.when(isDeclared, [t.continueStatement()]);
  return js.forOf(key, routine.builtin("Object", "keys", source), [...(visitor.first ?? []), ...skip, ...body]);
}

function takesAnyKey({ key }: Index): boolean {
  return key.kind !== "template" && key.type === "string";
}

function takesKey({ key: shape }: Index, key: js.Identifier, routine: Routine): js.Expression {
  if (shape.kind === "template") return fitsScalar(shape, "wire", key, routine);
  if (shape.type === "string") return js.TRUE;
  const isWhole = shape.type === "int" ? routine.builtin("Number", "isInteger", numberFrom(key)) : js.TRUE;
  return js.and(routine.help("isNumericKey", key), isWhole);
}

export function numberFrom(text: js.Expression): js.Expression {
  return t.unaryExpression("+", text);
}
