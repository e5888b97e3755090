// The functions that test a container.
import type { MapShape, RecordShape, SetShape, Shape, UnboxedShape } from "../../ir/normal/shape";
import { slotsOf, type ListShape, type Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isInstance, partAt, type Part, type Visit } from "./access";
import { eachEntry } from "./entries";
import { fits, partFits } from "./fits";
import { eachItem } from "./items";
import { readInPlace, readOnce } from "./read-once";
import { isList, recordTests } from "./steps";

type ContainerShape = RecordShape | UnboxedShape | ListShape;

export function containerTestBody(shape: ContainerShape, side: Side, routine: Routine): js.Statement[] {
  const refuse = [js.returns(js.FALSE)];
  const visit: Visit = (part) => js.when(js.not(partFits(part, side, routine)), refuse);
  const allOf = (test: js.Expression, loops: js.Statement[]): js.Statement[] =>
    loops.length === 0 ? [js.returns(test)] : [...js.when(js.not(test), refuse), ...loops, js.returns(js.TRUE)];
  const partsOf = (holder: Shape): Part[] => slotsOf(holder, side).map((slot) => partAt(slot, routine));

  if (shape.kind === "unboxed") return containerTestBody(shape.box, side, routine);
  if (shape.kind === "record") {
    const other = (): js.Statement[] => (side === "wire" && routine.plan.unknownKeys === "reject" ? refuse : []);
    const fields = side === "wire" ? readOnce(shape, partsOf(shape), refuse[0], routine) : readInPlace(partsOf(shape));
    const { test, statements } = recordTests(shape, fields, side, refuse[0], routine);
    const entries = eachEntry(shape, side, routine.input, routine, {
      visit: (part, fitsOthers) =>
        js.when(js.not(js.and(partFits(part, side, routine), fitsOthers(part.value))), refuse),
      other,
    });
    return [...fields.statements, ...allOf(test, [...statements, ...entries])];
  }
  if (shape.kind === "tuple" && !shape.rest) {
    return allOf(
      js.and(isList(shape, side, routine), ...partsOf(shape).map((part) => partFits(part, side, routine))),
      [],
    );
  }
  if (shape.kind === "tuple" || shape.kind === "array")
    return allOf(isList(shape, side, routine), [...pointShortcut(shape, routine), ...eachItem(shape, routine, visit)]);
  return allOf(
    isInstance(routine.input, shape.kind === "set" ? "Set" : "Map", routine),
    collectionLoop(shape, routine),
  );
}

/** Builds a shortcut for a `number[]` of length 2. Such points come in thousands, and two tests beat a loop. */
function pointShortcut(list: Shape, routine: Routine): js.Statement[] {
  if (list.kind !== "array" || list.item.kind !== "primitive" || list.item.type !== "number" || list.item.rules)
    return [];
  const isPoint = js.and(...[0, 1].map((index) => js.isType(js.get(routine.input, index), "number")));
  return js.when(js.is(js.get(routine.input, "length"), 2), [js.returns(isPoint)]);
}

function collectionLoop(shape: SetShape | MapShape, routine: Routine): js.Statement[] {
  const item = routine.local("item");
  const holds = (inner: Shape, value: js.Expression): js.Expression => fits(inner, "program", value, routine);
  const whole = shape.kind === "set" ? shape.item : shape.pair;
  const halves = shape.kind === "map" && !whole ? [shape.key, shape.value] : [];
  const test = whole ? holds(whole, item) : js.and(...halves.map((half, index) => holds(half, js.get(item, index))));
  return js.forOf(item, routine.input, js.when(js.not(test), [js.returns(js.FALSE)]));
}
