// A check applies to every value that is declared to have its type. So it also applies to an interface that extends
// that type.
import { unlessCyclic } from "./interruptions";
import type { Case, CheckMark, Marks, RuleMark } from "./type";

export function checkMarksOf({ rules = [] }: Marks): CheckMark[] {
  return rules.filter((mark) => "check" in mark);
}

export function ruleMarksOf({ rules = [] }: Marks): RuleMark[] {
  return rules.filter((mark) => "rule" in mark);
}

/**
 * Returns the checks of the types that an object type extends or is an intersection of. A type that has a codec
 * inherits none.
 */
export function inheritedChecks(type: Case): CheckMark[] {
  const members = type.kind === "object" && !type.codec ? unlessCyclic(() => type.members()) : undefined;
  if (!members) return [];
  const { parents = [], parts = [], base } = members;
  const bases = [...parents, ...parts, ...(base?.kind === "list" ? [base] : [])];
  return [...new Set(bases.flatMap((each) => [...inheritedChecks(each), ...checkMarksOf(each)]))];
}
