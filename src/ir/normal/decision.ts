// How a union finds the member of a value. `normalize/choice/` decides it, and the later phases only read it.
//
// A tree asks for the kind of the value, then for its tags, then for which keys it has. If several members are still
// left, they are tried in the order of a ranking.
import type { Exact } from "./extent";
import { primitiveHolds } from "./members";
import type { Ranking } from "./ranking";
import type { RecordShape } from "./shape";
import type { Candidate, Container, Side } from "./sides";
import { isCatchAllValue } from "./unknown-cases";

/** The tree for reading is that of the wire's side, and the tree for writing that of the program's. */
export interface Decision extends Readonly<Record<Side, Tree>> {
  readonly notes: Notes;
}

/** The top of a tree, which branches on the kind of value. Its branches are taken in this order. */
export interface Tree {
  readonly exact: ReadonlyMap<Exact, Candidate>;
  /** Narrow before wide, a primitive before a built-in, and catch-alls last. */
  readonly scalars: readonly Candidate[];
  readonly groups: readonly Group[];
  /** What takes anything, and then the codecs. */
  readonly rest: readonly Candidate[];
  /** The catch-alls that are asked only after `rest`, since a codec reads first. */
  readonly late: ReadonlySet<Candidate>;
  /** The numbers that are asked about a long integer only at the very end, since another member may keep it whole. */
  readonly roundingLast: readonly Candidate[];
  /** The containers that no tag tells apart. */
  readonly triedTogether: readonly Pair[];
  /** Those of them that one value may fit both of. */
  readonly rivals: readonly Pair[];
}

/** The earlier one comes first. */
export type Pair = readonly [Candidate, Candidate];

/** All the records of a union, or all its arrays, sets or maps. */
export interface Group {
  readonly container: Container;
  readonly candidates: readonly Candidate[];
  readonly node: Node;
}

export type Node = TagNode | ExternalTagNode | Shortlist;

/** Branches on the value of a field or an item. */
export interface TagNode {
  readonly kind: "tag";
  readonly key: string | number;
  readonly branches: readonly { readonly values: readonly Exact[]; readonly node: Node }[];
  readonly otherwise: Node;
}

/** Branches on the one known tag that an object has as a key. With none of them, or several, it goes to `otherwise`. */
export interface ExternalTagNode extends Omit<TagNode, "kind" | "key"> {
  readonly kind: "externalTag";
  /** The values of all the branches, and the tags of the cases that a codec reads. Those go to `otherwise`. */
  readonly keys: readonly string[];
}

export function codedKeysOf({ keys, branches }: ExternalTagNode): string[] {
  return keys.filter((key) => !branches.some(({ values }) => values.includes(key)));
}

/** The candidates that the tags leave. Issues are looked for among all of them, since a missing key may be the fault. */
export interface Shortlist {
  readonly kind: "shortlist";
  /** Those that the tags chose. */
  readonly chosen: readonly Candidate[];
  /** Those that may fit too, because they take more than literals under a tag, or do not declare it. */
  readonly others: readonly Candidate[];
  readonly choice: Choice;
}

export type Choice = KeyNode | OtherKeysNode | Trial;

/** Branches on which one of `keys` is present. Each is required by one candidate, and declared by no other. */
export interface KeyNode {
  readonly kind: "key";
  readonly keys: readonly string[];
  /** The branch without a `key` is for a value that has none of them. */
  readonly branches: readonly { readonly key?: string; readonly trial: Trial }[];
  /** It is right for every value, so the branches only save work. */
  readonly otherwise: Trial;
}

/** A record of optional fields fits any object. It lets the codecs go first where an object has only other keys. */
export interface OtherKeysNode {
  readonly kind: "otherKeys";
  /** The keys of those records. */
  readonly keys: readonly string[];
  readonly then: Trial;
  readonly otherwise: Choice;
}

/** The value is of the first candidate that it fits: of `first`, then of the tree's `rest`, and then of `last`. */
export interface Trial {
  readonly kind: "trial";
  readonly first: Ranking;
  readonly last: Ranking;
  /** Where `first` holds catch-alls too, it counts only if the value fits one of these known members. */
  readonly known?: readonly Candidate[];
  /** Whether the writer is sure to choose the member that reads a value here, so that it needs no note. */
  readonly needsNoNote?: boolean;
}

/** Where the writer might choose another member than the one that read a value, the value carries a note of that one. */
export interface Notes {
  /** For each member that may need a note, by its position: how the writer ranks it and its rivals. */
  readonly rankings: ReadonlyMap<number, Ranking>;
  /** The members that may be handed a value with a note, and must not write that. */
  readonly receivers: ReadonlySet<number>;
  /** Beside an opaque codec: the records that would write a value of the codec if it had no note. */
  readonly besideOpaque: readonly RecordShape[];
  /** Those of them that have no required field. They leave the codec an object with only other keys, unless it has a note. */
  readonly optional: readonly RecordShape[];
}

export const NO_CANDIDATES: Ranking = { order: [] };

/** A shortlist whose candidates are tried as they stand. */
export function shortlistOf(chosen: readonly Candidate[], others: readonly Candidate[] = []): Shortlist {
  const choice: Trial = { kind: "trial", first: { order: [...chosen, ...others] }, last: NO_CANDIDATES };
  return { kind: "shortlist", chosen, others, choice };
}

export function candidatesIn({ chosen, others }: Shortlist): Candidate[] {
  return [...chosen, ...others];
}

export function shortlistsOf(node: Node): Shortlist[] {
  if (node.kind === "shortlist") return [node];
  return [...node.branches.flatMap((branch) => shortlistsOf(branch.node)), ...shortlistsOf(node.otherwise)];
}

/** The first tag of the records, where they have one. */
export function firstTagOf({ groups }: Tree): TagNode | undefined {
  const node = groups.find(({ container }) => container === "record")?.node;
  return node?.kind === "tag" ? node : undefined;
}

/** The exact values that need a test of their own: no wide member takes them to the same end. */
export function tellingValues({ exact, scalars }: Tree, countsCatches: boolean): Exact[] {
  const wide = scalars.flatMap(({ shape, boxes }) =>
    boxes.length === 0 &&
    !shape.rules &&
    !shape.checks &&
    !(countsCatches && isCatchAllValue(shape)) &&
    (shape.kind === "primitive" || (shape.kind === "catch" && !shape.except))
      ? [shape.type]
      : [],
  );
  const isAlike = (value: Exact, { shape, boxes }: Candidate): boolean =>
    boxes.length === 0 &&
    shape.kind === "literal" &&
    !shape.checks &&
    shape.value === value &&
    wide.some((type) => primitiveHolds(type, value));
  const isPlain = scalars.every(({ shape, boxes }) => boxes.length === 0 && shape.kind !== "builtIn");
  return [...exact].flatMap(([value, candidate]) => (isPlain && isAlike(value, candidate) ? [] : [value]));
}
