// Lists the keys of an object for coercion, and decides which of them can start a flat key. In the flat key
// `address.city`, the key `address` nests: the rest of the flat key leads into its value.
import { isInFamily } from "../../ir/families";
import { literalsOf } from "../../ir/normal/members";
import { declaredKeys } from "../../ir/normal/presence";
import type { MapShape, RecordShape, Shape } from "../../ir/normal/shape";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { indexesInOrder, takesKey } from "../shapes/entries";
import { fits } from "../shapes/fits";
import { isOneOf } from "../shapes/scalars";
import { hasParts, wantsOf } from "./wants";

export type ObjectShape = RecordShape | MapShape;

export function declaredKeysOf(shape: ObjectShape): string[] {
  if (shape.kind === "record") return declaredKeys(shape, "wire");
  return literalsOf(shape.key).flatMap(({ spellings }) => spellings.map(String));
}

/** Returns the declared keys whose values have parts, and so can start a flat key. */
export function nestingKeysOf(shape: ObjectShape): string[] {
  if (shape.kind === "map") return hasParts(shape.value) ? declaredKeysOf(shape) : [];
  return shape.fields.flatMap((field) => (hasParts(field.shape) ? field.keys : []));
}

/**
 * Builds an expression that branches on the key of an entry that is not a declared field. `use` builds each branch from
 * the type of the entry's value. `otherwise` is for a key that no index signature takes.
 */
export function byEntry(
  shape: ObjectShape,
  key: js.Expression,
  use: (value: Shape) => js.Expression,
  otherwise: js.Expression,
  routine: Routine,
): js.Expression {
  if (shape.kind === "map") return use(shape.value);
  return indexesInOrder(shape, routine).reduceRight(
    (later, index) => js.choose(takesKey(index, key, routine), use(index.value), later),
    otherwise,
  );
}

/**
 * Builds the `nests` argument of `fieldsOf` in runtime/branches.ts, which tells whether to split a flat key. Returns
 * `undefined` if no key of the shape nests.
 */
export function nestsOf(shape: ObjectShape, routine: Routine): js.Expression | undefined {
  const [name, tail, value, isInside] = ["name", "tail", "value", "is inside"].map((words) => routine.local(words));
  const intoEntry = (entry: Shape): js.Expression => {
    const { records, lists, open } = wantsOf(entry);
    // A dictionary's keys may contain dots. So a key is not split if its value already fits the type of the entries.
    const isUntaken = js.and(routine.help("isFormValue", value), js.not(fits(entry, "wire", value, routine)));
    return js.or(
      open.some((one) => isInFamily(one, "top")) ? isInside : js.FALSE,
      lists.length > 0 ? routine.help("startsWithBracketedIndex", tail) : js.FALSE,
      records.length + open.length > 0 ? isUntaken : js.FALSE,
    );
  };
  const noun = routine.plan.nounOf(shape);
  const intoOther = byEntry(shape, name, intoEntry, js.FALSE, routine);
  const intoField = isOneOf(name, nestingKeysOf(shape), `${noun} nesting keys`, routine);
  if (intoOther === js.FALSE) return intoField === js.FALSE ? undefined : js.arrow([name], intoField);
  const isDeclared = isOneOf(name, declaredKeysOf(shape), `${noun} keys`, routine);
  return js.arrow([name, tail, value, isInside], js.choose(isDeclared, intoField, intoOther));
}
