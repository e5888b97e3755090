import { areDisjoint } from "./extent";
import { isCatch, isClosed, membersOf, unionOf } from "./members";
import type { Field, NamedCatchShape, RecordShape, Shape, UnionShape } from "./shape";
import { slotsOf, type Slot } from "./sides";

/** The same objects each time, so that a walk over recursive types meets itself again. */
const settled = new WeakMap<UnionShape, UnionShape>();

/**
 * The union with what its catch-alls owe to the other cases written into them, so that each member can be read
 * alone: a named catch-all becomes a record, and a `Catch` in a tag lists the tags that it must not take.
 */
export function casesOf(union: UnionShape): UnionShape {
  if (!settled.has(union)) settled.set(union, settleCases(union));
  return settled.get(union)!;
}

function settleCases(union: UnionShape): UnionShape {
  const named = union.members.map(({ shape, tag }) =>
    shape.kind === "namedCatch" && tag !== undefined ? (asRecord(shape, tag, union) ?? shape) : shape,
  );
  const cases = named.map((shape) => withExceptions(shape, named));
  return unionOf(cases, union);
}

export function tagField(shape: Shape, tag: string): Field | undefined {
  const record = shape.kind === "namedCatch" ? shape.payload : shape;
  return record.kind === "record" ? record.fields.find((field) => field.name === tag) : undefined;
}

/** A named catch-all need not repeat the `Key` that the other cases give their tag. */
export function wireTagOf(member: NamedCatchShape, tag: string, union: UnionShape): string {
  const siblings = union.members.filter((sibling) => sibling.tag === tag && sibling.shape.kind === "record");
  const fields = [...siblings.map(({ shape }) => shape), member].map((shape) => tagField(shape, tag));
  return fields.find((field) => field !== undefined)?.keys[0] ?? tag;
}

function asRecord(member: NamedCatchShape, tag: string, union: UnionShape): RecordShape | undefined {
  const { payload, origin } = member;
  const label = tagField(member, tag);
  if (payload.kind !== "record" || !label) return undefined;
  const key = wireTagOf(member, tag, union);
  const exposed = payload.fields.find((field) => field !== label && field.keys[0] === key);
  const catches = member.types.map((type): Shape => ({ kind: "catch", type, origin }));
  const caught: Field = {
    name: (exposed ?? label).name,
    keys: [key],
    shape: catches.length === 1 ? catches[0] : unionOf(catches, { origin }),
    optional: false,
    origin,
  };
  const fields = [caught, ...payload.fields.filter((field) => field !== label && field !== exposed)];
  return { ...payload, name: member.name ?? payload.name, origin, fields, caught: { label, exposed } };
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
function namedBy(siblings: readonly Shape[], member: Shape, slot: Slot): Shape[] {
  const [key] = slot.keys;
  return siblings.flatMap((sibling) => {
    const other = slotsOf(sibling, "wire").find(({ keys }) => keys[0] === key);
    if (!other) return [];
    const isRival = (): boolean =>
      !other.optional && isClosed(other.shape) && !areDisjoint(member, sibling, "wire", key);
    if (!isCatch(slot.shape) && !isRival()) return [];
    return membersOf(other.shape).filter(({ kind }) => kind === "literal" || kind === "template");
  });
}

function except(shape: Shape, named: readonly Shape[]): Shape {
  if (named.length === 0) return shape;
  if (shape.kind === "catch") return { ...shape, except: unionOf(named, { origin: shape.origin }) };
  if (shape.kind !== "union") return shape;
  return { ...shape, members: shape.members.map((member) => ({ ...member, shape: except(member.shape, named) })) };
}
