// How the members of a union are told apart. `normalize/` decides it, and the later phases only read it.
import type { Exact } from "./extent";
import { primitiveHolds } from "./members";
import type { Step } from "./places";
import type { Candidate, Container, Side } from "./sides";

export type Decision = Readonly<Record<Side, Dispatch>>;

/**
 * What it takes to find a value's member. Each strategy includes those before it: a look at the value itself, at its
 * kind, at its tags, and last a trial of the members that are still left.
 */
export type Strategy = "enum" | "byKind" | "tagged" | "overlapping";

/** The steps on one side, in the order in which they are taken. */
export interface Dispatch {
  readonly strategy: Strategy;
  readonly exact: ReadonlyMap<Exact, Candidate>;
  /** Narrow before wide, a primitive before a built-in, and catch-alls last. */
  readonly scalars: readonly Candidate[];
  readonly groups: readonly Group[];
  /** What takes anything, and then the codecs. */
  readonly rest: readonly Candidate[];
  /** The containers that no tag tells apart. */
  readonly triedTogether: readonly Pair[];
  /** Those of them that one value may fit both of. */
  readonly rivals: readonly Pair[];
  /** For a rival, the inputs that it reads only where no other does. */
  readonly stretches: ReadonlyMap<Candidate, readonly Stretch[]>;
}

/** A place where a member would read a number as a `bigint`, or `null` as `undefined`, and a rival takes it as it is. */
export interface Stretch {
  readonly path: readonly Step[];
  readonly kind: "number" | "null";
}

/** The earlier one comes first. */
export type Pair = readonly [Candidate, Candidate];

export interface Group {
  readonly container: Container;
  readonly candidates: readonly Candidate[];
  readonly choice: Choice;
}

/** How the records, or the arrays, of a union are told apart by their literal fields. */
export type Choice = Leaf | Split;

export interface Leaf {
  readonly kind: "leaf";
  /** The candidates that the tags chose. */
  readonly chosen: readonly Candidate[];
  /** Those that may fit too, because they take more than literals under a tag, or do not declare it. */
  readonly others: readonly Candidate[];
}

export interface Split {
  readonly kind: "split";
  readonly key: string | number;
  readonly branches: readonly { readonly values: readonly Exact[]; readonly choice: Choice }[];
  readonly otherwise: Choice;
}

export function leavesOf(choice: Choice): Leaf[] {
  if (choice.kind === "leaf") return [choice];
  return [...choice.branches.flatMap((branch) => leavesOf(branch.choice)), ...leavesOf(choice.otherwise)];
}

/** The first split of the records, where there is one. */
export function tagSplit({ groups }: Dispatch): Split | undefined {
  const choice = groups.find(({ container }) => container === "record")?.choice;
  return choice?.kind === "split" ? choice : undefined;
}

/** The exact values that need a test of their own: no wide member takes them to the same end. */
export function tellingValues({ exact, scalars }: Dispatch, countsCatches: boolean): Exact[] {
  const wide = scalars.flatMap(({ shape, boxes }) =>
    boxes.length === 0 &&
    !shape.rules &&
    (shape.kind === "primitive" || (shape.kind === "catch" && !shape.except && !countsCatches))
      ? [shape.type]
      : [],
  );
  const isAlike = (value: Exact, { shape, boxes }: Candidate): boolean =>
    boxes.length === 0 &&
    shape.kind === "literal" &&
    shape.value === value &&
    wide.some((type) => primitiveHolds(type, value));
  const isPlain = scalars.every(({ shape, boxes }) => boxes.length === 0 && shape.kind !== "builtIn");
  return [...exact].flatMap(([value, candidate]) => (isPlain && isAlike(value, candidate) ? [] : [value]));
}
