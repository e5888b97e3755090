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
  if (choice.kind === "leaf") return isEmpty(choice) && choice.others.length === 0 ? [] : chooser.leaf(choice);
  // A sub-union tests the tag itself, so it can take all the tags that are left.
  const isClosed = isEmpty(choice.otherwise);
  const subUnion =
    isClosed && !chooser.unknownTag ? choice.branches.find((branch) => isSubUnion(branch.choice)) : undefined;
  const last =
    isClosed && chooser.unknownTag
      ? chooser.unknownTag(choice)
      : follow(subUnion?.choice ?? choice.otherwise, chooser, routine);
  const inner = last.length === 0 ? chooser : { ...chooser, after: undefined };
  const cases = choice.branches
    .filter((branch) => branch !== subUnion)
    .map(({ values, choice }) => ({ values, body: follow(choice, inner, routine) }));
  const { after } = chooser;
  const isNeeded = ({ body }: js.Case): boolean =>
    body.length > 0 && !(after && body.length === 1 && js.areSame(body[0], after));
  const needed = last.length === 0 ? cases.filter(isNeeded) : cases;
  const tag = valueAt([choice.key], routine);
  return [...(chooser.isHot ? switchOnTag(tag, needed, routine) : js.switchOn(tag, needed)), ...last];
}

function isEmpty(choice: Choice): boolean {
  return choice.kind === "leaf" && choice.chosen.length === 0;
}

function isSubUnion(choice: Choice): boolean {
  return choice.kind === "leaf" && choice.chosen[0].shape.kind === "union";
}
