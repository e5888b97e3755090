// Finds identical shapes. Within one union they count as one member, and elsewhere they share their code.
import { charge } from "../ir/budget";
import { groupsOf } from "../ir/groups";
import { partsOf } from "../ir/normal/parts";
import type { Field, Shape, UnionShape } from "../ir/normal/shape";
import { slotsOf } from "../ir/normal/sides";
import type { Draft } from "./draft";

/**
 * Drops each member that has the same structure as an earlier member. Type names and the order of fields are ignored.
 */
export function dropIdenticalMembers(unions: readonly Draft<UnionShape>[]): void {
  const doubtful = unions
    .map((union) => ({ union, suspects: suspectsIn(union) }))
    .filter(({ suspects }) => suspects.length > 0);
  const firstOf = classify(
    doubtful.flatMap(({ suspects }) => suspects),
    false,
  );
  for (const { union } of doubtful) {
    const seen = new Set<Shape>();
    union.members = union.members.filter((member) => !seen.has(firstOf(member)) && seen.add(firstOf(member)));
  }
}

/** Returns the members that a quick comparison cannot tell from another member. Only these need a deep comparison. */
function suspectsIn({ members }: UnionShape): Shape[] {
  const alike = (shapes: readonly Shape[], look: (shape: Shape) => unknown): Shape[] =>
    groupsOf(shapes, look).flatMap((group) => (group.length > 1 ? group : []));
  const tagsOf = (shape: Shape): string[] =>
    slotsOf(shape, "program").flatMap(({ keys, shape }) =>
      shape.kind === "literal" ? [`${keys}:${shape.value}`] : [],
    );
  const sameKind = alike(members, (member) => (member.kind === "literal" ? member.value : member.kind));
  return alike(sameKind, (member) => surfaceOf(member, false) + tagsOf(member).sort());
}

/** Returns a function that maps each shape of a type to the first shape that would get the same code and messages. */
export function originalsIn(root: Shape): (shape: Shape) => Shape {
  return classify([root], true);
}

interface Node {
  readonly shape: Shape;
  parts: readonly Node[];
  readonly position: number;
  /** The position of the first node in this node's class. */
  first: number;
}

/**
 * Returns a function that maps each shape under `roots` to the first identical shape. Shapes with the same `surfaceOf`
 * start in one class. A class is then split until the parts of its shapes are in the same classes too, which also works
 * on cycles. With `isExact`, names and order must match as well, because messages show them.
 */
function classify(roots: readonly Shape[], isExact: boolean): (shape: Shape) => Shape {
  const nodes = new Map<Shape, Node>();
  const nodeOf = (shape: Shape): Node => {
    let node = nodes.get(shape);
    if (!node) nodes.set(shape, (node = { shape, parts: [], position: nodes.size, first: nodes.size }));
    return node;
  };
  roots.forEach(nodeOf);
  for (const node of nodes.values()) node.parts = partsOf(isExact ? node.shape : inOrder(node.shape)).map(nodeOf);
  const all = [...nodes.values()];

  const inside = ({ shape, parts }: Node): string => {
    charge(15 + 3 * parts.length);
    const classes = parts.map(({ first }) => first);
    return (isExact || shape.kind !== "union" ? classes : [...new Set(classes)].sort()).join();
  };
  let classes = groupsOf(all, ({ shape }) => surfaceOf(shape, isExact));
  for (let hasSplit = true; hasSplit;) {
    for (const group of classes) for (const node of group) node.first = group[0].position;
    const open = classes.filter((group) => group.length > 1 && group.some(({ parts }) => parts.length > 0));
    classes = open.flatMap((group) => groupsOf(group, inside));
    hasSplit = classes.length > open.length;
  }
  return (shape) => all[nodes.get(shape)?.first ?? -1]?.shape ?? shape;
}

function inOrder(shape: Shape): Shape {
  if (shape.kind !== "record") return shape;
  return {
    ...shape,
    keyedBy: undefined,
    fields: shape.fields.toSorted((one, other) => (one.name < other.name ? -1 : 1)),
  };
}

/** Returns a key for everything about a shape but its parts and origin. A name counts only if a message may show it. */
function surfaceOf(shape: Shape, isExact: boolean): string {
  charge(500);
  return (
    shape.kind +
    (shape.rules || shape.checks ? JSON.stringify([shape.rules, shape.checks]) : "") +
    JSON.stringify(detailsOf(isExact ? shape : inOrder(shape), isExact))
  );
}

function detailsOf(shape: Shape, isExact: boolean): unknown {
  const inner = (part: Shape): unknown => detailsOf(part, isExact);
  switch (shape.kind) {
    case "literal":
      return [isExact && shape.name, [shape.value, ...shape.spellings].map((value) => `${typeof value} ${value}`)];
    case "primitive":
      return [shape.type, shape.form, !!shape.isInJson, isExact && shape.isCatchAll];
    case "template":
      return [shape.texts, shape.holes, shape.also?.map(inner)];
    case "builtIn":
      return [shape.type, shape.only];
    case "catch":
      // `isAdded` matters for a numeric `Catch`: an added one lets a `bigint` read a number first, and a written one
      // does not.
      return [
        shape.type,
        !!shape.isInJson,
        shape.except?.map((one) => surfaceOf(one, isExact)),
        isExact && [shape.name, shape.type !== "string" && !!shape.isAdded],
      ];
    case "union":
      return isExact && [shape.name, shape.reason];
    case "record": {
      const { fields, indexes, reserved, foreign, isClass, label, external, commonNames, siblingKeys } = shape;
      return [
        fields.map(fieldDetails),
        indexes.map(({ keyRules }) => keyRules),
        reserved,
        foreign,
        isClass,
        label?.name,
        external && [external.knownKeys, external.bare, Object.values(external.caught ?? {}).map(fieldDetails)],
        commonNames,
        siblingKeys,
      ];
    }
    case "tuple":
      return [shape.elements.length, shape.required, shape.trailing.length];
    case "codec":
      return [shape.codec, shape.takesAnyString, shape.isRestricted, !!shape.former];
    case "instance":
      return shape.type;
    case "unboxed":
    case "undefined":
    case "unknown":
    case "any":
    case "nonNullish":
    case "object":
    case "array":
    case "set":
    case "map":
      return undefined;
  }
}

function fieldDetails(field: Field): unknown {
  return [
    field.name,
    field.keys,
    field.optional,
    field.isEntry && field.keys.length > 1,
    !!field.isCallback,
    !!field.mayBeFunction,
    !!field.readsNull,
    typeof field.inProgram,
    field.neededBeside,
    field.default && [field.default.value, field.default.isExact],
  ];
}
