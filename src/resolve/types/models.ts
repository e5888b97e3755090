import type { Property } from "./type";

/** The property that says how this one is spelled: a field, or an entry whose key has an `As`. */
export function modelOf(property: Property): Property | undefined {
  const isSpelled = !property.entry || (property.key.kind === "literal" && !!property.key.spellings);
  return isSpelled ? property : property.model?.();
}
