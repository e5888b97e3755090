import type { Choice, Group, Leaf, Split } from "../../ir/normal/decision";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isArray, isInstance, isRecord, valueAt } from "../shapes/access";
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
  const cases = branches
    .filter((branch) => branch !== subUnion)
    .map(({ values, choice }) => ({ values, body: follow(choice, inner, routine) }))
    .filter(({ body }) => body.length > 0);
  const tag = valueAt([key], routine);
  return [...(follower.isHot ? switchOnTag(tag, cases, routine) : js.switchOn(tag, cases)), ...last];
}

function isEmpty(choice: Choice): boolean {
  return choice.kind === "leaf" && choice.chosen.length === 0;
}

function isSubUnion(choice: Choice): boolean {
  return choice.kind === "leaf" && choice.chosen[0].shape.kind === "union";
}
