// Of several records that fit, one with a literal where a rival is wide wins, then the one that declares most of the
// input's keys, then the first. A key that holds `undefined` counts for nobody.
import { declaresAllKeys } from "../../../ir/normal/conversions";
import { areDisjoint, slotExtents } from "../../../ir/normal/extent";
import { isAnything, membersOf } from "../../../ir/normal/members";
import { partsOf } from "../../../ir/normal/parts";
import type { RecordShape, Shape } from "../../../ir/normal/shape";
import { containerOf, slotsOf, type Candidate, type Side, type Slot } from "../../../ir/normal/sides";
import * as js from "../../code/js";
import type { Routine } from "../../routines/routine";
import { nullableKeysOf } from "../../shapes/absence";
import { isFieldKey, valueAt } from "../../shapes/access";
import { isAlwaysPresent } from "../../shapes/convert";
import { takesKey } from "../../shapes/entries";
import { hasOnlyForeignKeys } from "../../shapes/fits";
import {
  blindSpots,
  brokenRules,
  displacedEntries,
  isHandicapped,
  lostValues,
  stretchHandicaps,
  type Handicap,
} from "./handicaps";

/** More than any record declares. */
const LITERAL_BONUS = 1e9;

/** More than any score. */
const HANDICAP = 2e9;

/** How far into a member its parts are weighed. */
const MOST_LEVELS = 3;

/** With more rivals than this, no one member is the usual one. */
const MOST_RULED_OUT = 3;

interface Standing {
  readonly candidate: Candidate;
  readonly isLiteral: boolean;
  readonly declaresAll: boolean;
  readonly handicaps: readonly Handicap[];
  readonly keys: ReadonlySet<string | number>;
  /** The keys that every input which fits has. */
  readonly sure: ReadonlySet<string | number>;
  /** The keys that do not count where they hold `null`, since the member reads that as absent. */
  readonly dropped: readonly string[];
}

export interface Ranking {
  readonly order: readonly Candidate[];
  /** Where the order depends on the input: a score for each of `order`. */
  readonly scores?: (routine: Routine) => js.Expression;
  /** An input that has none of the keys can fit only this one, and needs no scores. */
  readonly plainest?: { readonly candidate: Candidate; readonly without: readonly (string | number)[] };
}

export function rank(union: Shape, candidates: readonly Candidate[], side: Side, routine: Routine): Ranking {
  // Of the whole union, so that any few of its members rank among themselves as they do among all.
  const hasCodec = side === "program" && candidates.length > 1 && holdsCodec(union);
  const weights = new Map(candidates.map((one) => [one, hasCodec ? weightOf(one.shape) : 0]));
  const declared = candidates.toSorted(
    (one, other) => weights.get(other)! - weights.get(one)! || one.index - other.index,
  );
  const apart = declared.map((candidate) => standingOf(union, candidate, side, routine));
  const standings = side === "wire" ? apart : apart.map((one) => behindHandicapped(one, apart));
  const left = [...standings];
  const order: Candidate[] = [];
  while (left.length > 0) {
    const next = left.findIndex((one, position) =>
      left.every((other, at) => at === position || outranks(one, other, position < at, side)),
    );
    if (next < 0)
      return {
        order: declared,
        scores: (inner) => js.list(standings.map((one) => handicapped(one, scoreOf(one, side, inner), inner))),
        plainest: plainestOf(standings),
      };
    order.push(left.splice(next, 1)[0].candidate);
  }
  return { order };
}

function plainestOf(standings: readonly Standing[]): Ranking["plainest"] {
  for (const one of standings.length <= MOST_RULED_OUT + 1 ? standings : []) {
    const others = standings.filter((other) => other !== one);
    const without = others.flatMap(({ sure }) => [...sure].filter((key) => !one.keys.has(key)).slice(0, 1));
    if (without.length === others.length) return { candidate: one.candidate, without };
  }
  return undefined;
}

