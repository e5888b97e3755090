// Handles members that only a nested tag tells apart, as in `{ meta: { type: "a" } } | { meta: { type: "b" } }`. A
// value of `meta.type` that no member has is reported as a wrong tag.
import { isClosed, literalsOf } from "../../ir/normal/members";
import { isInherited } from "../../ir/normal/presence";
import type { Shape } from "../../ir/normal/shape";
import { wireSlotOf, type Candidate } from "../../ir/normal/sides";
import { meetingsOf, tagsDiffer } from "../../ir/normal/tags";
import * as js from "../code/js";
import { isOneOf } from "../shapes/scalars";
import { asUnknownCase } from "./codes";
import { listValues } from "./expectations";
import type { Table, Use } from "./table";

/** Builds a check that reports a wrong nested tag, and runs `check` for every other input. */
export function afterNestedTag(members: readonly Candidate[], check: Use, table: Table): Use {
  const path = members.length > 1 ? pathToTag(members.map(({ shape }) => shape)) : undefined;
  if (!path) return check;
  const { routine } = table;
  const tags = [
    ...new Set(members.flatMap(({ shape }) => literalsOf(shapeAt(shape, path)!).flatMap(({ spellings }) => spellings))),
  ];
  const holders = path.map((_, length) => path.slice(0, length).reduce<js.Expression>(js.get, routine.input));
  const tag = js.get(holders.at(-1)!, path.at(-1)!);
  const isWrong = js.and(
    ...holders.slice(1).map((holder) => routine.help("isObject", holder)),
    js.not(isOneOf(tag, [undefined, ...tags], "tags", routine)),
  );
  const wrong = path
    .slice(0, -1)
    .reduceRight(
      (inner, key) => table.check("recordCheck", key, inner),
      asUnknownCase(table.check("wrongKeyCheck", path.at(-1), listValues(tags)), tags, table),
    );
  return table.check(
    "chosenCheck",
    table.lambda(js.choose(isWrong, js.literal(table.add(wrong)), js.literal(table.add(check)))),
  );
}

function pathToTag(shapes: readonly Shape[]): string[] | undefined {
  for (const meeting of meetingsOf(shapes[0], shapes[1])) {
    const path = meeting[0].path.map(([key]) => String(key));
    const hasTag = (shape: Shape): boolean => {
      const found = shapeAt(shape, path);
      return !!found && isClosed(found);
    };
    if (path.length > 1 && tagsDiffer(meeting) && shapes.every(hasTag)) return path;
  }
  return undefined;
}

/** Returns the shape at the end of a path of keys, if each key on the way is a required field. */
function shapeAt(shape: Shape, [key, ...path]: readonly string[]): Shape | undefined {
  if (key === undefined) return shape;
  const fields = shape.kind === "record" && !isInherited(key) ? shape.fields.map(wireSlotOf) : [];
  const field = fields.find(({ keys, optional }) => keys.length === 1 && keys[0] === key && !optional);
  return field && shapeAt(field.shape, path);
}
