// `Expression | Super` is flat in the IR. Here it is made to call the code of `Expression`, and not repeat its cases.
import { leavesOf, tagSplit, type Choice, type Decision, type Dispatch, type Split } from "../../ir/normal/decision";
import { membersOf } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import { isUnknownCase } from "../../ir/normal/unknown-cases";

/** Fewer cases than this are repeated, unless they share one tag. */
const FEWEST_SHARED = 5;

/** Rewrites the dispatches, and gives for each union the sub-unions that stand in for some of its members. */
export function shareSubUnions(dispatches: Map<Shape, Decision>): Map<Shape, Shape[]> {
  const isPlainRecord = (member: Shape, union: Shape): boolean =>
    member.kind === "record" && !isUnknownCase(member, union);
  const candidates = [...dispatches.keys()]
    .map((union) => ({ union, members: new Set(membersOf(union)) }))
    .filter(({ union, members }) => members.size > 1 && [...members].every((member) => isPlainRecord(member, union)))
    .sort((one, other) => other.members.size - one.members.size);

  const shared = new Map<Shape, Shape[]>();
  for (const [union, { wire, program }] of dispatches) {
    const splits = [tagSplit(wire), tagSplit(program)];
    if (!splits.every((split) => split !== undefined)) continue;
    const left = new Set(membersOf(union));
    const size = left.size;
    const inner = candidates.filter(({ members }) => {
      if (members.size >= size || ![...members].every((member) => left.has(member))) return false;
      if (!splits.every((split) => isWholeBranches(members, split))) return false;
      members.forEach((member) => left.delete(member));
      return true;
    });
    if (inner.length === 0) continue;
    shared.set(
      union,
      inner.map((candidate) => candidate.union),
    );
    const rewrite = (side: Side, dispatch: Dispatch): Dispatch => ({
      ...dispatch,
      groups: dispatch.groups.map((group) =>
        group.container === "record"
          ? { ...group, choice: inner.reduce(delegate, splits[side === "wire" ? 0 : 1]) }
          : group,
      ),
    });
    dispatches.set(union, { wire: rewrite("wire", wire), program: rewrite("program", program) });
  }
  return shared;
}

function shapesUnder(choice: Choice): Shape[] {
  return leavesOf(choice).flatMap(({ chosen, others }) => [...chosen, ...others].map(({ member }) => member));
}

/** Whether the tags that lead to `members` lead to nothing else, and no other tag leads to them. */
function isWholeBranches(members: ReadonlySet<Shape>, { branches, otherwise }: Split): boolean {
  const reached = branches
    .map(({ choice }) => shapesUnder(choice))
    .filter((shapes) => shapes.some((shape) => members.has(shape)));
  return (
    (reached.length === 1 || members.size >= FEWEST_SHARED) &&
    reached.every((shapes) => shapes.every((shape) => members.has(shape))) &&
    !shapesUnder(otherwise).some((shape) => members.has(shape))
  );
}

function delegate(split: Split, { union, members }: { union: Shape; members: ReadonlySet<Shape> }): Split {
  const taken = split.branches.filter(({ choice }) => members.has(shapesUnder(choice)[0]));
  const choice: Choice = { kind: "leaf", chosen: [{ shape: union, member: union, boxes: [], index: -1 }], others: [] };
  const kept = split.branches.filter((branch) => !taken.includes(branch));
  return { ...split, branches: [...kept, { values: taken.flatMap(({ values }) => values), choice }] };
}
