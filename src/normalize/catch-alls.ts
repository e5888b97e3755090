import { areDisjoint } from "../ir/normal/extent";
import { isCatch, isClosed, membersOf } from "../ir/normal/members";
import type { Shape, UnionShape } from "../ir/normal/shape";
import { slotsOf, type Slot } from "../ir/normal/sides";
import type { LiteralShape, TemplateShape } from "../ir/shape";
import type { Draft } from "./draft";

/** Has each `Catch` in a tag list the tags that it must not take. */
export function yieldCatchAlls(union: Draft<UnionShape>): void {
  const { members } = union;
  union.members = members.map((member) => withExceptions(member, members));
}

function withExceptions(member: Shape, all: readonly Shape[]): Shape {
  const slots = slotsOf(member, "wire");
  if (member.kind === "unboxed" || !slots.some(holdsCatch)) return member;
  const siblings = all.filter((sibling) => sibling !== member && sibling.kind === member.kind);
  const shapes = slots.map((slot) =>
    holdsCatch(slot) ? except(slot.shape, namedBy(siblings, member, slot)) : slot.shape,
  );
  if (shapes.every((shape, index) => shape === slots[index].shape)) return member;
  if (member.kind === "tuple") return { ...member, elements: shapes };
  if (member.kind !== "record") return member;
  return { ...member, fields: member.fields.map((field, index) => ({ ...field, shape: shapes[index] })) };
}

function holdsCatch(slot: Slot): boolean {
  return membersOf(slot.shape).some(({ kind }) => kind === "catch");
}

/**
 * A field that is a `Catch` and nothing else is a tag, and yields to every other case. An open enum is a tag only
 * beside a case that has literals there and is told apart by nothing else.
 */
function namedBy(siblings: readonly Shape[], member: Shape, slot: Slot): (LiteralShape | TemplateShape)[] {
  const [key] = slot.keys;
  return siblings.flatMap((sibling) => {
    const other = slotsOf(sibling, "wire").find(({ keys }) => keys[0] === key);
    if (!other) return [];
    const isTagThere = (): boolean =>
      !other.optional && isClosed(other.shape) && !areDisjoint(member, sibling, "wire", key);
    if (!isCatch(slot.shape) && !isTagThere()) return [];
    return membersOf(other.shape).filter((one) => one.kind === "literal" || one.kind === "template");
  });
}

function except(shape: Shape, named: readonly (LiteralShape | TemplateShape)[]): Shape {
  if (named.length === 0) return shape;
  if (shape.kind === "catch") return { ...shape, except: named };
  if (shape.kind !== "union") return shape;
  return { ...shape, members: shape.members.map((member) => except(member, named)) };
}
