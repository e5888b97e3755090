import type { Shape } from "../../ir/shape";
import { containerOf, type Alternative } from "../../ir/sides";
import type * as js from "../code/js";
import type { Routine } from "../code/routine";
import { convert } from "../shapes/convert";
import { select } from "./select";

export function writeUnionBody(union: Shape, routine: Routine): js.Statement[] {
  const write = ({ shape, index }: Alternative): js.Expression => {
    const mayBeCopied = shape.kind === "record" || containerOf(shape, "program") === "array";
    const mayBeNoted = mayBeCopied && routine.plan.contestOf(union, index).length > 0;
    return convert(shape, "program", mayBeNoted ? routine.help("forget", routine.input) : routine.input, routine);
  };
  return select(union, write, routine.input, routine);
}
