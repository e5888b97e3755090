// Finds the cases that differ only in their tag, and so can share one test. Looking such a tag up in a table is faster
// than branching on it.
import { groupsOf } from "../../ir/groups";
import { candidatesIn, type TagNode } from "../../ir/normal/decision";
import { nullableKeysOf } from "../../ir/normal/presence";
import { slotsOf } from "../../ir/normal/sides";
import { recordSteps } from "../../ir/normal/steps";
import type { Plan } from "../plan/plan";
import { MOST_COMPARISONS } from "../shapes/scalars";

type Branch = TagNode["branches"][number];

/** Returns the branches that share one test, if they are many and are most of `branches`. Otherwise returns none. */
export function alikeBranches(branches: readonly Branch[], plan: Plan): Branch[] {
  if (branches.length <= MOST_COMPARISONS) return [];
  const groups = groupsOf(branches, (branch) => testKeyOf(branch, plan) ?? branch);
  return groups.find(({ length }) => length > MOST_COMPARISONS && 2 * length > branches.length) ?? [];
}

/**
 * Returns a key that is equal for branches with the same test, or `undefined` if the branch does more than test fields.
 */
function testKeyOf({ node, values }: Branch, plan: Plan): string | undefined {
  const [only, ...others] = node.kind === "shortlist" ? candidatesIn(node) : [];
  if (!only || others.length > 0 || only.boxes.length > 0 || values.includes(undefined)) return undefined;
  const { shape } = only;
  const tag = plan.dispatchedBy(shape);
  if (tag === undefined || shape.kind !== "record" || !plan.isAsIs(shape, "wire")) return undefined;
  if (
    recordSteps(shape, plan.unknownKeys).some(({ code }) => code !== "field" && code !== "unknown-key") ||
    plan.countsDepth(shape) ||
    plan.mayCatch(shape.fields.find(({ keys }) => keys[0] === tag)?.shape ?? shape)
  )
    return undefined;
  const slots = slotsOf(shape, "wire").map(({ keys, optional, shape: part }) =>
    keys.length === 1 && keys[0] === tag ? [tag] : [keys, optional, plan.positionOf(part)],
  );
  return JSON.stringify([slots, nullableKeysOf(shape)]);
}
