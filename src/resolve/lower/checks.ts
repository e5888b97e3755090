import { checkMarksOf, inheritedChecks } from "../types/checks";
import { casesOf } from "../types/create";
import type { Case, Type } from "../types/type";
import { mark } from "../types/union";
import type { Lowering } from "./lowering";

export function withInheritedChecks(type: Type): Type {
  if (!casesOf(type).some((each) => inheritedChecks(each).length > 0)) return type;
  return mark(type, (each) => {
    const inherited = inheritedChecks(each);
    return inherited.length > 0 ? { rules: [...inherited, ...(each.rules ?? [])] } : {};
  });
}

/** Returns the names of a case's checks, without duplicates. The checks of an inner type come first. */
export function checksOf(type: Case, lowering: Lowering): string[] | undefined {
  const names = lowering.features.hasChecks ? [...new Set(checkMarksOf(type).map(({ check }) => check))] : [];
  for (const name of names) lowering.usedChecks.add(name);
  return names.length > 0 ? names : undefined;
}
