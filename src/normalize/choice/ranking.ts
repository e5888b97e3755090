// Ranks the candidates that tags do not tell apart, by the rule in ir/normal/ranking.ts.
import { charge } from "../../ir/budget";
import { memoized } from "../../ir/memo";
import { declaresAllKeys } from "../../ir/normal/conversions";
import type { Tree } from "../../ir/normal/decision";
import { areDisjoint, slotExtents } from "../../ir/normal/extent";
import { isAnything } from "../../ir/normal/members";
import { declaredKeys, nullableKeysOf, requiredKeys } from "../../ir/normal/presence";
import type { Gap, Ranking, Score } from "../../ir/normal/ranking";
import type { Shape } from "../../ir/normal/shape";
import { containerOf, type Candidate, type Side } from "../../ir/normal/sides";
import type { Survey } from "../../ir/normal/survey";
import type { GapFinder } from "./gaps";

export type Rank = (candidates: readonly Candidate[]) => Ranking;

export interface Ranker {
  /** Ranks candidates. Any subset of a union's candidates gets the same relative order as in the full ranking. */
  readonly rank: Rank;
  readonly rivalsOf: (candidate: Candidate) => readonly Candidate[];
}

export function rankerOf(
  tree: Tree,
  side: Side,
  gapsOf: GapFinder,
  detail: (member: Shape) => number,
  survey: Survey,
): Ranker {
  const rivalsOf = memoized<Candidate, Candidate[]>(() => []);
  for (const [one, other] of tree.rivals) {
    rivalsOf(one).push(other);
    rivalsOf(other).push(one);
  }
  const scoreOf = memoized((candidate: Candidate): Score => {
    const rivals = rivalsOf(candidate);
    const hasOwn = hasOwnLiteral(candidate, rivals, side);
    // Under "reject", a value with undeclared keys belongs to the rival, so a literal must not decide in writing. That
    // matters only if the candidate or a rival converts something.
    const converts = (): boolean => [candidate, ...rivals].some(({ member }) => !survey.isAsIs(member, "program"));
    const hasLiteral = hasOwn && (side === "wire" || survey.unknownKeys !== "reject" || !converts());
    return { ...keysOf(candidate.shape, side, survey), hasLiteral, gaps: gapsOf(candidate.shape, rivals, hasOwn) };
  });

  function rank(candidates: readonly Candidate[]): Ranking {
    if (candidates.length < 2) return { order: candidates };
    charge(70 * candidates.length);
    const order = candidates.toSorted(
      (one, other) => detail(other.shape) - detail(one.shape) || one.index - other.index,
    );
    const own = order.map(scoreOf);
    const scores = side === "wire" ? own : order.map(({ shape }, at) => withOptionalRecordGap(shape, own[at], own));
    const fixed = fixedOrder(order, scores, side);
    return fixed ? { order: fixed } : { order, scores };
  }

  return { rank, rivalsOf };
}

/** Tells whether the candidate has a required literal field or item where a rival is wide. `boolean` does not count. */
function hasOwnLiteral({ shape }: Candidate, rivals: readonly Candidate[], side: Side): boolean {
  return [...slotExtents(shape, side)].some(([key, { exact, kinds }]) => {
    if (kinds.size > 0 || exact.has(undefined) || (exact.has(true) && exact.has(false))) return false;
    return rivals.some((rival) => slotExtents(rival.shape, side).get(key)?.kinds.size);
  });
}

function keysOf(shape: Shape, side: Side, survey: Survey): Omit<Score, "gaps" | "hasLiteral"> {
  if (containerOf(shape, side) !== "record") return { required: [], optional: [], nullable: [] };
  const required = requiredKeys(shape, side);
  const optional = [...new Set(declaredKeys(shape, side))].filter((key) => !required.includes(key));
  const nullable = side === "wire" && shape.kind === "record" ? nullableKeysOf(shape) : [];
  return { required, optional, nullable, entries: countedEntries(shape, survey) };
}

function countedEntries(shape: Shape, { unknownKeys }: Survey): Score["entries"] {
  if (shape.kind !== "record") return shape.kind === "map" ? "all" : undefined;
  // An entry of `unknown` is no better than an undeclared key, unless undeclared keys are stripped or refused.
  const indexes = shape.indexes.filter(({ value }) => unknownKeys !== "keep" || !isAnything(value));
  if (indexes.length === 0) return undefined;
  return declaresAllKeys({ ...shape, indexes }) ? "all" : { ...shape, indexes };
}

/**
 * Adds a gap to the score of a record whose fields are all optional. Such a record fits any object, and must not win
 * just because a rival has a gap, when the value has none of the record's own keys.
 */
function withOptionalRecordGap(shape: Shape, score: Score, all: readonly Score[]): Score {
  if (shape.kind !== "record" || shape.indexes.length > 0 || score.required.length > 0) return score;
  const theirs = all.flatMap(({ gaps, required, optional }) => (gaps.length > 0 ? [...required, ...optional] : []));
  const keys = [...new Set(theirs)].filter((key) => !score.optional.includes(key));
  const gap: Gap = { path: [], part: { kind: "keys", keys, without: score.optional } };
  return keys.length === 0 ? score : { ...score, gaps: [...score.gaps, gap] };
}

/** Returns the order that the scores give for every value, or `undefined` if the order may depend on the value. */
function fixedOrder(order: readonly Candidate[], scores: readonly Score[], side: Side): Candidate[] | undefined {
  const beats = (one: number, other: number): boolean =>
    one === other ||
    alwaysBeats(scores[one], scores[other], one < other) ||
    areDisjoint(order[one].shape, order[other].shape, side);
  const left = [...order.keys()];
  const fixed: Candidate[] = [];
  while (left.length > 0) {
    const next = left.findIndex((one) => left.every((other) => beats(one, other)));
    if (next < 0) return undefined;
    fixed.push(order[left.splice(next, 1)[0]]);
  }
  return fixed;
}

/** Tells whether `one` wins for every value that fits both candidates. */
function alwaysBeats(one: Score, other: Score, winsTie: boolean): boolean {
  charge(15 + ((one.required.length + one.optional.length) * (other.required.length + other.optional.length)) / 3);
  const declares = ({ required, optional }: Score, key: string): boolean =>
    required.includes(key) || optional.includes(key);
  const losesNull = one.nullable.some((key) => declares(other, key) && !other.nullable.includes(key));
  if (one.gaps.length > 0 || losesNull) return false;
  if (one.hasLiteral !== other.hasLiteral) return one.hasLiteral;
  if (other.entries) return one.entries === "all" && winsTie;
  const gained = one.required.filter((key) => !declares(other, key)).length;
  const theirs = one.entries === "all" ? [] : [...other.required, ...other.optional];
  const lost = theirs.filter((key) => !declares(one, key)).length;
  return gained > lost || (gained === lost && winsTie);
}
