// A union is told apart in steps: exact values, scalars, containers, and last what takes anything.
import { builtInOf } from "../ir/built-ins";
import { leavesOf, type Decision, type Dispatch, type Group, type Pair, type Strategy } from "../ir/normal/decision";
import { areDisjoint, type Exact } from "../ir/normal/extent";
import type { Shape } from "../ir/normal/shape";
import { candidatesOf, containerOf, CONTAINERS, spellingsOn, type Candidate, type Side } from "../ir/normal/sides";
import { choiceAmong } from "./choice";
import { stretchesAmong } from "./stretches";

const REST: readonly Shape["kind"][] = ["object", "nonNullish", "unknown", "any", "codec"];

/** What is known of the whole type, and saves work on each union. */
export interface Survey {
  /** Nothing converts, so one side's steps serve for both. */
  readonly isOneForm: boolean;
  readonly mayStretch: boolean;
}

export function decide(union: Shape, { isOneForm, mayStretch }: Survey): Decision {
  const wire = dispatchOf(union, "wire");
  if (isOneForm) return { wire, program: wire };
  return {
    wire: mayStretch ? { ...wire, stretches: stretchesAmong(wire.rivals) } : wire,
    program: dispatchOf(union, "program"),
  };
}

export function dispatchOf(union: Shape, side: Side): Dispatch {
  const candidates = candidatesOf(union, side);
  const exact = new Map<Exact, Candidate>();
  const scalars: Candidate[] = [];
  for (const candidate of candidates) {
    const { shape } = candidate;
    const values = shape.kind === "literal" ? spellingsOn(side, shape) : shape.kind === "undefined" ? [undefined] : [];
    for (const value of values) if (!exact.has(value)) exact.set(value, candidate);
    if (values.length === 0 && !containerOf(shape, side) && !REST.includes(shape.kind)) scalars.push(candidate);
  }
  const groups = CONTAINERS.flatMap((container) => {
    const held = candidates.filter(({ shape }) => containerOf(shape, side) === container);
    return held.length === 0 ? [] : [{ container, candidates: held, choice: choiceAmong(held, side) }];
  });
  const rest = REST.flatMap((kind) => candidates.filter(({ shape }) => shape.kind === kind));
  scalars.sort((one, other) => turnOf(one.shape, side) - turnOf(other.shape, side));
  const triedTogether = groups.flatMap(pairsInLeaves);
  const rivals = triedTogether.filter(
    ([one, other]) => !areDisjoint(one.shape, other.shape, side) && (side === "wire" || one.index !== other.index),
  );
  const steps = { exact, scalars, groups, rest, triedTogether, rivals, stretches: new Map() };
  return { strategy: strategyOf(steps), ...steps };
}

function strategyOf({ scalars, groups, rest, triedTogether }: Omit<Dispatch, "strategy">): Strategy {
  if (triedTogether.length > 0) return "overlapping";
  if (groups.some(({ choice }) => choice.kind === "split")) return "tagged";
  return scalars.length + groups.length + rest.length > 0 ? "byKind" : "enum";
}

function pairsInLeaves({ candidates, choice }: Group): Pair[] {
  const positions = new Map(candidates.map((candidate, position) => [candidate, position]));
  const pairs = new Map<number, Pair>();
  for (const { chosen, others } of leavesOf(choice)) {
    for (const [index, one] of chosen.entries()) {
      for (const other of [...chosen.slice(index + 1), ...others]) {
        const pair: Pair = one.index <= other.index ? [one, other] : [other, one];
        pairs.set(positions.get(pair[0])! * candidates.length + positions.get(pair[1])!, pair);
      }
    }
  }
  return [...pairs.values()];
}

/** The classes that others extend. A `Buffer` is a `Uint8Array` too, so the narrower class has to be tested first. */
const BASE_CLASSES = ["Uint8Array", "Error"];

function turnOf(shape: Shape, side: Side): number {
  if (shape.kind === "primitive") return shape.type === "int" ? 0 : 1;
  if (shape.kind === "builtIn" && side === "wire") return builtInOf(shape).readsLast ? 3 : 2;
  if (shape.kind === "builtIn" || shape.kind === "instance") return BASE_CLASSES.includes(shape.type) ? 1 : 0;
  // A `bigint` leaves a number to a `Catch`, but not to one that `Open` added, which changes no reading.
  if (shape.kind === "catch") return shape.type === "string" || shape.isAdded || side === "program" ? 4 : 1.5;
  return 0;
}
