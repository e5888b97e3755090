// `Expression | Super` is flat in the IR. Here it is made to call the code of `Expression`, and not repeat its cases.
import {
  candidatesIn,
  firstTagOf,
  shortlistOf,
  shortlistsOf,
  type Decision,
  type Node,
  type TagNode,
  type Tree,
} from "../ir/normal/decision";
import { membersOf } from "../ir/normal/members";
import type { Shape } from "../ir/normal/shape";
import type { Side } from "../ir/normal/sides";
import { isUnknownCase } from "../ir/normal/unknown-cases";

/** Fewer cases than this are repeated, unless they share one tag. */
const FEWEST_SHARED = 5;

/** Rewrites the decisions, and gives for each union the sub-unions that stand in for some of its members. */
export function shareSubUnions(decisions: Map<Shape, Decision>): Map<Shape, Shape[]> {
  const isPlainRecord = (member: Shape, union: Shape): boolean =>
    member.kind === "record" && !isUnknownCase(member, union);
  const subUnions = [...decisions.keys()]
    .map((union) => ({ union, members: new Set(membersOf(union)) }))
    .filter(({ union, members }) => members.size > 1 && [...members].every((member) => isPlainRecord(member, union)))
    .sort((one, other) => other.members.size - one.members.size);

  const shared = new Map<Shape, Shape[]>();
  for (const [union, decision] of decisions) {
    const { wire, program } = decision;
    const tags = [firstTagOf(wire), firstTagOf(program)];
    if (!tags.every((tag) => tag !== undefined)) continue;
    const left = new Set(membersOf(union));
    const size = left.size;
    const inner = subUnions.filter(({ members }) => {
      if (members.size >= size || ![...members].every((member) => left.has(member))) return false;
      if (!tags.every((tag) => isWholeBranches(members, tag))) return false;
      members.forEach((member) => left.delete(member));
      return true;
    });
    if (inner.length === 0) continue;
    shared.set(
      union,
      inner.map((one) => one.union),
    );
    const rewrite = (side: Side, tree: Tree): Tree => ({
      ...tree,
      groups: tree.groups.map((group) =>
        group.container === "record"
          ? { ...group, node: inner.reduce(delegate, tags[side === "wire" ? 0 : 1]) }
          : group,
      ),
    });
    decisions.set(union, { ...decision, wire: rewrite("wire", wire), program: rewrite("program", program) });
  }
  return shared;
}

function shapesUnder(node: Node): Shape[] {
  return shortlistsOf(node).flatMap((shortlist) => candidatesIn(shortlist).map(({ member }) => member));
}

/** Whether the tags that lead to `members` lead to nothing else, and no other tag leads to them. */
function isWholeBranches(members: ReadonlySet<Shape>, { branches, otherwise }: TagNode): boolean {
  const reached = branches
    .map(({ node }) => shapesUnder(node))
    .filter((shapes) => shapes.some((shape) => members.has(shape)));
  return (
    (reached.length === 1 || members.size >= FEWEST_SHARED) &&
    reached.every((shapes) => shapes.every((shape) => members.has(shape))) &&
    !shapesUnder(otherwise).some((shape) => members.has(shape))
  );
}

function delegate(tag: TagNode, { union, members }: { union: Shape; members: ReadonlySet<Shape> }): TagNode {
  const taken = tag.branches.filter(({ node }) => members.has(shapesUnder(node)[0]));
  const node = shortlistOf([{ shape: union, member: union, boxes: [], index: -1 }]);
  const kept = tag.branches.filter((branch) => !taken.includes(branch));
  return { ...tag, branches: [...kept, { values: taken.flatMap(({ values }) => values), node }] };
}
