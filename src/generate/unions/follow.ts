import type { Choice, Leaf, Split } from "../../ir/choice";
import * as js from "../code/js";
import type { Routine } from "../code/routine";
import type { Group } from "../plan/dispatch";
import { isArray, isInstance, isRecord, valueAt } from "../shapes/access";
import { switchOnTag } from "./tag-switch";

export function isInGroup({ container }: Group, routine: Routine): js.Expression {
  if (container === "set" || container === "map")
    return isInstance(routine.input, container === "set" ? "Set" : "Map", routine);
  return container === "array" ? isArray(routine.input, routine) : isRecord(routine.input, routine);
}

export interface Chooser {
  /** Statements that end by returning. */
  readonly leaf: (leaf: Leaf) => js.Statement[];
  /** For a tag that no alternative takes, where that is not to be left to what follows. */
  readonly unknownTag?: (split: Split) => js.Statement[];
  /** What follows the whole choice. A case that says the same is left out. */
  readonly after?: js.Statement;
  /** Whether the code runs on all valid input, so that a faster and longer `switch` pays. */
  readonly isHot?: boolean;
}

export function follow(choice: Choice, chooser: Chooser, routine: Routine): js.Statement[] {
  const statements = choice.kind === "split" ? followSplit(choice, chooser, routine) : followLeaf(choice, chooser);
  const isSaidAnyway = statements.length === 1 && chooser.after && js.areSame(statements[0], chooser.after);
  return isSaidAnyway ? [] : statements;
}

function followLeaf(leaf: Leaf, chooser: Chooser): js.Statement[] {
  return leaf.chosen.length + leaf.others.length === 0 ? [] : chooser.leaf(leaf);
}

function followSplit(split: Split, chooser: Chooser, routine: Routine): js.Statement[] {
  const { key, branches, otherwise } = split;
  const unknownTag = isEmpty(otherwise) ? chooser.unknownTag?.(split) : undefined;
  // A sub-union tests the tag itself, so it can take all the tags that are left.
  const subUnion = isEmpty(otherwise) && !unknownTag ? branches.find(({ choice }) => isSubUnion(choice)) : undefined;
  const last = unknownTag ?? follow(subUnion?.choice ?? otherwise, chooser, routine);

  const inner = last.length === 0 ? chooser : { ...chooser, after: undefined };
  const cases = branches
    .filter((branch) => branch !== subUnion)
    .map(({ values, choice }) => ({ values, body: follow(choice, inner, routine) }))
    .filter(({ body }) => body.length > 0);
  const tag = valueAt([key], routine);
  return [...(chooser.isHot ? switchOnTag(tag, cases, routine) : js.switchOn(tag, cases)), ...last];
}

function isEmpty(choice: Choice): boolean {
  return choice.kind === "leaf" && choice.chosen.length === 0;
}

function isSubUnion(choice: Choice): boolean {
  return choice.kind === "leaf" && choice.chosen[0].shape.kind === "union";
}
