import { casesOf, isUndefined } from "./create";
import type { Case, Property, Type } from "./type";
import { filterCases } from "./union";

export function isFunction(type: Case): boolean {
  if (type.kind !== "object") return false;
  if (type.declared?.as === "builtin") return /^(?:Callable|Newable)?Function$/.test(type.declared.name);
  const { signatures, base } = type.members();
  return signatures.length > 0 || (!!base && isFunction(base));
}

/**
 * Tells whether a type has only functions, apart from `undefined`. A function type that has a codec does not count,
 * because the codec gives it a wire form.
 */
export function holdsOnlyFunctions(type: Type): boolean {
  const cases = casesOf(type).filter((each) => !isUndefined(each));
  return cases.length > 0 && cases.every((each) => !each.codec && isFunction(each));
}

/** Tells whether a field is optional and can hold only functions. Such a field is always absent from data. */
export function isCallback({ optional, type }: Property): boolean {
  return optional && holdsOnlyFunctions(type());
}

/** Returns what an optional field holds in data. For `color?: string | (() => string)`, that is `string`. */
export function withoutFunctions(type: Type): Type {
  return filterCases(type, (each) => !!each.codec || !isFunction(each));
}
