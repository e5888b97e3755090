import { unsupportedIntersection } from "../../diagnostics/type-problems";
import type { ArrayShape, Shape, TupleShape } from "../../ir/shape";
import { asFailure, failed, literal } from "../types/create";
import { intersection } from "../types/intersection";
import { Refusal } from "../types/interruptions";
import { indexedAccess } from "../types/keys";
import { within } from "../types/limits";
import { requiredCount, sections } from "../types/lists";
import { isPhantom } from "../types/members";
import type { Element, ListType, Type } from "../types/type";
import { lower } from "./lower";
import { onward, type Lowering, type Way } from "./lowering";
import type { Mutable } from "./objects";

export function lowerList(type: ListType, way: Way, lowering: Lowering): Shape {
  const identity = [type.id, type.brand?.id, type.name].join();
  const known = lowering.shapes.get(identity);
  if (known) return known;

  const { origin, name } = type;
  const { head, middle, tail } = sections(elementsOf(type));
  const open = middle.find(({ arity }) => arity === "spread")?.type;
  if (open?.kind === "generic") throw new Refusal(asFailure(open, true));
  const part = (each: Type, step: string): Shape => {
    const next = onward(way, step, origin);
    return lowering.guard(each.origin, next, () => lower(each, next, lowering));
  };

  const pending: Shape = { kind: "failed", origin };
  const array: Mutable<ArrayShape> = { kind: "array", origin, name, item: pending };
  const tuple: Mutable<TupleShape> = {
    kind: "tuple",
    origin,
    name,
    elements: [],
    required: requiredCount(head),
    trailing: [],
  };
  const shape = head.length + tail.length === 0 && middle.length === 1 ? array : tuple;
  lowering.defer(origin, way, () => {
    tuple.elements = head.map((each, index) => part(each.type, `[${index}]`));
    if (middle.length > 0) array.item = tuple.rest = part(middle[0].type, "[]");
    tuple.trailing = tail.map((each) => part(each.type, "[]"));
  });
  lowering.shapes.set(identity, shape);
  return shape;
}

/** Returns a list's elements. `T[] & { 0: T }` and `T[] & { length: 2 }` are read as tuples. A brand is ignored. */
function elementsOf(type: ListType): readonly Element[] {
  const { brand, origin } = type;
  const fields = [...(brand?.members().properties ?? [])].filter(([, field]) => !isPhantom(field) && !field.optional);
  if (fields.length === 0) return type.elements();

  const length = fields.find(([name]) => name === "length")?.[1].type();
  const positions = new Map(
    fields.filter(([name]) => /^\d+$/.test(name)).map(([name, field]) => [Number(name), field]),
  );
  const fixed = length?.kind === "literal" && typeof length.value === "number" ? length.value : undefined;
  if (positions.size + Number(fixed !== undefined) < fields.length) {
    throw new Refusal(failed(unsupportedIntersection("an array and an object with fields"), origin));
  }
  const { head, middle, tail } = sections(type.elements());
  const count = fixed ?? Math.max(head.length, ...[...positions.keys()].map((index) => index + 1));
  within("tupleElements", count, origin);
  const elements = Array.from({ length: count }, (_, index): Element => {
    const own = indexedAccess({ ...type, brand: undefined }, literal(index, origin), origin);
    return { type: intersection([own, positions.get(index)?.type() ?? own], origin), arity: "required" };
  });
  return fixed === undefined ? [...elements, ...middle, ...tail] : elements;
}
