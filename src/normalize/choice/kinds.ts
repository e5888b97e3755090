// Builds the top of a union's tree: exact values, scalars, each kind of container, and last types such as `unknown`.
import { charge } from "../../ir/budget";
import { builtInOf } from "../../ir/built-ins";
import { isInFamily } from "../../ir/families";
import { shortlistsOf, type Group, type Pair, type Tree } from "../../ir/normal/decision";
import { areDisjoint, type Exact } from "../../ir/normal/extent";
import { mayKeepLongIntegers, roundsLongIntegers } from "../../ir/normal/long-integers";
import type { Shape } from "../../ir/normal/shape";
import { candidatesOf, containerOf, CONTAINERS, spellingsOn, type Candidate, type Side } from "../../ir/normal/sides";
import { isUnknownCase } from "../../ir/normal/unknown-cases";
import { branchOnExternalTags } from "./external-tags";
import { branchOnTags } from "./tags";

/** The order in which the members that take values of any kind are tried. */
const REST: readonly Shape["kind"][] = ["object", "nonNullish", "unknown", "any", "codec"];

/** Builds the tree down to its shortlists, whose candidates are not yet ranked. */
export function branchOnKind(union: Shape, side: Side): Tree {
  const candidates = candidatesOf(union, side);
  const exact = new Map<Exact, Candidate>();
  const scalars: Candidate[] = [];
  for (const candidate of candidates) {
    const { shape } = candidate;
    const values = shape.kind === "literal" ? spellingsOn(side, shape) : shape.kind === "undefined" ? [undefined] : [];
    for (const value of values) if (!exact.has(value)) exact.set(value, candidate);
    if (values.length === 0 && isInFamily(shape, "exact", "wide", "native")) scalars.push(candidate);
  }
  const groups = CONTAINERS.flatMap((container) => {
    const held = candidates.filter(({ shape }) => containerOf(shape, side) === container);
    if (held.length === 0) return [];
    const node = (side === "wire" && branchOnExternalTags(held)) || branchOnTags(held, side);
    return [{ container, candidates: held, node }];
  });
  const rest = candidates.filter(({ shape }) => isInFamily(shape, "top", "codec"));
  rest.sort((one, other) => REST.indexOf(one.shape.kind) - REST.indexOf(other.shape.kind));
  scalars.sort((one, other) => priorityOf(one.shape, side) - priorityOf(other.shape, side));
  const triedTogether = groups.flatMap(pairsInShortlists);
  const rivals = triedTogether.filter(
    ([one, other]) => !areDisjoint(one.shape, other.shape, side) && (side === "wire" || one.index !== other.index),
  );
  const hasCodec = side === "wire" && rest.some(({ shape }) => shape.kind === "codec");
  const late = new Set(hasCodec ? candidates.filter(({ member }) => isCatchAll(member, union)) : []);
  const mayKeep = side === "wire" && [...scalars, ...rest].some(({ shape }) => mayKeepLongIntegers(shape));
  const roundingLast = mayKeep ? scalars.filter((one) => roundsLongIntegers(one.shape) && !late.has(one)) : [];
  return { exact, scalars, groups, rest, late, roundingLast, triedTogether, rivals };
}

/**
 * Tells whether the member is read as a catch-all. `Known` leaves out a plain `string` beside literals, but that
 * `string` is read like any other member.
 */
function isCatchAll(member: Shape, union: Shape): boolean {
  return (member.kind !== "primitive" || member.form === "open") && isUnknownCase(member, union);
}

function pairsInShortlists({ candidates, node }: Group): Pair[] {
  const shortlists = shortlistsOf(node);
  const pairs: Pair[] = [];
  // A candidate with several tag values is in several shortlists, but each pair must be listed only once.
  const seen = shortlists.length > 1 ? new Set<number>() : undefined;
  const positions = new Map(candidates.map((candidate, position) => [candidate, position]));
  const isNew = ([one, other]: Pair): boolean =>
    !seen || seen.size < seen.add(positions.get(one)! * candidates.length + positions.get(other)!).size;
  for (const { chosen, others } of shortlists) {
    charge(100 * chosen.length * (chosen.length / 2 + others.length));
    for (const [index, one] of chosen.entries()) {
      for (const other of [...chosen.slice(index + 1), ...others]) {
        const pair: Pair = one.index <= other.index ? [one, other] : [other, one];
        if (isNew(pair)) pairs.push(pair);
      }
    }
  }
  return pairs;
}

/** The classes that others extend. A `Buffer` is a `Uint8Array` too, so the narrower class has to be tested first. */
const BASE_CLASSES = ["Uint8Array", "Error"];

/** Members of one kind are tried in ascending order of this number. */
function priorityOf(shape: Shape, side: Side): number {
  if (shape.kind === "primitive") return shape.type === "int" ? 0 : 1;
  if (shape.kind === "builtIn" && side === "wire") {
    const { readsLast, writesNumbers } = builtInOf(shape);
    return readsLast ? 3 : writesNumbers ? 1.25 : 2;
  }
  if (isInFamily(shape, "native")) return BASE_CLASSES.includes(shape.type) ? 1 : 0;
  // A `Catch` that the user wrote gets a number before a `bigint` that is written as text. A `Catch` that `Open` added
  // comes after the `bigint`, because `Open` must not change how a valid input is read.
  if (shape.kind === "catch") return shape.type === "string" || shape.isAdded || side === "program" ? 4 : 1.5;
  return 0;
}
