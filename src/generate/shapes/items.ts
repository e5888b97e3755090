// The length of an array on the wire, and the loop over its items.
import * as t from "@babel/types";
import type { Shape } from "../../ir/normal/shape";
import { lengthsOf, readsNullAsUndefined, repeatedItem, slotsOf, type ListShape } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isArray, partAt, type Visit } from "./access";

/** Builds a test that the input is an array of a length that `list` allows. */
export function hasLength(list: ListShape, routine: Routine): js.Expression {
  const length = js.get(routine.input, "length");
  const { least, most } = lengthsOf(list);
  const bounds = [
    least > 0 ? js.binary(length, ">=", js.literal(least)) : js.TRUE,
    most < Infinity ? js.binary(length, "<=", js.literal(most)) : js.TRUE,
  ];
  return js.and(isArray(routine.input, routine), ...(least === most ? [js.is(length, least)] : bounds));
}

/** Builds the code that visits the items of the input array in order. */
export function eachItem(list: ListShape, routine: Routine, visit: Visit): js.Statement[] {
  const length = js.get(routine.input, "length");
  const fromEnd = (count: number): js.Expression => (count === 0 ? length : js.binary(length, "-", js.literal(count)));
  const visitAt = (shape: Shape, key: js.Expression): js.Statement[] =>
    visit({
      shape,
      key,
      value: js.get(routine.input, key),
      optional: false,
      words: "item",
      readsNull: readsNullAsUndefined(shape),
    });

  const leading = slotsOf(list, "wire");
  const trailing = list.kind === "tuple" ? list.trailing : [];
  const statements = leading.flatMap((slot) => visit(partAt(slot, routine)));
  const repeated = repeatedItem(list);
  if (repeated) {
    const index = routine.local("index");
    const body = visitAt(repeated, index);
    const test = js.binary(index, "<", fromEnd(trailing.length));
    const start = js.declare("let", index, js.literal(leading.length));
    if (body.length > 0) statements.push(t.forStatement(start, test, js.increment(index), t.blockStatement(body)));
  }
  return [...statements, ...trailing.flatMap((shape, position) => visitAt(shape, fromEnd(trailing.length - position)))];
}
