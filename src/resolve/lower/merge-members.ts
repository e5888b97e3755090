import type { Member, Shape, UnionShape } from "../../ir/shape";
import type { Mutable } from "./objects";

/** What a shape is apart from its parts, its name and its place, and then those parts. */
function anatomy(shape: Shape): readonly [label: unknown, parts: readonly Shape[]] {
  switch (shape.kind) {
    case "literal":
      return [[typeof shape.value, String(shape.value), shape.spellings], []];
    case "primitive":
      return [[shape.type, shape.form], []];
    case "template":
      return [[shape.texts, shape.holes], []];
    case "undefined":
    case "unknown":
    case "any":
    case "nonNullish":
    case "object":
    case "date":
    case "failed":
      return [null, []];
    case "bigint":
      return [shape.only, []];
    case "catch":
      return [shape.type, []];
    case "namedCatch":
      return [shape.types, [shape.payload]];
    case "unboxed":
      return [null, [shape.box]];
    case "union":
      return [[...new Set(shape.members.map(({ tag }) => tag))], shape.members.map((member) => member.shape)];
    case "record": {
      const fields = shape.fields.toSorted((left, right) => (left.name < right.name ? -1 : 1));
      const parts = [...fields.map((field) => field.shape), ...shape.indexes.flatMap(({ key, value }) => [key, value])];
      return [fields.map(({ name, keys, optional, shape }) => [name, keys, optional, tagOf(shape)]), parts];
    }
    case "array":
    case "set":
      return [null, [shape.item]];
    case "tuple":
      return [
        [shape.elements.length, shape.required, shape.trailing.length],
        [...shape.elements, ...(shape.rest ? [shape.rest] : []), ...shape.trailing],
      ];
    case "map":
      return [null, [shape.key, shape.value]];
    case "codec":
      return [shape.codec, []];
  }
}

/** A record's label holds its literal fields, so that the cases of a tagged union are never in doubt. */
function tagOf(shape: Shape): unknown {
  const only = shape.kind === "union" ? shape.members.map((member) => tagOf(member.shape)) : [];
  if (only.length > 0 && only.every((each) => each === only[0])) return only[0];
  return shape.kind === "literal" ? shape.value : undefined;
}

/** Each round looks one level deeper. Members that are still alike after this many are left as they are. */
const MOST_ROUNDS = 100;

interface Node {
  readonly shape: Shape;
  readonly partShapes: readonly Shape[];
  parts: readonly Node[];
  /** Shapes that nothing has told apart so far have the same number. */
  group: number;
}

/**
 * Drops each union member that has the structure of an earlier one. Shapes may be cyclic, so they start out grouped
 * by their labels, and groups are split by their parts' groups until no union is in doubt or nothing splits.
 */
export function mergeIdenticalMembers(unions: readonly UnionShape[]): void {
  const graph = new Graph();
  const repeatsKind = ({ members }: UnionShape): boolean => new Set(members.map(roughly)).size < members.length;
  let doubtful = unions.filter((each) => repeatsKind(each) && graph.distinct(each).length < each.members.length);
  if (doubtful.length === 0) return;

  const nodes = graph.reachableFrom(doubtful.flatMap((each) => graph.lookalikes(each)));
  for (let round = 0, count = 0, before = -1; doubtful.length > 0 && count > before; round++) {
    if (round === MOST_ROUNDS) return;
    [before, count] = [count, split(nodes)];
    doubtful = doubtful.filter((each) => graph.distinct(each).length < each.members.length);
  }
  for (const each of doubtful) (each as Mutable<UnionShape>).members = graph.distinct(each);
}

function roughly({ shape }: Member): unknown {
  return shape.kind === "literal" ? shape.value : shape.kind;
}

function numberOf(key: string, numbers: Map<string, number>): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key) ?? 0;
}

function split(nodes: readonly Node[]): number {
  const numbers = new Map<string, number>();
  const groups = nodes.map(({ shape, parts, group }) => {
    const inner = parts.map((part) => part.group);
    return numberOf(`${group}:${(shape.kind === "union" ? [...new Set(inner)].sort() : inner).join()}`, numbers);
  });
  // Negative, to stay apart from the shapes that their labels alone have told apart.
  nodes.forEach((node, index) => (node.group = -1 - groups[index]));
  return numbers.size;
}

class Graph {
  private readonly nodes = new Map<Shape, Node>();
  private readonly labels = new Map<string, number>();

  distinct({ members }: UnionShape): Member[] {
    const seen = new Set<number>();
    return members.flatMap((member) => {
      const { group } = this.node(member.shape);
      if (seen.has(group)) return [];
      seen.add(group);
      return [member];
    });
  }

  /** The members that share their group with another. Only they need a closer look. */
  lookalikes({ members }: UnionShape): Shape[] {
    const seen = new Set<number>();
    const groups = members.map(({ shape }) => this.node(shape).group);
    const shared = new Set(groups.filter((group) => seen.has(group) || !seen.add(group)));
    return members.filter((_, index) => shared.has(groups[index])).map(({ shape }) => shape);
  }

  reachableFrom(roots: readonly Shape[]): Node[] {
    const found = new Set(roots.map((root) => this.node(root)));
    for (const node of found) {
      node.parts = node.partShapes.map((part) => this.node(part));
      for (const part of node.parts) found.add(part);
    }
    return [...found];
  }

  private node(shape: Shape): Node {
    let node = this.nodes.get(shape);
    if (!node) {
      const [label, partShapes] = anatomy(shape);
      const group = numberOf(shape.kind + JSON.stringify(label), this.labels);
      this.nodes.set(shape, (node = { shape, partShapes, parts: [], group }));
    }
    return node;
  }
}
