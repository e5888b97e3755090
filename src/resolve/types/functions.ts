import { casesOf, isUndefined } from "./create";
import type { Case, Property, Type } from "./type";
import { filterCases } from "./union";

export function isFunction(type: Case): boolean {
  if (type.kind !== "object") return false;
  if (type.declared?.as === "builtin") return /^(?:Callable|Newable)?Function$/.test(type.declared.name);
  const { signatures, base } = type.members();
  return signatures.length > 0 || (!!base && isFunction(base));
}

/** `undefined` aside. A function that has a codec does not count, since that gives it a wire form. */
export function holdsOnlyFunctions(type: Type): boolean {
  const cases = casesOf(type).filter((each) => !isUndefined(each));
  return cases.length > 0 && cases.every((each) => !each.codec && isFunction(each));
}

/** An optional field that can hold only functions. In data it is always absent. */
export function isCallback({ optional, type }: Property): boolean {
  return optional && holdsOnlyFunctions(type());
}

/** What an optional field holds in data. For `color?: string | (() => string)`, that is `string`. */
export function withoutFunctions(type: Type): Type {
  return filterCases(type, (each) => !!each.codec || !isFunction(each));
}
