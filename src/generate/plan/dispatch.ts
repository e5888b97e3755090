// A union is told apart in steps: exact values, scalars, containers, and last what takes anything.
import { choiceAmong, type Choice, type Split } from "../../ir/choice";
import type { Exact } from "../../ir/extent";
import { primitiveHolds } from "../../ir/members";
import type { Shape } from "../../ir/shape";
import {
  alternativesOf,
  containerOf,
  CONTAINERS,
  spellingsOn,
  type Alternative,
  type Container,
  type Side,
} from "../../ir/sides";

export interface Group {
  readonly container: Container;
  readonly alternatives: readonly Alternative[];
  readonly choice: Choice;
}

export interface Dispatch {
  readonly exact: ReadonlyMap<Exact, Alternative>;
  /** Narrow before wide. Dates are among them. */
  readonly scalars: readonly Alternative[];
  readonly groups: readonly Group[];
  /** A codec comes last. */
  readonly rest: readonly Alternative[];
}

export type Dispatches = Readonly<Record<Side, Dispatch>>;

const REST: readonly Shape["kind"][] = ["object", "nonNullish", "unknown", "any", "codec"];

export function dispatchesOf(union: Shape, isOneForm = false): Dispatches {
  const wire = dispatchOf(union, "wire");
  return { wire, program: isOneForm ? wire : dispatchOf(union, "program") };
}

function dispatchOf(union: Shape, side: Side): Dispatch {
  const alternatives = alternativesOf(union, side);
  const exact = new Map<Exact, Alternative>();
  const scalars: Alternative[] = [];
  for (const alternative of alternatives) {
    const { shape } = alternative;
    const values = shape.kind === "literal" ? spellingsOn(side, shape) : shape.kind === "undefined" ? [undefined] : [];
    for (const value of values) if (!exact.has(value)) exact.set(value, alternative);
    if (values.length === 0 && !containerOf(shape, side) && !REST.includes(shape.kind)) scalars.push(alternative);
  }
  const groups = CONTAINERS.flatMap((container) => {
    const held = alternatives.filter(({ shape }) => containerOf(shape, side) === container);
    return held.length === 0 ? [] : [{ container, alternatives: held, choice: choiceAmong(held, side) }];
  });
  const rest = REST.flatMap((kind) => alternatives.filter(({ shape }) => shape.kind === kind));
  return { exact, scalars: scalars.sort((one, other) => breadth(one.shape) - breadth(other.shape)), groups, rest };
}

function breadth(shape: Shape): number {
  if (shape.kind === "catch") return 2;
  return shape.kind === "primitive" && shape.type !== "int" ? 1 : 0;
}

/** The first split of the records, where there is one. */
export function tagSplit({ groups }: Dispatch): Split | undefined {
  const choice = groups.find(({ container }) => container === "record")?.choice;
  return choice?.kind === "split" ? choice : undefined;
}

/** The exact values that need a test of their own: no wide member takes them to the same end. */
export function tellingValues({ exact, scalars }: Dispatch): Exact[] {
  const wide = scalars.flatMap(({ shape, boxes }) =>
    boxes.length === 0 && (shape.kind === "primitive" || (shape.kind === "catch" && !shape.except)) ? [shape.type] : [],
  );
  const isAlike = (value: Exact, { shape, boxes }: Alternative): boolean =>
    boxes.length === 0 &&
    shape.kind === "literal" &&
    shape.value === value &&
    wide.some((type) => primitiveHolds(type, value));
  const isPlain = scalars.every(
    ({ shape, boxes }) => boxes.length === 0 && shape.kind !== "date" && shape.kind !== "bigint",
  );
  return [...exact].flatMap(([value, alternative]) => (isPlain && isAlike(value, alternative) ? [] : [value]));
}
