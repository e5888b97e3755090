import { isAssignable } from "../types/assignable";
import { array, casesOf, emptyObject, keyword, list, object, primitive } from "../types/create";
import { readProperty } from "../types/keys";
import { within } from "../types/limits";
import { domainOf, ITERATOR, structureOf } from "../types/members";
import type { Case, Element, Members, ObjectType, Type } from "../types/type";
import { mapCases, mark, union } from "../types/union";

/** Puts arrays and primitives in the place of the object types that describe them. Operators have seen the objects, as in tsc. */
export function withArrays(type: Type): Type {
  if (!casesOf(type).some(arraysFor)) return type;
  return mapCases(type, (each) => {
    const arrays = arraysFor(each);
    return arrays && each.rules ? mark(arrays, { rules: each.rules }) : (arrays ?? each);
  });
}

function arraysFor(type: Case): Type | undefined {
  if (type.kind !== "object" || type.codec || type.declared?.as === "class") return undefined;
  if (type.declared?.as !== "builtin") return rebuiltArray(type, type.members()) ?? rebuiltPrimitive(type);
  if (type.declared.name !== "ArrayLike") return undefined;
  const { id, origin } = type;
  const record = object(`record ${id}`, origin, () => type.members());
  return union([array(type.members().indexes[0].type(), origin), record], origin);
}

/** An object made of an array's members, such as `Omit<[1, 2], "push">` or type-fest's `FixedLengthArray`. */
function rebuiltArray({ origin, name }: ObjectType, { properties, indexes, base, failure }: Members): Type | undefined {
  const length = properties.has(ITERATOR) ? properties.get("length") : undefined;
  if (!length || base || failure) return undefined;
  const ofArrays = structureOf(array(keyword("any", origin), origin)).properties;
  const positions = [...properties.keys()].filter((key) => !ofArrays.has(key));
  const item = indexes.find(({ key }) => domainOf(key) === "number")?.type();
  if (positions.some((key, index) => key !== String(index))) return undefined;

  const withLength = (size: Case): Type | undefined => {
    const fixed = size.kind === "literal" && typeof size.value === "number" ? size.value : undefined;
    const count = fixed ?? positions.length;
    if (domainOf(size) !== "number" || (!item && (fixed === undefined || count > positions.length))) return undefined;
    within("tupleElements", count, origin);
    const elements = Array.from({ length: count }, (_, index): Element => {
      const field = properties.get(String(index));
      if (field?.optional && fixed === undefined) return { type: field.type(), arity: "optional" };
      return { type: field ? readProperty(field) : (item as Type), arity: "required" };
    });
    const rest: Element[] = item && fixed === undefined ? [{ type: item, arity: "rest" }] : [];
    return list([...elements, ...rest], false, origin);
  };
  const lists = casesOf(length.type()).map(withLength);
  return lists.every((each) => each !== undefined) ? { ...union(lists, origin), name } : undefined;
}

/** `Omit<T, T>` of string literals keeps the members of a string, and so takes any string, as `string & {}` does. */
function rebuiltPrimitive(type: ObjectType): Type | undefined {
  const { origin, mapped } = type;
  const own = mapped ? [...type.members().properties] : [];
  // Most mapped types are no such thing, and the members of a primitive are not worth listing for them.
  if (!own.some(([name]) => name === "charCodeAt" || name === "toPrecision")) return undefined;
  const isMadeOf = (candidate: Case): boolean => {
    const { properties } = structureOf(candidate);
    const hasMost = own.length > properties.size / 2 && own.every(([name]) => properties.has(name));
    return hasMost && isAssignable(candidate, type);
  };
  const found = [primitive("string", origin), primitive("number", origin)].find(isMadeOf);
  return found && { ...found, brand: emptyObject(origin) };
}
