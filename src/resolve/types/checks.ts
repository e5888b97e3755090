// A check holds for every value that is declared to be of its type, so for an interface that extends that type too.
import { unlessCyclic } from "./interruptions";
import type { Case, CheckMark, Marks, RuleMark } from "./type";

export function checkMarksOf({ rules = [] }: Marks): CheckMark[] {
  return rules.filter((mark) => "check" in mark);
}

export function ruleMarksOf({ rules = [] }: Marks): RuleMark[] {
  return rules.filter((mark) => "rule" in mark);
}

/** The checks of the types that an object type extends or is the intersection of. What a codec replaces is not looked into. */
export function inheritedChecks(type: Case): CheckMark[] {
  const members = type.kind === "object" && !type.codec ? unlessCyclic(() => type.members()) : undefined;
  if (!members) return [];
  const { parents = [], parts = [], base } = members;
  const bases = [...parents, ...parts, ...(base?.kind === "list" ? [base] : [])];
  return [...new Set(bases.flatMap((each) => [...inheritedChecks(each), ...checkMarksOf(each)]))];
}
