import { containerOf, repeatedItem, type ListShape } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { eachItem, hasLength } from "../shapes/items";
import { coerceItem } from "./values";
import { hasParts, holdsItself, soleContainerOf, takesFile } from "./wants";

export function coerceListBody(list: ListShape, routine: Routine): js.Statement[] {
  const { input } = routine;
  const isTuple = list.kind === "tuple";
  const repeated = repeatedItem(list);
  // Flat keys may go on below an item that has no parts. They are put together all the same, for the reader to refuse.
  const finished = (value: js.Expression): js.Expression => routine.help("nested", value);
  const given = isTuple || hasParts(repeated!) ? input : finished(input);
  const listed = routine.help(isEndless(list) ? "asWrittenList" : "asList", given);
  const items = !isTuple && takesFile(repeated!) ? routine.help("withoutEmptyFiles", listed) : listed;

  const copy = routine.local("items");
  const loop = eachItem(list, routine, (part) => {
    const coerced = coerceItem(part, part.value, routine);
    const item = isTuple && !hasParts(part.shape) ? finished(coerced) : coerced;
    return item === part.value ? [] : [js.assign(copy, routine.help("withItem", copy, input, part.key, item))];
  });
  if (loop.length === 0 && !isTuple) return [js.returns(items)];
  const isUnfit = js.or(js.not(hasLength(list, routine)), repeated ? routine.help("isHollow", input) : js.FALSE);
  return [
    js.assign(input, items),
    ...js.when(isUnfit, [js.returns(isTuple ? routine.help("withNestedItems", input) : input)]),
    js.declare("let", copy, input),
    ...loop,
    js.returns(copy),
  ];
}

/** Whether it is its own item with no union between, as in `type Nest = Nest[]`. A union ends such a run by itself. */
function isEndless(list: ListShape): boolean {
  return holdsItself(list, (item) => {
    const sole = soleContainerOf(item);
    return sole && containerOf(sole, "wire") === "array" ? [sole as ListShape] : [];
  });
}
