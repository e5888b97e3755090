import { casesOf } from "./create";
import { domainOf } from "./members";
import { settle } from "./settle";
import type { Case, Property, Type } from "./type";
import { filterCases } from "./union";

/** Evaluates `Known<T>`, which is a union without its catch-all cases. */
export function known(written: Type): Type {
  const type = settle(written);
  const withLiterals = new Set(casesOf(type).flatMap((each) => (each.kind === "literal" ? [domainOf(each)] : [])));
  const isRest = (each: Case): boolean =>
    each.kind === "primitive" && (isWide(each) || each.type === "string") && withLiterals.has(domainOf(each));
  const isCatchAll = (each: Case): boolean =>
    isCaught(each) || isRest(each) || holdsCaught(each) || boxesString(each) || isKeyCatchAll(each, type);
  return filterCases(type, (each) => !isCatchAll(each));
}

function catchesKeys(type: Case): boolean {
  return type.kind === "object" && type.members().indexes.some(({ key }) => key.kind === "catch");
}

/** Tells whether `type` is a `Record<Catch<string>, V>` whose fields, if any, are all declared by known cases too. */
function isKeyCatchAll(type: Case, union: Type): boolean {
  if (type.kind !== "object" || !catchesKeys(type)) return false;
  const { properties, indexes } = type.members();
  const isDeclared = (name: string): boolean =>
    casesOf(union).some((each) => each.kind === "object" && !catchesKeys(each) && each.members().properties.has(name));
  return indexes.every(({ key }) => key.kind === "catch") && [...properties.keys()].every(isDeclared);
}

function propertiesOf(type: Case): Property[] {
  return type.kind === "object" ? [...type.members().properties.values()] : [];
}

function isWide({ brand }: Case): boolean {
  return !brand || [...brand.members().properties.values()].every(({ optional }) => optional);
}

function isCaught(type: Case): boolean {
  return type.kind === "catch" || propertiesOf(type).some(({ marker }) => marker?.kind === "namedCatch");
}

function holdsCaught(type: Case): boolean {
  const isWhollyCaught = (field: Type): boolean => casesOf(field).length > 0 && casesOf(field).every(isCaught);
  if (type.kind !== "list") return propertiesOf(type).some((field) => !field.optional && isWhollyCaught(field.type()));
  const first = type.elements().at(0);
  return first?.arity === "required" && isWhollyCaught(first.type);
}

function boxesString(type: Case): boolean {
  const properties = propertiesOf(type);
  if (!properties.some(({ marker }) => marker?.kind === "unboxed")) return false;
  return properties.some((field) => casesOf(field.type()).some((each) => each.id === "string" && isWide(each)));
}
