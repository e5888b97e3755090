import { isAssignable } from "./assignable";
import { orRefusal, Refusal, unlessCyclic } from "./interruptions";
import { unlessTooLarge } from "./limits";
import type { KeyMark, Property, Release, Type } from "./type";

/** The property that says how this one is spelled: a field, or an entry whose key has an `As`. */
export function modelOf(property: Property, release: Release): Property | undefined {
  const isSpelled = !property.entry || (property.key.kind === "literal" && !!property.key.spellings);
  return isSpelled ? property : property.model?.(release);
}

/** The declarations behind a property that both `first` and `second` declare. */
export function sidesOf(first: Property, second: Property): Property[] {
  return [...new Set([first, second].flatMap((each) => each.sides ?? [each]))];
}

/** For a question that only improves a field's spelling, and so must never make its type fail. */
export function ifAnswerable<T>(ask: () => T): T | undefined {
  const answer = unlessTooLarge(() => unlessCyclic(() => orRefusal(ask)));
  return answer instanceof Refusal ? undefined : answer;
}

export function withoutDefault(key: KeyMark): KeyMark | undefined {
  if (!key.default) return key;
  return key.names.length > 0 ? { ...key, default: undefined } : undefined;
}

/** A field's mark for the type that a map has made of its own. A default that is no value of that is dropped. */
export function markFor(type: Type, key: KeyMark): KeyMark | undefined {
  // The default `[]` of a `Set` is not assignable to that, so it is enough that the field has lost no value.
  const isKept = !key.default || isAssignable(key.default.type, type) || isAssignable(key.default.subject, type);
  return isKept ? key : withoutDefault(key);
}
