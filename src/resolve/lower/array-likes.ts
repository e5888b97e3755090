import { isAssignable } from "../types/assignable";
import { array, casesOf, emptyObject, keyword, list, object, primitive } from "../types/create";
import { readProperty } from "../types/keys";
import { within } from "../types/limits";
import { domainOf, ITERATOR, structureOf } from "../types/members";
import type { Case, Element, Members, ObjectType, Type } from "../types/type";
import { mapCases, mark, union } from "../types/union";

/**
 * Replaces the object types that describe arrays or primitives, such as `ArrayLike<T>`, with those arrays or
 * primitives. This happens last, so that operators see the object types, as they do in tsc.
 */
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

/**
 * Rebuilds a list from an object with an array's members, like `Omit<[1, 2], "push">` or type-fest's
 * `FixedLengthArray`.
 */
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

/**
 * Rebuilds a primitive from a mapped type that has its members. For string literals `T`, `Omit<T, T>` keeps the members
 * of a string, so it takes any string, as `string & {}` does.
 */
function rebuiltPrimitive(type: ObjectType): Type | undefined {
  const { origin, mapped } = type;
  const own = mapped ? [...type.members().properties] : [];
  // A quick test that rules out most mapped types, before the members of a primitive are listed.
  if (!own.some(([name]) => name === "charCodeAt" || name === "toPrecision")) return undefined;
  const isMadeOf = (candidate: Case): boolean => {
    const { properties } = structureOf(candidate);
    const hasMost = own.length > properties.size / 2 && own.every(([name]) => properties.has(name));
    return hasMost && isAssignable(candidate, type);
  };
  const found = [primitive("string", origin), primitive("number", origin)].find(isMadeOf);
  return found && { ...found, brand: emptyObject(origin) };
}
