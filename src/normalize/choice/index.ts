// Makes the decision trees of a union. ir/normal/decision.ts says what they mean.
import { memoized } from "../../ir/memo";
import { candidatesIn, type Decision, type Node, type Shortlist, type Tree } from "../../ir/normal/decision";
import { membersOf } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import type { Survey } from "../../ir/normal/survey";
import { isUnknownCase } from "../../ir/normal/unknown-cases";
import { detailFinder } from "./detail";
import { gapFinder } from "./gaps";
import { byKeys } from "./keys";
import { branchOnKind } from "./kinds";
import { NO_NOTES, notesOf } from "./notes";
import { rankerOf } from "./ranking";
import { besideCodecs } from "./trials";

export { branchOnKind };

/**
 * Returns a function that gives the decision for each union of a type. Decisions are made on first use, because the
 * checks need only a few of them.
 */
export function decisionsIn(root: Shape, survey: Survey): (union: Shape) => Decision {
  const finders = { wire: gapFinder("wire", survey), program: gapFinder("program", survey) };
  const detailOf = detailFinder();

  function decide(union: Shape): Decision {
    const isOneForm = survey.isAsIs(union, "wire") && survey.isAsIs(union, "program");
    const wire = branchOnKind(union, "wire");
    // Which member takes a value matters only to a conversion, to `onUnknown` and to `isKnown`.
    const isAsked =
      survey.reportsUnknown || (union === root && membersOf(root).some((one) => isUnknownCase(one, root)));
    if (isOneForm && (!isAsked || wire.triedTogether.length === 0)) return { wire, program: wire, notes: NO_NOTES };

    const trees = { wire, program: branchOnKind(union, "program") };
    const rankers = {
      wire: rankerOf(trees.wire, "wire", finders.wire, () => 0, survey),
      program: rankerOf(trees.program, "program", finders.program, (member) => detailOf(member, union), survey),
    };
    const notes = notesOf(union, trees, rankers, survey);

    function withChoices(side: Side): Tree {
      const tree = trees[side];
      const { rank } = rankers[side];
      const choose = (shortlist: Shortlist): Shortlist => ({
        ...shortlist,
        choice: besideCodecs(candidatesIn(shortlist), tree, side, rank, (trial) =>
          byKeys(trial, side, rank, notes, survey),
        ),
      });
      return { ...tree, groups: tree.groups.map((group) => ({ ...group, node: mapShortlists(group.node, choose) })) };
    }
    return { wire: withChoices("wire"), program: withChoices("program"), notes };
  }

  return memoized(decide);
}

function mapShortlists(node: Node, change: (shortlist: Shortlist) => Shortlist): Node {
  if (node.kind === "shortlist") return change(node);
  return {
    ...node,
    branches: node.branches.map((branch) => ({ ...branch, node: mapShortlists(branch.node, change) })),
    otherwise: mapShortlists(node.otherwise, change),
  };
}
