import type { Choice } from "../ir/normal/decision";
import { admits, slotExtents, type Exact, type Extent } from "../ir/normal/extent";
import type { Alternative, Side } from "../ir/normal/sides";

interface Partition {
  readonly key: string | number;
  readonly groups: readonly {
    readonly values: Exact[];
    readonly chosen: Alternative[];
    readonly open: Alternative[];
  }[];
  readonly open: Alternative[];
  /** The most alternatives that one value leaves. */
  readonly worst: number;
}

/** A case with several tags stands in several branches, so a tree without this limit could grow exponentially. */
const MAX_SPLITS = 4;

export function choiceAmong(
  chosen: readonly Alternative[],
  side: Side,
  others: readonly Alternative[] = [],
  splits = 0,
): Choice {
  const best = chosen.length > 1 && splits < MAX_SPLITS ? bestPartition(chosen, side) : undefined;
  if (!best) return { kind: "leaf", chosen, others };
  const branches = best.groups.map(({ values, chosen, open }) => {
    const left = others.filter((other) => takesAny(other, side, best.key, values));
    return { values, choice: choiceAmong(chosen, side, [...open, ...left], splits + 1) };
  });
  return { kind: "split", key: best.key, branches, otherwise: choiceAmong(best.open, side, others, splits + 1) };
}

function bestPartition(alternatives: readonly Alternative[], side: Side): Partition | undefined {
  const keys = new Set<string | number>();
  for (const { shape } of alternatives) {
    for (const [key, extent] of slotExtents(shape, side)) if (isTag(extent)) keys.add(key);
  }
  let best: Partition | undefined;
  for (const key of keys) {
    const partition = partitionBy(key, alternatives, side);
    if (partition.worst < (best?.worst ?? alternatives.length)) best = partition;
    if (partition.worst === 1) break;
  }
  return best;
}

function partitionBy(key: string | number, alternatives: readonly Alternative[], side: Side): Partition {
  const takers = new Map<Exact, number[]>();
  const open: Alternative[] = [];
  for (const [position, alternative] of alternatives.entries()) {
    const extent = slotExtents(alternative.shape, side).get(key);
    if (!extent || !isTag(extent)) open.push(alternative);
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
    chosen: takers.get(values[0])!.map((position) => alternatives[position]),
    open: open.filter((alternative) => takesAny(alternative, side, key, values)),
  }));
  const worst = groups.reduce((most, group) => Math.max(most, group.chosen.length + group.open.length), open.length);
  return { key, groups, open, worst };
}

function isTag(extent: Extent): boolean {
  return extent.kinds.size === 0 && extent.exact.size > 0;
}

function takesAny({ shape }: Alternative, side: Side, key: string | number, values: readonly Exact[]): boolean {
  const extent = slotExtents(shape, side).get(key);
  return !extent || values.some((value) => admits(extent, value));
}
