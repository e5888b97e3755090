import type { Shape } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import type * as js from "../code/js";
import type { Routine, Task } from "../routines/routine";
import { collectionBody, listBody } from "../shapes/collections";
import { CONVERT } from "../shapes/convert";
import { TEST } from "../shapes/fits";
import { recordBody } from "../shapes/records";
import { containerTestBody } from "../shapes/tests";
import { readUnionBody, unionTestBody } from "../unions/by-kind";
import { writeUnionBody } from "../unions/select";

/** What the task's function for a shape does. */
export function functionBody(task: Task, shape: Shape, routine: Routine): js.Statement[] {
  const side = task === TEST.wire || task === CONVERT.wire ? "wire" : "program";
  return task === TEST[side] ? testBody(shape, side, routine) : convertBody(shape, side, routine);
}

function testBody(shape: Shape, side: Side, routine: Routine): js.Statement[] {
  switch (shape.kind) {
    case "record":
    case "unboxed":
    case "array":
    case "tuple":
    case "set":
    case "map":
      return containerTestBody(shape, side, routine);
    default:
      return unionTestBody(shape, side, routine);
  }
}

export function convertBody(shape: Shape, side: Side, routine: Routine): js.Statement[] {
  switch (shape.kind) {
    case "record":
      return recordBody(shape, side, routine);
    case "array":
    case "tuple":
      return listBody(shape, side, routine);
    case "set":
    case "map":
      return collectionBody(shape, side, routine);
    default:
      return side === "wire" ? readUnionBody(shape, routine) : writeUnionBody(shape, routine);
  }
}
