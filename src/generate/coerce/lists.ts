import { containerOf, repeatedItem, type ListShape } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { eachItem, hasLength } from "../shapes/items";
import { coerceItem } from "./values";
import { holdsItself, soleContainerOf, takesFile } from "./wants";

export function coerceListBody(list: ListShape, routine: Routine): js.Statement[] {
  const { input } = routine;
  const repeated = repeatedItem(list);
  const listed = routine.help(isEndless(list) ? "asWrittenList" : "asList", input);
  const items = list.kind !== "tuple" && takesFile(repeated!) ? routine.help("withoutEmptyFiles", listed) : listed;

  const copy = routine.local("items");
  const loop = eachItem(list, routine, (part) => {
    const item = coerceItem(part, part.value, routine);
    return item === part.value ? [] : [js.assign(copy, routine.help("withItem", copy, input, part.key, item))];
  });
  if (loop.length === 0) return [js.returns(items)];
  const isUnfit = js.or(js.not(hasLength(list, routine)), repeated ? routine.help("isHollow", input) : js.FALSE);
  return [
    js.assign(input, items),
    ...js.when(isUnfit, [js.returns(input)]),
    js.declare("let", copy, input),
    ...loop,
    js.returns(copy),
  ];
}

/**
 * Tells whether a list is its own item with no union in between, as in `type Nest = Nest[]`. A lone value would be
 * wrapped in such a list without end. A union in between stops that by itself.
 */
function isEndless(list: ListShape): boolean {
  return holdsItself(list, (item) => {
    const sole = soleContainerOf(item);
    return sole && containerOf(sole, "wire") === "array" ? [sole as ListShape] : [];
  });
}
