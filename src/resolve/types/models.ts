import { isAssignable } from "./assignable";
import type { KeyMark, Property, Type } from "./type";

/** The property that says how this one is spelled: a field, or an entry whose key has an `As`. */
export function modelOf(property: Property): Property | undefined {
  const isSpelled = !property.entry || (property.key.kind === "literal" && !!property.key.spellings);
  return isSpelled ? property : property.model?.();
}

export function withoutDefault(key: KeyMark): KeyMark | undefined {
  if (!key.default) return key;
  return key.names.length > 0 ? { ...key, default: undefined } : undefined;
}

/** A field's mark for the type that a map has made of its own. A default that is no value of that is dropped. */
export function markFor(type: Type, key: KeyMark): KeyMark | undefined {
  return !key.default || isAssignable(key.default.type, type) ? key : withoutDefault(key);
}
