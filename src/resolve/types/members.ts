import type { Origin } from "../../ir/origin";
import { array, byName, keyword, list, literal, NO_MEMBERS, object, primitive, property, symbol } from "./create";
import { Refusal } from "./interruptions";
import { itemOf, requiredCount, sections } from "./lists";
import type { Case, ListType, Members, ObjectType, Property, Type } from "./type";
import { union } from "./union";

const READING_METHODS =
  "toString toLocaleString concat join slice indexOf lastIndexOf every some forEach map filter reduce reduceRight " +
  "find findIndex findLast findLastIndex entries keys values includes flat flatMap at";
const CHANGING_METHODS = "pop push reverse shift sort splice unshift fill copyWithin";
const STRING_METHODS =
  "toString charAt charCodeAt concat indexOf lastIndexOf match replace search slice split substring toLowerCase " +
  "toUpperCase trim includes startsWith endsWith repeat padStart padEnd at valueOf";
const NUMBER_METHODS = "toString toFixed toExponential toPrecision toLocaleString valueOf";
const FUNCTION_METHODS = ["apply", "call", "bind", "toString"];

/** The name of the property `[Symbol.iterator]`. */
export const ITERATOR = "\uffffsymbol(Symbol.iterator)";

/** Returns the members that can be read from a value of the type. Built-in methods are known by name only. */
export function structureOf(type: Case): Members {
  if (type.kind === "object") return type.members();
  const own = type.kind === "list" ? listMembers(type) : primitiveMembers(type);
  const brand = type.brand?.members();
  return brand ? { ...own, properties: new Map([...own.properties, ...brand.properties]) } : own;
}

/**
 * Finds a property by name. This includes properties that `keyof` does not list: those that every function has, and
 * those of a built-in such as `File`.
 */
export function propertyNamed(members: Members, name: string, origin: Origin): Property | undefined {
  const found = members.properties.get(name) ?? members.unlisted?.(name);
  return found ?? (members.signatures.length > 0 ? functionProperty(name, origin) : undefined);
}

export function functionProperty(name: string, origin: Origin): Property | undefined {
  if (FUNCTION_METHODS.includes(name)) return methods(name, origin)[0];
  if (name !== "name" && name !== "length") return undefined;
  const type = primitive(name === "name" ? "string" : "number", origin);
  return { ...property(literal(name, origin), () => type), readonly: true };
}

/** Like `structureOf`, but throws if the members are incomplete. Use it where a partial list gives a wrong result. */
export function wholeStructureOf(type: Case): Members {
  const members = structureOf(type);
  if (members.failure) throw new Refusal(members.failure);
  return members;
}

/** Combines the members of several types. The caller has already merged their properties and index signatures. */
export function joinMembers(
  all: readonly Members[],
  properties: Members["properties"],
  indexes: Members["indexes"],
): Members {
  const lookUps = all.flatMap(({ unlisted }) => unlisted ?? []);
  return {
    properties,
    indexes,
    hasHiddenState: all.some(({ hasHiddenState }) => hasHiddenState),
    unlisted: lookUps.length > 0 ? (name) => lookUps.map((each) => each(name)).find(Boolean) : undefined,
    signatures: all.flatMap(({ signatures }) => signatures),
    base: all.find(({ base }) => base)?.base,
    failure: all.find(({ failure }) => failure)?.failure,
  };
}

/** Tells whether a field exists only for the type checker, as the key of a brand does. */
export function isPhantom({ key }: Property): boolean {
  return key.kind === "symbol" ? key.phantom : /^__(?!typename$)|^_\w*brand$/i.test(String(key.value));
}

/**
 * Returns the type arguments that `type` gives to the generic declaration of `model`, directly or through `extends`.
 * For `interface Names extends Box<string>` and the model `Box<T>`, that is `[string]`.
 */
export function argumentsAs(type: Case, model: ObjectType): readonly Type[] | undefined {
  if (type.kind !== "object" || !model.instance) return undefined;
  if (type.instance?.of === model.instance.of) return type.instance.args();
  const parents = type.declared && model.declared ? type.members().parents : undefined;
  return parents?.map((parent) => argumentsAs(parent, model)).find(Boolean);
}

export function isEmpty({ properties, indexes, signatures, base, failure }: Members): boolean {
  return properties.size + indexes.length + signatures.length === 0 && !base && !failure;
}

/** Returns the primitive that a type belongs to, as `typeof` names it: `"string"` for `"a"` or `Catch<string>`. */
export function domainOf(type: Case): string | undefined {
  if (type.kind === "literal") return type.value === null ? "null" : typeof type.value;
  if (type.kind === "primitive" || type.kind === "catch") return type.type === "int" ? "number" : type.type;
  if (type.kind === "template") return "string";
  return type.kind === "symbol" ? "symbol" : undefined;
}

export function caughtProperty(origin: Origin): Property {
  return { ...property(symbol("caught", true, origin), () => literal(true, origin)), readonly: true };
}

function primitiveMembers(type: Case): Members {
  const { origin } = type;
  const domain = domainOf(type);
  const properties = type.kind === "catch" ? [caughtProperty(origin)] : [];
  if (domain === "number")
    return { ...NO_MEMBERS, properties: byName([...properties, ...methods(NUMBER_METHODS, origin)]) };
  if (domain === undefined || domain === "null") return NO_MEMBERS;
  if (domain !== "string") return { ...NO_MEMBERS, properties: byName(methods("valueOf", origin)) };

  const character = primitive("string", origin);
  const length = property(literal("length", origin), () => primitive("number", origin));
  return {
    properties: byName([...properties, length, iterator(character), ...methods(STRING_METHODS, origin)]),
    indexes: [{ key: primitive("number", origin), readonly: true, type: () => character }],
    signatures: [],
  };
}

function listMembers(type: ListType): Members {
  const { origin, readonly } = type;
  const positions = sections(type.elements()).head.map((element, index) => ({
    ...property(literal(String(index), origin), () => element.type),
    optional: element.arity === "optional",
    readonly,
  }));
  return {
    properties: byName([
      ...positions,
      property(literal("length", origin), () => lengthOf(type)),
      iterator(itemOf(type)),
      ...methods(readonly ? READING_METHODS : `${READING_METHODS} ${CHANGING_METHODS}`, origin),
    ]),
    indexes: [{ key: primitive("number", origin), readonly, type: () => itemOf(type) }],
    signatures: [],
  };
}

export function lengthOf({ elements, origin }: ListType): Type {
  const { head, middle } = sections(elements());
  if (middle.length > 0) return primitive("number", origin);
  const least = requiredCount(head);
  const lengths = Array.from({ length: head.length - least + 1 }, (_, extra) => literal(least + extra, origin));
  return union(lengths, origin);
}

function methods(names: string, origin: Origin): Property[] {
  const any = keyword("any", origin);
  return names.split(" ").map((name) => property(literal(name, origin), () => method(array(any, origin), any)));
}

/**
 * Creates the `[Symbol.iterator]` method. As in scopes/library.ts, an array of the items stands in for the iterator.
 */
function iterator(item: Type): Property {
  const { origin } = item;
  return property(symbol("Symbol.iterator", false, origin), () => method(list([], false, origin), array(item, origin)));
}

function method(parameters: Type, returns: Type): Type {
  const signature = { construct: false, parameters: (): Type => parameters, returns: (): Type => returns };
  return object(`method(${returns.id})`, returns.origin, () => ({ signatures: [signature] }));
}