function holdsCodec(shape: Shape, levels = MOST_LEVELS): boolean {
  return membersOf(shape).some(
    (member) => member.kind === "codec" || (levels > 0 && partsOf(member).some((part) => holdsCodec(part, levels - 1))),
  );
}

/**
 * How much a member asks of a value. Beside a codec, the one that asks most is tried first, since a value may have
 * more than a type declares. Anything may be an opaque codec's value, so a member with one is the last guess.
 */
function weightOf(shape: Shape, levels = MOST_LEVELS): number {
  switch (shape.kind) {
    case "codec":
      return shape.replaces ? weightOf(shape.replaces, levels) : -1e6;
    case "builtIn":
      return shape.type === "bigint" ? 1 : 1e3;
    case "instance":
      return 1e3;
    case "union": {
      const weights = shape.members.map((member) => weightOf(member, levels));
      return weights.find((weight) => weight < 0) ?? weights.reduce((most, weight) => Math.max(most, weight), 0);
    }
    default:
      return levels === 0
        ? 1
        : partsOf(shape).reduce((sum, part) => sum + weightOf(part, levels - 1), Number(!isAnything(shape)));
  }
}

function standingOf(union: Shape, candidate: Candidate, side: Side, routine: Routine): Standing {
  const { shape, index } = candidate;
  const isThis = (one: Candidate): boolean => one.shape === shape && one.index === index;
  const rivals = routine.plan
    .rivalsOf(union, side, index)
    .flatMap((pair) => (pair.some(isThis) ? pair.filter((one) => !isThis(one)) : []));
  const isLiteral = [...slotExtents(shape, side)].some(([key, { exact, kinds }]) => {
    if (kinds.size > 0 || exact.has(undefined) || (exact.has(true) && exact.has(false))) return false;
    return rivals.some((rival) => slotExtents(rival.shape, side).get(key)?.kinds.size);
  });
  const others = rivals.map((rival) => rival.member);
  const slots = containerOf(shape, side) === "record" ? slotsOf(shape, side) : [];
  const isSure = (slot: Slot): boolean => slot.keys.length === 1 && isAlwaysPresent(slot);
  return {
    candidate,
    // Where undeclared keys are refused, a value that has some is the rival's.
    isLiteral: isLiteral && (side === "wire" || routine.plan.unknownKeys !== "reject"),
    handicaps:
      side === "wire"
        ? stretchHandicaps(routine.plan.stretchesOf(union, side, candidate))
        : [
            ...blindSpots(shape, others, isLiteral, routine.plan),
            ...displacedEntries(shape, routine.plan),
            ...lostValues(shape, others, routine.plan),
            ...brokenRules(shape, routine.plan),
          ],
    declaresAll: shape.kind === "record" ? declaresAllKeys(shape) : shape.kind === "map" && !shape.pair,
    keys: new Set(slots.flatMap(({ keys }) => keys)),
    sure: new Set(slots.filter(isSure).flatMap(({ keys }) => keys)),
    dropped: side === "wire" && shape.kind === "record" ? nullableKeysOf(shape) : [],
  };
}

/** A record of optional fields fits any object. Without a key of its own it must not pass a rival that was sent back. */
function behindHandicapped(one: Standing, all: readonly Standing[]): Standing {
  const { shape } = one.candidate;
  if (shape.kind !== "record" || shape.indexes.length > 0 || one.sure.size > 0) return one;
  const theirs = new Set(all.flatMap(({ handicaps, keys }) => (handicaps.length > 0 ? [...keys] : [])));
  const foreign = [...theirs].filter((key) => !one.keys.has(key));
  if (foreign.length === 0) return one;
  const test: Handicap["test"] = (found, routine) => hasOnlyForeignKeys(shape, foreign, "program", found, routine);
  return { ...one, handicaps: [...one.handicaps, { path: [], test }] };
}

