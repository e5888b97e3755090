// Prints the nodes of a decision tree. Readers, writers and tests all use this code, and differ only at the leaves.
import {
  candidatesIn,
  type Choice,
  type ExternalTagNode,
  type Group,
  type KeyNode,
  type Node,
  type Shortlist,
  type TagNode,
  type Trial,
} from "../../ir/normal/decision";
import type { Ranking } from "../../ir/normal/ranking";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isArray, isInstance, isRecord, valueAt } from "../shapes/access";
import { fits } from "../shapes/fits";
import { isOneOf } from "../shapes/scalars";
import { alikeBranches } from "./alike-cases";
import { switchOnTag } from "./tag-switch";

/** Each branch of a key node tests all the other keys. So with more keys than this, a helper finds the present key. */
const MOST_TESTED_KEYS = 4;

export function isInGroup({ container }: Group, routine: Routine): js.Expression {
  if (container === "set" || container === "map")
    return isInstance(routine.input, container === "set" ? "Set" : "Map", routine);
  return container === "array" ? isArray(routine.input, routine) : isRecord(routine.input, routine);
}

export interface Follower {
  /** Builds the code for a leaf of the tree. The statements must end by returning. */
  readonly finish: (shortlist: Shortlist) => js.Statement[];
  /** The statement that follows the whole node. A case that consists of the same statement is left out. */
  readonly after?: js.Statement;
  /** Whether the code runs for every valid input, so that a longer but faster `switch` is worth its size. */
  readonly isHot?: boolean;
  /** Whether the leaves only test a wire value. If so, cases that differ only in their tag can share one leaf. */
  readonly isTest?: boolean;
}

export function followTags(node: Node, follower: Follower, routine: Routine): js.Statement[] {
  if (node.kind === "shortlist" && candidatesIn(node).length === 0) return [];
  const statements = node.kind === "shortlist" ? follower.finish(node) : branchOnTag(node, follower, routine);
  const isSaidAnyway = statements.length === 1 && follower.after && js.areSame(statements[0], follower.after);
  return isSaidAnyway ? [] : statements;
}

function branchOnTag(byTag: TagNode | ExternalTagNode, follower: Follower, routine: Routine): js.Statement[] {
  const { branches, otherwise } = byTag;
  // A sub-union tests the tag itself, so it can take all the tags that are left.
  const subUnion = isEmpty(otherwise) ? branches.find(({ node }) => isSubUnion(node)) : undefined;
  const last = followTags(subUnion?.node ?? otherwise, follower, routine);

  const inner = last.length === 0 ? follower : { ...follower, after: undefined };
  const alike = follower.isTest ? alikeBranches(branches, routine.plan) : [];
  const cases = branches
    .filter((branch) => branch !== subUnion && !alike.includes(branch))
    .map(({ values, node }) => ({ values, body: followTags(node, inner, routine) }))
    .filter(({ body }) => body.length > 0);
  const tag =
    byTag.kind === "tag"
      ? valueAt([byTag.key], routine)
      : routine.help("tagKeyIn", routine.input, routine.module.set("tag keys", byTag.keys));
  const tags = alike.flatMap(({ values }) => values);
  return [
    ...(alike.length > 0
      ? js.when(isOneOf(tag, tags, "tags", routine), followTags(alike[0].node, inner, routine))
      : []),
    // The tag of an `ExternalTag` is a key. Keys are interned and compare by address, so a plain `switch` will do.
    ...(follower.isHot && byTag.kind === "tag" ? switchOnTag(tag, cases, routine) : js.switchOn(tag, cases)),
    ...last,
  ];
}

function isEmpty(node: Node): boolean {
  return node.kind === "shortlist" && node.chosen.length === 0;
}

function isSubUnion(node: Node): boolean {
  return node.kind === "shortlist" && node.chosen[0].shape.kind === "union";
}

/**
 * Builds the code for a trial. The statements must end by returning. `hasOnlyOtherKeys` says that the input has only
 * keys that no record of optional fields declares.
 */
type Finish = (trial: Trial, hasOnlyOtherKeys: boolean) => js.Statement[];

/**
 * Prints a choice that depends on which keys the input has. In `Money | { note?: string }`, an object that has keys but
 * no `note` is offered to the `Money` codec first. It must also pass the test from `extraCondition` for that.
 */
export function followKeys(
  choice: Choice,
  noun: string,
  finish: Finish,
  routine: Routine,
  extraCondition = (): js.Expression => js.TRUE,
): js.Statement[] {
  switch (choice.kind) {
    case "trial":
      return finish(choice, false);
    case "key":
      return [...branchOnKey(choice, noun, finish, routine), ...finish(choice.otherwise, false)];
    case "otherKeys":
      return [
        ...js.when(js.and(hasOnlyOtherKeys(choice.keys, noun, routine), extraCondition()), finish(choice.then, true)),
        ...followKeys(choice.otherwise, noun, finish, routine),
      ];
  }
}

export function hasOnlyOtherKeys(keys: readonly string[], noun: string, routine: Routine): js.Expression {
  return routine.help("hasOnlyOtherKeys", routine.input, routine.module.list(`${noun} optional`, keys));
}

function branchOnKey({ keys, branches }: KeyNode, noun: string, finish: Finish, routine: Routine): js.Statement[] {
  if (keys.length > MOST_TESTED_KEYS) {
    const cases = branches.map(({ key, trial }) => ({ values: [key], body: finish(trial, false) }));
    return js.switchOn(routine.help("soleKey", routine.input, routine.module.set(`${noun} keys`, keys)), cases);
  }
  return branches.flatMap(({ key, trial }) => {
    const others = keys.filter((other) => other !== key);
    return js.when(js.and(...others.map((other) => js.is(valueAt([other], routine), undefined))), finish(trial, false));
  });
}

/** Builds the result of a trial when reading. `restOr` tries the tree's `rest`, and falls back to its argument. */
export function trialResult(
  { first, known, last }: Trial,
  best: (ranking: Ranking) => js.Expression,
  restOr: (last: js.Expression) => js.Expression,
  routine: Routine,
): js.Expression {
  if (!known) return js.firstDefined([best(first), restOr(best(last))]);
  const isKnown = js.or(...known.map(({ shape }) => fits(shape, "wire", routine.input, routine)));
  return js.choose(isKnown, best(first), restOr(best(last)));
}
