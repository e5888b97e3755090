import { casesOf } from "../../ir/cases";
import { rivalsIn } from "../../ir/choice";
import type { UnknownKeys } from "../../ir/derivation";
import { membersOf, unionOf } from "../../ir/members";
import { mapParts } from "../../ir/parts";
import type { Shape, UnionShape } from "../../ir/shape";
import { isKeyedByText } from "../../ir/sides";
import { renamedFields } from "./conversions";
import { isNullish } from "./nullable";

/** A copy of the graph in which every shape can be converted without a look at what holds it. */
export function settle(root: Shape, unknownKeys: UnknownKeys): Shape {
  const copies = new Map<Shape, Shape>();
  const unfinished: [copy: Shape, settled: Shape][] = [];
  const cores = new Set<Shape>();

  function copyOf(shape: Shape): Shape {
    let copy = copies.get(shape);
    if (!copy) {
      const settled = cores.has(shape) ? shape : settleOne(shape);
      copy = shape.kind === "union" && settled.kind !== "union" ? copyOf(settled) : { ...settled };
      if (shape.kind !== "union" || settled.kind === "union") unfinished.push([copy, settled]);
      copies.set(shape, copy);
    }
    return copy;
  }

  function settleOne(shape: Shape): Shape {
    if (shape.kind === "record") return { ...shape, keyedBy: undefined };
    if (shape.kind === "map" && !isKeyedByText(shape)) {
      const elements = [shape.key, shape.value];
      return { ...shape, pair: { kind: "tuple", elements, required: 2, trailing: [], origin: shape.origin } };
    }
    if (shape.kind !== "union") return shape;
    const members = unknownKeys === "keep" ? withReservedNames(casesOf(shape)) : membersOf(casesOf(shape));
    if (members.length === 1) return members[0];
    const present = members.filter((member) => !isNullish(member));
    if (present.length < 2 || present.length === members.length) return unionOf(members, shape);
    // `Node | null` then shares the code of `Node`.
    const core = unionOf(present, shape);
    cores.add(core);
    return unionOf([core, ...members.filter(isNullish)], shape);
  }

  const settledRoot = copyOf(root);
  for (const [copy, settled] of unfinished) Object.assign(copy, mapParts(settled, copyOf));
  return settledRoot;
}

/** The union's members, each record with the names of the renamed fields of the records that it could pass for. */
function withReservedNames(union: UnionShape): Shape[] {
  const members = membersOf(union);
  const reserved = members.map(() => new Set<string>());
  const hasRenamed = members.some((member) => member.kind === "record" && renamedFields(member).length > 0);
  for (const [one, other] of hasRenamed ? rivalsIn(union, "program") : []) {
    if (one.shape.kind !== "record" || other.shape.kind !== "record") continue;
    for (const name of renamedFields(one.shape)) reserved[other.index].add(name);
    for (const name of renamedFields(other.shape)) reserved[one.index].add(name);
  }
  return members.map((member, index) => {
    if (member.kind !== "record" || member.indexes.length > 0) return member;
    const declared = new Set(member.fields.flatMap(({ name, keys }) => [name, ...keys]));
    const names = [...reserved[index]].filter((name) => !declared.has(name));
    return names.length > 0 ? { ...member, reserved: names } : member;
  });
}
