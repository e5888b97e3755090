import type { Diagnostic } from "../diagnostics/diagnostic";
import * as problems from "../diagnostics/rule-problems";
import type { DictDerivation } from "../ir/derivation";
import { isOpenEnd, literalsOf, membersOf } from "../ir/members";
import type { Shape } from "../ir/shape";
import { at, hasFailed } from "./rule";

/** Beside its literals, `K` may have a catch-all, whose keys the dictionary does not see. */
export function dictNeedsLiterals({ shape, origin, label }: DictDerivation): Diagnostic[] {
  const isKey = (member: Shape): boolean =>
    member.kind === "literal"
      ? typeof member.value === "string" || typeof member.value === "number"
      : isOpenEnd(member);
  if (hasFailed(shape) || (literalsOf(shape).length > 0 && membersOf(shape).every(isKey))) return [];
  return [{ ...at(origin, problems.dictNeedsLiterals()), way: label }];
}
