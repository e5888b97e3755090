import type { Composite } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import type * as js from "../code/js";
import { coerceListBody } from "../coerce/lists";
import { coerceRecordBody } from "../coerce/records";
import { coerceUnionBody } from "../coerce/unions";
import { COERCE } from "../coerce/values";
import type { Routine, Task } from "../routines/routine";
import { collectionBody, listBody } from "../shapes/collections";
import { CONVERT } from "../shapes/convert";
import { TEST } from "../shapes/fits";
import { recordBody } from "../shapes/records";
import { containerTestBody } from "../shapes/tests";
import { readUnionBody } from "../unions/read";
import { unionTestBody } from "../unions/test";
import { writeUnionBody } from "../unions/write";

/** Builds the body of the function that does `task` for `shape`. */
export function functionBody(task: Task, shape: Composite, routine: Routine): js.Statement[] {
  if (task === COERCE) return coerceBody(shape, routine);
  const side = task === TEST.wire || task === CONVERT.wire ? "wire" : "program";
  return task === TEST[side] ? testBody(shape, side, routine) : convertBody(shape, side, routine);
}

function coerceBody(shape: Composite, routine: Routine): js.Statement[] {
  if (shape.kind === "union" || shape.kind === "unboxed") return coerceUnionBody(shape, routine);
  const isObject = shape.kind === "record" || (shape.kind === "map" && !shape.pair);
  return isObject ? coerceRecordBody(shape, routine) : coerceListBody(shape, routine);
}

function testBody(shape: Composite, side: Side, routine: Routine): js.Statement[] {
  return shape.kind === "union" ? unionTestBody(shape, side, routine) : containerTestBody(shape, side, routine);
}

export function convertBody(shape: Composite, side: Side, routine: Routine): js.Statement[] {
  switch (shape.kind) {
    case "record":
      return recordBody(shape, side, routine);
    case "array":
    case "tuple":
      return listBody(shape, side, routine);
    case "set":
    case "map":
      return collectionBody(shape, side, routine);
    case "union":
    case "unboxed":
      return side === "wire" ? readUnionBody(shape, routine) : writeUnionBody(shape, routine);
  }
}
