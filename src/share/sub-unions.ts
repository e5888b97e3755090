// In the IR, `Expression | Super` is one flat list of members. This file makes such a union call the code of its
// sub-union `Expression`, so that the cases of `Expression` are not generated twice.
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

/** A sub-union with fewer cases than this is repeated rather than called, unless all its cases have the same tag. */
const FEWEST_SHARED = 5;

/** Rewrites `decisions` in place so that unions call their sub-unions. Returns the sub-unions that each union calls. */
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

/**
 * Tells whether `members` make up whole branches of the tag node: their branches hold no other member, and none of them
 * is under `otherwise`. If they span several branches, there must also be at least `FEWEST_SHARED` members.
 */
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
