import { isAssignable } from "./assignable";
import { orRefusal, Refusal, unlessCyclic } from "./interruptions";
import { unlessTooLarge } from "./limits";
import type { KeyMark, Property, Release, Type } from "./type";

/**
 * Returns the property that decides how `property` is spelled on the wire. A field decides for itself, and so does an
 * entry whose key has an `As`. Any other entry follows the field that it is modelled on, if there is one.
 */
export function modelOf(property: Property, release: Release): Property | undefined {
  const isSpelled = !property.entry || (property.key.kind === "literal" && !!property.key.spellings);
  return isSpelled ? property : property.model?.(release);
}

/** Lists the original declarations of a property that is merged from `first` and `second`. */
export function sidesOf(first: Property, second: Property): Property[] {
  return [...new Set([first, second].flatMap((each) => each.sides ?? [each]))];
}

/**
 * Returns the result of `ask`, or `undefined` if it meets a failed type, a cycle or a limit. Use it for a question that
 * only improves a result, such as a field's spelling, and so must never make the type fail.
 */
export function ifAnswerable<T>(ask: () => T): T | undefined {
  const answer = unlessTooLarge(() => unlessCyclic(() => orRefusal(ask)));
  return answer instanceof Refusal ? undefined : answer;
}

export function withoutDefault(key: KeyMark): KeyMark | undefined {
  if (!key.default) return key;
  return key.names.length > 0 ? { ...key, default: undefined } : undefined;
}

/**
 * Returns the mark that a field keeps when a mapped type changes the field's type to `type`. The default is dropped if
 * it is not a value of the new type.
 */
export function markFor(type: Type, key: KeyMark): KeyMark | undefined {
  // The default `[]` of a `Set` is not assignable to `Set`. So it is also enough that the old type fits the new one.
  const isKept = !key.default || isAssignable(key.default.type, type) || isAssignable(key.default.subject, type);
  return isKept ? key : withoutDefault(key);
}