/** Whether `one` wins on every input that both fit. */
function outranks(one: Standing, other: Standing, isEarlier: boolean, side: Side): boolean {
  if (areDisjoint(one.candidate.shape, other.candidate.shape, side)) return true;
  if (one.handicaps.length > 0 || one.dropped.some((key) => other.keys.has(key) && !other.dropped.includes(key)))
    return false;
  if (one.isLiteral !== other.isLiteral) return one.isLiteral;
  if (other.declaresAll || hasSomeEntries(other.candidate)) return one.declaresAll && isEarlier;
  const gained = [...one.sure].filter((key) => !other.keys.has(key)).length;
  const lost = one.declaresAll ? 0 : [...other.keys].filter((key) => !one.keys.has(key)).length;
  return gained > lost || (gained === lost && isEarlier);
}

function handicapped({ handicaps }: Standing, score: js.Expression, routine: Routine): js.Expression {
  if (handicaps.length === 0) return score;
  return js.binary(score, "-", js.choose(isHandicapped(handicaps, routine), js.literal(HANDICAP), js.literal(0)));
}

function scoreOf(
  { candidate, isLiteral, declaresAll, keys, sure, dropped }: Standing,
  side: Side,
  routine: Routine,
): js.Expression {
  const base = (isLiteral ? LITERAL_BONUS : 0) + (declaresAll ? 0 : sure.size);
  const unsure = [...keys].filter((key) => !sure.has(key));
  const entries = hasSomeEntries(candidate) ? [entryCount(candidate.shape as RecordShape, side, routine)] : [];
  const sum = (...counts: js.Expression[]): js.Expression =>
    [...(base === 0 && counts.length > 0 ? [] : [js.literal(base)]), ...counts].reduce((left, right) =>
      js.binary(left, "+", right),
    );
  if (!declaresAll && unsure.length === 0) return sum(...entries);
  const noun = routine.plan.nounOf(candidate.shape);
  const seen =
    dropped.length > 0
      ? routine.help("withoutNulls", routine.input, routine.module.list(`${noun} absent`, dropped))
      : routine.input;
  const found = declaresAll
    ? routine.help("countDefined", seen)
    : routine.help("countDefined", seen, routine.module.list(`${noun} optional`, unsure));
  return sum(found, ...entries);
}

/** Whether it has index signatures that take some keys and not all. */
function hasSomeEntries({ shape }: Candidate): boolean {
  return shape.kind === "record" && shape.indexes.length > 0 && !declaresAllKeys(shape);
}

function entryCount(record: RecordShape, side: Side, routine: Routine): js.Expression {
  const key = routine.local("key");
  const isEntry = js.and(
    js.not(js.is(js.get(routine.input, key), undefined)),
    js.not(isFieldKey(record, side, key, routine.input, routine)),
    js.or(...record.indexes.map((index) => takesKey(index, key, routine))),
  );
  return js.get(
    js.method(routine.builtin("Object", "keys", routine.input), "filter", js.arrow([key], isEntry)),
    "length",
  );
}

type Attempt = (candidate: Candidate) => js.Expression;

/** The result of the best candidate that has one. `attempt` gives `undefined` for one that does not fit. */
export function firstResult({ order, scores }: Ranking, attempt: Attempt, routine: Routine): js.Expression {
  const attempts = order.map(attempt);
  if (!scores) return js.firstDefined(attempts);
  return routine.help("bestFit", scores(routine), js.list(attempts.map((one) => js.arrow([], one))));
}

/** `ranked` is the first result, which a plain input does without. */
export function unlessPlain(
  { plainest }: Ranking,
  attempt: Attempt,
  ranked: js.Expression,
  routine: Routine,
): js.Expression {
  if (!plainest) return ranked;
  const isPlain = js.and(...plainest.without.map((key) => js.is(valueAt([key], routine), undefined)));
  return js.choose(isPlain, attempt(plainest.candidate), ranked);
}
