// Tells records, or arrays, apart by their literal fields.
import { charge } from "../../ir/budget";
import { shortlistOf, type Node } from "../../ir/normal/decision";
import { admits, slotExtents, type Exact, type Extent } from "../../ir/normal/extent";
import type { Candidate, Side } from "../../ir/normal/sides";

interface Partition {
  readonly key: string | number;
  readonly groups: readonly {
    readonly values: Exact[];
    readonly chosen: Candidate[];
    readonly open: Candidate[];
  }[];
  readonly open: Candidate[];
  /** The largest number of candidates that remain for any one value of the key. */
  readonly worst: number;
}

/**
 * Limits how many tags are tested in a row. A case with several tag values is in several branches, so the tree could
 * otherwise grow exponentially.
 */
const MOST_TAGS = 4;

export function branchOnTags(
  chosen: readonly Candidate[],
  side: Side,
  others: readonly Candidate[] = [],
  depth = 0,
): Node {
  const best = chosen.length > 1 && depth < MOST_TAGS ? bestPartition(chosen, side) : undefined;
  if (!best) return shortlistOf(chosen, others);
  const branches = best.groups.map(({ values, chosen, open }) => {
    const left = others.filter((other) => takesAny(other, side, best.key, values));
    return { values, node: branchOnTags(chosen, side, [...open, ...left], depth + 1) };
  });
  return { kind: "tag", key: best.key, branches, otherwise: branchOnTags(best.open, side, others, depth + 1) };
}

function bestPartition(candidates: readonly Candidate[], side: Side): Partition | undefined {
  const keys = new Set<string | number>();
  for (const { shape } of candidates) {
    for (const [key, extent] of slotExtents(shape, side)) if (isTag(extent)) keys.add(key);
  }
  let best: Partition | undefined;
  for (const key of keys) {
    const partition = partitionBy(key, candidates, side);
    if (partition.worst < (best?.worst ?? candidates.length)) best = partition;
    if (partition.worst === 1) break;
  }
  return best;
}

function partitionBy(key: string | number, candidates: readonly Candidate[], side: Side): Partition {
  const takers = new Map<Exact, number[]>();
  const open: Candidate[] = [];
  charge(10 * candidates.length);
  for (const [position, candidate] of candidates.entries()) {
    const extent = slotExtents(candidate.shape, side).get(key);
    if (!extent || !isTag(extent)) open.push(candidate);
    else for (const value of extent.exact) takers.set(value, [...(takers.get(value) ?? []), position]);
  }
  const valuesByTakers = new Map<string, Exact[]>();
  for (const [value, positions] of takers) {
    const values = valuesByTakers.get(positions.join()) ?? [];
    valuesByTakers.set(positions.join(), values);
    values.push(value);
  }
  const groups = [...valuesByTakers.values()].map((values) => ({
    values,
    chosen: takers.get(values[0])!.map((position) => candidates[position]),
    open: open.filter((candidate) => takesAny(candidate, side, key, values)),
  }));
  const worst = groups.reduce((most, group) => Math.max(most, group.chosen.length + group.open.length), open.length);
  return { key, groups, open, worst };
}

function isTag(extent: Extent): boolean {
  return extent.kinds.size === 0 && extent.exact.size > 0;
}

function takesAny({ shape }: Candidate, side: Side, key: string | number, values: readonly Exact[]): boolean {
  charge(5 + values.length);
  const extent = slotExtents(shape, side).get(key);
  return !extent || values.some((value) => admits(extent, value));
}
