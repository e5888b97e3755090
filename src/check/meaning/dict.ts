import { at, type Diagnostic } from "../../diagnostics/diagnostic";
import * as problems from "../../diagnostics/check-problems";
import type { NormalDict } from "../../ir/normal/form";
import { isOpenEnd, literalsOf, membersOf } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import { isCatchAllValue } from "../../ir/normal/unknown-cases";

/**
 * Reports a `deriveDict` whose key type is not a union of string or number literals. The union may also have a
 * catch-all, whose keys the dictionary ignores.
 */
export function dictNeedsLiterals({ type: { root: shape }, origin, label }: NormalDict): Diagnostic[] {
  const isKey = (member: Shape): boolean =>
    member.kind === "literal"
      ? typeof member.value === "string" || typeof member.value === "number"
      : isOpenEnd(member) || isCatchAllValue(member);
  if (literalsOf(shape).length > 0 && membersOf(shape).every(isKey)) return [];
  return [{ ...at(origin, problems.dictNeedsLiterals()), way: label }];
}
