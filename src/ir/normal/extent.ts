import { charge } from "../budget";
import { builtInOf } from "../built-ins";
import type { Literal } from "../shape";
import { literalsOf } from "./members";
import { requiredKeys } from "./presence";
import type { Shape } from "./shape";
import { candidatesOf, containerOf, slotsOf, spellingsOn, type Side, type Slot } from "./sides";

/** A value that can be a `case` of a `switch`. */
export type Exact = Literal | undefined;

/** The kind of a value at run time. Only a field that omits its functions in writing has the kind `"function"`. */
export type Kind = "function" | "string" | "number" | "boolean" | "bigint" | "array" | "record" | "null" | "undefined";

/**
 * An upper bound on the values that a shape accepts, without looking inside them. It covers the values in `exact`, and
 * all values of `kinds` that are not in `except`. `"a" | Int` has the exact value `"a"` and the kind `"number"`.
 */
export interface Extent {
  readonly exact: ReadonlySet<Exact>;
  readonly kinds: ReadonlySet<Kind>;
  readonly except: ReadonlySet<Exact>;
}

const NON_NULLISH: readonly Kind[] = ["string", "number", "boolean", "bigint", "array", "record"];

export function extentOf(shape: Shape, side: Side, optional = false): Extent {
  charge(40);
  const exact = new Set<Exact>(optional ? [undefined] : []);
  const kinds = new Set<Kind>();
  const wide: Shape[] = [];
  for (const { shape: candidate } of candidatesOf(shape, side)) {
    if (candidate.kind === "literal") spellingsOn(side, candidate).forEach((value) => exact.add(value));
    else if (candidate.kind === "undefined") exact.add(undefined);
    else wide.push(candidate);
  }
  for (const candidate of wide) kindsOf(candidate, side).forEach((kind) => kinds.add(kind));
  const excepted = wide.every(({ kind }) => kind === "catch")
    ? wide.flatMap((member) => (member.kind === "catch" ? (member.except ?? []).flatMap(literalsOf) : []))
    : [];
  return { exact, kinds, except: new Set(excepted.flatMap((literal) => spellingsOn(side, literal))) };
}

/** Returns the kinds of value that a shape may accept. The shape must be neither a literal nor a union. */
export function kindsOf(shape: Shape, side: Side): readonly Kind[] {
  switch (shape.kind) {
    case "primitive":
    case "catch":
      return [shape.type === "string" ? "string" : "number"];
    case "template":
      return ["string"];
    case "instance":
      return ["record"];
    case "builtIn": {
      // The reader also accepts a value that is already in the program's form, such as a `Date` instance.
      const { isPrimitive, readsNumbers } = builtInOf(shape);
      const own = isPrimitive ? "bigint" : "record";
      return side === "program" ? [own] : readsNumbers ? ["string", "number", own] : ["string", own];
    }
    case "object":
      return ["array", "record"];
    case "nonNullish":
      return NON_NULLISH;
    case "unknown":
    case "any":
    case "codec":
      return [...NON_NULLISH, "null", "undefined"];
    case "unboxed":
    case "record":
    case "array":
    case "tuple":
    case "set":
    case "map":
      return [containerOf(shape, side) === "array" ? "array" : "record"];
    case "literal":
    case "undefined":
    case "union":
      return [];
  }
}

export function admits(extent: Extent, value: Exact): boolean {
  if (extent.exact.has(value)) return true;
  return extent.kinds.has(value === null ? "null" : (typeof value as Kind)) && !extent.except.has(value);
}

export function extentsMeet(one: Extent, other: Extent): boolean {
  charge(5 + one.exact.size + other.exact.size);
  return (
    [...one.kinds].some((kind) => other.kinds.has(kind)) ||
    [...one.exact].some((value) => admits(other, value)) ||
    [...other.exact].some((value) => admits(one, value))
  );
}

type SlotExtents = ReadonlyMap<string | number, Extent>;
const known = { wire: new WeakMap<Shape, SlotExtents>(), program: new WeakMap<Shape, SlotExtents>() };

function slotExtent({ shape, optional, readsNull, takesFunction }: Slot, side: Side): Extent {
  const extent = extentOf(shape, side, optional);
  if (takesFunction) return { ...extent, kinds: new Set([...extent.kinds, "function"]) };
  return readsNull ? { ...extent, exact: new Set([...extent.exact, null]) } : extent;
}

/**
 * Returns the extent for each key of a record or tuple. A field with several keys is left out, because its value may be
 * under any of them.
 */
export function slotExtents(shape: Shape, side: Side): SlotExtents {
  let extents = known[side].get(shape);
  if (!extents) {
    const slots = slotsOf(shape, side).filter(({ keys }) => keys.length === 1);
    extents = new Map(slots.map((slot) => [slot.keys[0], slotExtent(slot, side)]));
    known[side].set(shape, extents);
  }
  return extents;
}

/** Tells whether the fields of two records, or the elements of two tuples, show that no value fits both. */
export function areDisjoint(one: Shape, other: Shape, side: Side, ignored?: string | number): boolean {
  if (needsSiblingKey(one, other, side) || needsSiblingKey(other, one, side)) return true;
  const others = slotExtents(other, side);
  charge(10 + slotExtents(one, side).size);
  for (const [key, extent] of slotExtents(one, side)) {
    const otherExtent = others.get(key);
    if (otherExtent && key !== ignored && !extentsMeet(extent, otherExtent)) return true;
  }
  return false;
}

/** Tells whether `record` requires a key that `catchAll` rejects because the key belongs to a sibling. */
function needsSiblingKey(record: Shape, catchAll: Shape, side: Side): boolean {
  const keys = catchAll.kind === "record" && catchAll.siblingKeys?.[side];
  return !!keys && requiredKeys(record, side).some((key) => keys.includes(key));
}
