// Works out at compile time which kinds of value a type takes, so that coercion knows what to turn a text into.
import { isInFamily } from "../../ir/families";
import { admits, extentOf } from "../../ir/normal/extent";
import { isNullish } from "../../ir/normal/nullable";
import type { MapShape, RecordShape, Shape } from "../../ir/normal/shape";
import {
  candidateShapesOf,
  candidatesOf,
  containerOf,
  repeatedItem,
  slotsOf,
  type ListShape,
} from "../../ir/normal/sides";

export interface Wants {
  /** The members that are objects on the wire. `lists` has the members that are arrays. */
  readonly records: readonly (RecordShape | MapShape)[];
  readonly lists: readonly ListShape[];
  /** The members that may take anything: codecs, `unknown`, `any`, `{}` and `object`. */
  readonly open: readonly Shape[];
  /** All other members, except `null` and `undefined`. */
  readonly scalars: readonly Shape[];
}

export function wantsOf(shape: Shape): Wants {
  const members = candidateShapesOf(shape, "wire");
  return {
    records: members.filter((one) => containerOf(one, "wire") === "record") as Wants["records"],
    lists: members.filter((one) => containerOf(one, "wire") === "array") as ListShape[],
    open: members.filter((one) => isInFamily(one, "top", "codec")),
    scalars: members.filter((one) => isInFamily(one, "exact", "wide", "native") && !isNullish(one)),
  };
}

/** Tells whether a value of the shape may have parts, so that a flat key such as `a.b` or `a[0]` can lead into it. */
export function hasParts(shape: Shape): boolean {
  const { records, lists, open } = wantsOf(shape);
  return records.length + lists.length + open.length > 0;
}

/** Whether a member may take some text as it is. */
export function mayTakeText(shape: Shape): boolean {
  const { kinds, exact } = extentOf(shape, "wire");
  return kinds.has("string") || [...exact].some((value) => typeof value === "string");
}

/** Tells whether the shape takes `""`. Returns `undefined` if only its reader can tell, at run time. */
export function takesBlank(shape: Shape): boolean | undefined {
  if (!admits(extentOf(shape, "wire"), "")) return false;
  const takesAll = (one: Shape): boolean =>
    !one.rules && !one.checks && (one.kind === "unknown" || (one.kind === "primitive" && one.type === "string"));
  return candidatesOf(shape, "wire").some((one) => one.boxes.length === 0 && takesAll(one.shape)) || undefined;
}

export function takesNull(shape: Shape): boolean {
  return extentOf(shape, "wire").exact.has(null);
}

export function takesFile(shape: Shape): boolean {
  return wantsOf(shape).scalars.some(({ kind }) => kind === "instance");
}

/** Returns the type of the list's first item. A lone value that is wrapped in the list must have this type. */
export function firstItemOf(list: ListShape): Shape | undefined {
  return slotsOf(list, "wire")[0]?.shape ?? repeatedItem(list);
}

/**
 * Tells whether a lone value would be wrapped in lists without end, as in `type Tree = Int | Tree[]`. `listsIn` takes
 * the type of an item, and returns the lists that the value would be wrapped in next.
 */
export function holdsItself(list: ListShape, listsIn: (item: Shape) => readonly ListShape[]): boolean {
  const inside = (one: ListShape): readonly ListShape[] => {
    const item = firstItemOf(one);
    return item ? listsIn(item) : [];
  };
  const reached = new Set(inside(list));
  for (const one of reached) for (const next of inside(one)) reached.add(next);
  return reached.has(list);
}

/** Returns the shape's only member if that is a record or a list. `null` and `undefined` do not count as members. */
export function soleContainerOf(shape: Shape): RecordShape | ListShape | undefined {
  const { records, lists, open, scalars } = wantsOf(shape);
  const containers = [...records, ...lists];
  return containers.length === 1 && open.length + scalars.length === 0 ? containers[0] : undefined;
}
