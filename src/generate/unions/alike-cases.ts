// Cases that differ in nothing but their tag pass one test. To look such a tag up is faster than to branch on it.
import { groupsOf } from "../../ir/groups";
import { candidatesIn, type TagNode } from "../../ir/normal/decision";
import { nullableKeysOf } from "../../ir/normal/presence";
import { slotsOf } from "../../ir/normal/sides";
import { recordSteps } from "../../ir/normal/steps";
import type { Plan } from "../plan/plan";
import { MOST_COMPARISONS } from "../shapes/scalars";

type Branch = TagNode["branches"][number];

/** The branches that pass one test, where they are many and also most of `branches`. Otherwise there are none. */
export function alikeBranches(branches: readonly Branch[], plan: Plan): Branch[] {
  if (branches.length <= MOST_COMPARISONS) return [];
  const groups = groupsOf(branches, (branch) => testKeyOf(branch, plan) ?? branch);
  return groups.find(({ length }) => length > MOST_COMPARISONS && 2 * length > branches.length) ?? [];
}

/** A text that is the same for the branches that have the same test. A branch that does more than test fields has none. */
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
