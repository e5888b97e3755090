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

/** A union's two decision trees: `wire` is for reading, and `program` is for writing. */
export interface Decision extends Readonly<Record<Side, Tree>> {
  readonly notes: Notes;
}

/** The top of a tree, which branches on the kind of value. The branches are tried in the order of these fields. */
export interface Tree {
  readonly exact: ReadonlyMap<Exact, Candidate>;
  /** Narrow types come before wide types, primitives before built-ins, and catch-alls last. */
  readonly scalars: readonly Candidate[];
  readonly groups: readonly Group[];
  /** The members that take values of several kinds, such as `unknown`, and then the codecs. */
  readonly rest: readonly Candidate[];
  /** The catch-alls that are tried only after `rest`, because a codec must get the value first. */
  readonly late: ReadonlySet<Candidate>;
  /** The `number` members that get a long integer only at the end, because another member may read it unrounded. */
  readonly roundingLast: readonly Candidate[];
  /** The pairs of containers that no tag tells apart. */
  readonly triedTogether: readonly Pair[];
  /**
   * The pairs in `triedTogether` where one value may fit both candidates. Two such candidates are called rivals. For
   * example, `{ id: Int }` and `{ id: Int; at: Date }` are rivals.
   */
  readonly rivals: readonly Pair[];
}

/** Two candidates, in declared order. */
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

/** Branches on which known tag the object has as a key. An object with none or several goes to `otherwise`. */
export interface ExternalTagNode extends Omit<TagNode, "kind" | "key"> {
  readonly kind: "externalTag";
  /** The values of all branches, plus the tags of the cases that a codec reads. A codec's tag goes to `otherwise`. */
  readonly keys: readonly string[];
}

export function codedKeysOf({ keys, branches }: ExternalTagNode): string[] {
  return keys.filter((key) => !branches.some(({ values }) => values.includes(key)));
}

/**
 * The candidates that remain after the tags are tested. The search for issues looks at all of them, because the fault
 * may be a missing key.
 */
export interface Shortlist {
  readonly kind: "shortlist";
  /** The candidates whose tags match. */
  readonly chosen: readonly Candidate[];
  /** The candidates that may also fit, because their tag field accepts more than literals or is not declared. */
  readonly others: readonly Candidate[];
  readonly choice: Choice;
}

export type Choice = KeyNode | OtherKeysNode | Trial;

/** Branches on which one of `keys` is present. Each key is required by one candidate, and declared by no other. */
export interface KeyNode {
  readonly kind: "key";
  readonly keys: readonly string[];
  /** The branch without a `key` is for a value that has none of `keys`. */
  readonly branches: readonly { readonly key?: string; readonly trial: Trial }[];
  /** This trial gives the right result for every value. The branches only save work. */
  readonly otherwise: Trial;
}

/**
 * `{ note?: string }` matches every object. So in `Money | { note?: string }`, an object that has keys but no `note` is
 * offered to the `Money` codec first. This node sends such an object to `then`.
 */
export interface OtherKeysNode {
  readonly kind: "otherKeys";
  /** The keys of the records whose fields are all optional. */
  readonly keys: readonly string[];
  readonly then: Trial;
  readonly otherwise: Choice;
}

/** Picks the first candidate that the value fits. It tries `first`, then the tree's `rest`, and then `last`. */
export interface Trial {
  readonly kind: "trial";
  readonly first: Ranking;
  readonly last: Ranking;
  /** Set if `first` also holds catch-alls. `first` is then used only if the value fits one of these known members. */
  readonly known?: readonly Candidate[];
  /** Whether writing is sure to choose the same member that reads a value here, so that the value needs no note. */
  readonly needsNoNote?: boolean;
}

/**
 * Says which members of a union need notes. A note is an entry in a value's stash that records which member read the
 * value. It is needed if writing might otherwise choose another member.
 *
 * In `{ id: Int } | { id: Int; power: As<"On", 1> }`, the first member reads `{ id: 1, power: "On" }`. Without a note,
 * the second member would write that value, with `power: 1`.
 */
export interface Notes {
  /** Maps the position of each member that may need a note to the ranking of that member and its rivals in writing. */
  readonly rankings: ReadonlyMap<number, Ranking>;
  /** The positions of the members that may be given a value with a note, and must not copy the note to the wire. */
  readonly receivers: ReadonlySet<number>;
  /** If the union has an opaque codec: the records that would write a value of that codec if the value had no note. */
  readonly besideOpaque: readonly RecordShape[];
  /**
   * The records in `besideOpaque` that have no required field. An object that has keys, but none of theirs, goes to the
   * codec unless the object has a note.
   */
  readonly optional: readonly RecordShape[];
}

export const NO_CANDIDATES: Ranking = { order: [] };

/** Makes a shortlist whose candidates are tried in the given order, without ranking. */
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

/** Returns the first tag node for the union's records, if they have a tag. */
export function firstTagOf({ groups }: Tree): TagNode | undefined {
  const node = groups.find(({ container }) => container === "record")?.node;
  return node?.kind === "tag" ? node : undefined;
}

/**
 * Returns the exact values that need a test of their own. A literal needs none if a wide member, such as `string`,
 * accepts the same value with the same result.
 */
export function valuesNeedingTests({ exact, scalars }: Tree, countsCatches: boolean): Exact[] {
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
