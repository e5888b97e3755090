import { groupsOf } from "../../ir/groups";
import type { Choice, Group, Leaf, Split } from "../../ir/normal/decision";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isArray, isInstance, isRecord, valueAt } from "../shapes/access";
import { likenessOf } from "../shapes/likeness";
import { isOneOf, MOST_COMPARISONS } from "../shapes/scalars";
import { switchOnTag } from "./tag-switch";

export function isInGroup({ container }: Group, routine: Routine): js.Expression {
  if (container === "set" || container === "map")
    return isInstance(routine.input, container === "set" ? "Set" : "Map", routine);
  return container === "array" ? isArray(routine.input, routine) : isRecord(routine.input, routine);
}

export interface Follower {
  /** Statements that end by returning. */
  readonly leaf: (leaf: Leaf) => js.Statement[];
  /** What follows the whole choice. A case that says the same is left out. */
  readonly after?: js.Statement;
  /** Whether the code runs on all valid input, so that a faster and longer `switch` pays. */
  readonly isHot?: boolean;
  /** Whether the leaves only test a wire value, so that one can stand for all that are alike. */
  readonly isTest?: boolean;
}

export function follow(choice: Choice, follower: Follower, routine: Routine): js.Statement[] {
  const statements = choice.kind === "split" ? followSplit(choice, follower, routine) : followLeaf(choice, follower);
  const isSaidAnyway = statements.length === 1 && follower.after && js.areSame(statements[0], follower.after);
  return isSaidAnyway ? [] : statements;
}

function followLeaf(leaf: Leaf, follower: Follower): js.Statement[] {
  return leaf.chosen.length + leaf.others.length === 0 ? [] : follower.leaf(leaf);
}

function followSplit(split: Split, follower: Follower, routine: Routine): js.Statement[] {
  const { key, branches, otherwise } = split;
  // A sub-union tests the tag itself, so it can take all the tags that are left.
  const subUnion = isEmpty(otherwise) ? branches.find(({ choice }) => isSubUnion(choice)) : undefined;
  const last = follow(subUnion?.choice ?? otherwise, follower, routine);

  const inner = last.length === 0 ? follower : { ...follower, after: undefined };
  const alike = follower.isTest ? manyAlike(branches, routine) : [];
  const cases = branches
    .filter((branch) => branch !== subUnion && !alike.includes(branch))
    .map(({ values, choice }) => ({ values, body: follow(choice, inner, routine) }))
    .filter(({ body }) => body.length > 0);
  const tag = valueAt([key], routine);
  const tags = alike.flatMap(({ values }) => values);
  return [
    ...(alike.length > 0 ? js.when(isOneOf(tag, tags, "tags", routine), follow(alike[0].choice, inner, routine)) : []),
    ...(follower.isHot ? switchOnTag(tag, cases, routine) : js.switchOn(tag, cases)),
    ...last,
  ];
}

/** Most of the branches, where they differ in nothing but the tag. To look that up takes no guess of the processor's. */
function manyAlike(branches: Split["branches"], { plan }: Routine): Split["branches"] {
  if (branches.length <= MOST_COMPARISONS) return [];
  const likeness = ({ choice, values }: Split["branches"][number]): unknown => {
    const [only, ...others] = choice.kind === "leaf" ? [...choice.chosen, ...choice.others] : [];
    const isKept = only && others.length === 0 && only.boxes.length === 0 && plan.isAsIs(only.shape, "wire");
    return (isKept && !values.includes(undefined) && likenessOf(only.shape, plan)) || choice;
  };
  return (
    groupsOf(branches, likeness).find(({ length }) => length > MOST_COMPARISONS && 2 * length > branches.length) ?? []
  );
}

function isEmpty(choice: Choice): boolean {
  return choice.kind === "leaf" && choice.chosen.length === 0;
}

function isSubUnion(choice: Choice): boolean {
  return choice.kind === "leaf" && choice.chosen[0].shape.kind === "union";
}
