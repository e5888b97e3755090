// The member that reads a value must also write it. This file finds the members for which the writing tree may choose
// another member, so that their values need a note.
import { charge } from "../../ir/budget";
import { groupsOf } from "../../ir/groups";
import type { Notes, Tree } from "../../ir/normal/decision";
import { mayKeepLongIntegers } from "../../ir/normal/long-integers";
import { movesTag } from "../../ir/normal/mapping";
import { membersOf } from "../../ir/normal/members";
import { declaredKeys, requiredKeys } from "../../ir/normal/presence";
import type { Ranking } from "../../ir/normal/ranking";
import type { Field, RecordShape, Ruled, Shape } from "../../ir/normal/shape";
import type { Candidate, Side } from "../../ir/normal/sides";
import type { Survey } from "../../ir/normal/survey";
import type { BuiltInShape } from "../../ir/shape";
import type { Ranker } from "./ranking";
import { yieldingToCodecs } from "./trials";

export const NO_NOTES: Notes = { rankings: new Map(), receivers: new Set(), besideOpaque: [], optional: [] };

export function notesOf(union: Shape, trees: Record<Side, Tree>, rankers: Record<Side, Ranker>, survey: Survey): Notes {
  if (survey.isAsIs(union, "program")) return NO_NOTES;
  const [onWire, inProgram] = [trees.wire, trees.program].map(({ groups }) =>
    groups.flatMap(({ candidates }) => candidates),
  );
  const { rank, rivalsOf } = rankers.program;

  const ofMember = new Map(groupsOf(onWire, ({ index }) => index).map((group) => [group[0].index, group]));
  const rankOnWire = (pair: readonly Candidate[]): Ranking =>
    rankers.wire.rank([...new Set(pair.map(({ index }) => index))].flatMap((index) => ofMember.get(index) ?? []));

  /** Tells whether reading tries the rival first, and the rival would have taken any input whose value it can write. */
  function readsFirst(rival: Candidate, reader: Candidate): boolean {
    if (survey.unknownKeys !== "keep" || rival.member.checks || !isLeftAlone(rival.member, reader.member, survey))
      return false;
    const { order, scores } = rankOnWire([rival, reader]);
    return !scores && order[0].index === rival.index;
  }

  /** Tells whether `toJs` is sure to reproduce an input that `one` has read, whichever of the two members writes it. */
  function writeAlike(one: Candidate, other: Candidate): boolean {
    if (survey.isAsIs(one.member, "program") && survey.isAsIs(other.member, "program")) return true;
    if (one.member.kind === "codec" && other.member.kind === "codec") return one.member.codec === other.member.codec;
    // Writing runs no user checks, so it cannot know that a check made `other` refuse the input.
    if (survey.holdsChecks(other.member)) return false;
    // A reserved key that reading put in the stash is restored only by a member that reserves the same key.
    if (reservedBy(one).some((key) => !reservedBy(other).includes(key))) return false;
    const unshared = unsharedParts(one.member, other.member)?.filter((part) => !survey.isAsIs(part, "program"));
    // If a narrowed `bigint` refuses a long integer, the other member keeps it as a `bigint` under an undeclared key.
    const isNarrow = (part: BuiltInShape & Ruled): boolean => !!(part.rules ?? part.only) && mayKeepLongIntegers(part);
    if (!unshared?.every((part) => part.kind === "builtIn" && !isNarrow(part))) return false;
    // No other wire data can be mistaken for a built-in. If both sides rank alike, the member that read a built-in also
    // wins in writing.
    return unshared.length === 0 || areSameRule(rankOnWire([one, other]), rank([one, other]));
  }

  const mayBeMiswritten = (reader: Candidate): boolean =>
    rivalsOf(reader).some(
      (rival) => !writeAlike(reader, rival) && !lacksKeyOf(reader, rival, survey) && !readsFirst(rival, reader),
    );
  const rankings = new Map<number, Ranking>();
  for (const index of new Set(inProgram.filter(mayBeMiswritten).map((one) => one.index))) {
    // A codec has a candidate for each member of its type.
    const own = inProgram.filter((one) => one.index === index && rivalsOf(one).length > 0);
    rankings.set(index, rank([...new Set([...own, ...own.flatMap(rivalsOf)])]));
  }

  const recordsAmong = (candidates: readonly Candidate[]): RecordShape[] =>
    candidates.flatMap(({ shape }) => (shape.kind === "record" ? shape : []));
  return {
    rankings,
    receivers: new Set([...rankings.values()].flatMap(({ order }) => order.map(({ index }) => index))),
    besideOpaque: trees.program.rest.some(({ shape }) => shape.kind === "codec") ? recordsAmong(inProgram) : [],
    optional: recordsAmong(yieldingToCodecs(inProgram, trees.program, "program")),
  };
}

function reservedBy({ member }: Candidate): readonly string[] {
  return (member.kind === "record" && member.reserved) || [];
}

/**
 * Tells whether every value that `reader` produces lacks a key that the rival requires. `absent` lists the keys that
 * the input is known to lack.
 */
export function lacksKeyOf(
  reader: Candidate,
  rival: Candidate,
  survey: Survey,
  absent: readonly string[] = [],
): boolean {
  const record = reader.member;
  // A record without a required field reads an instance of a class, but does not accept that instance in writing.
  if (record.kind !== "record" || record.indexes.length > 0 || requiredKeys(record, "program").length === 0)
    return false;
  // An external case has different keys in the program than in its input.
  if (record.external) return false;
  const names = declaredKeys(record, "program");
  const staysOut = (key: string): boolean =>
    survey.unknownKeys !== "keep" || !!record.reserved?.includes(key) || absent.includes(key);
  return requiredKeys(rival.shape, "program").some((key) => !names.includes(key) && staysOut(key));
}

/**
 * Tells whether every field of `rival` is the same on both sides, and stays unchanged when `reader` reads the input.
 */
function isLeftAlone(rival: Shape, reader: Shape, survey: Survey): boolean {
  if (!hasOnlyFields(rival) || !hasOnlyFields(reader)) return false;
  const isPlain = (field: Field): boolean =>
    field.keys.every((key) => key === field.name) &&
    !(field.default || field.readsNull || field.isCallback || field.mayBeFunction || field.neededBeside) &&
    survey.isAsIs(field.shape, "wire") &&
    !survey.holdsRules(field.shape) &&
    membersOf(field.shape).every(({ kind }) => kind !== "catch");
  const touched = reader.fields.flatMap((field) => (isPlain(field) ? [] : [field.name, ...field.keys]));
  return (
    requiredKeys(reader, "program").length > 0 &&
    rival.fields.every((field) => isPlain(field) && ![...touched, ...(reader.reserved ?? [])].includes(field.name))
  );
}

/**
 * Returns the member shapes of the fields that only one of two records has. Returns `undefined` if a shared field
 * differs in its key or shape, if an unshared field is renamed, or if either shape is not a plain record.
 */
function unsharedParts(one: Shape, other: Shape): Shape[] | undefined {
  if (!hasOnlyFields(one) || !hasOnlyFields(other)) return undefined;
  const parts: Shape[] = [];
  charge(20 + (one.fields.length * other.fields.length) / 2);
  for (const [record, rival] of [
    [one, other],
    [other, one],
  ]) {
    for (const { name, keys, shape } of record.fields) {
      const twin = rival.fields.find((field) => field.name === name);
      if (twin ? twin.shape !== shape || twin.keys[0] !== keys[0] : keys.some((key) => key !== name)) return undefined;
      if (!twin) parts.push(...membersOf(shape));
    }
  }
  return parts;
}

/** Tells whether the ranking for reading an input and the ranking for writing its value always give the same order. */
function areSameRule(reading: Ranking, writing: Ranking): boolean {
  const ruleOf = ({ order, scores }: Ranking): string =>
    JSON.stringify(order.map(({ index }, at) => [index, scores?.[at].hasLiteral]));
  const hasGaps = [reading, writing].some(({ scores }) => scores?.some(({ gaps }) => gaps.length > 0));
  return !hasGaps && ruleOf(reading) === ruleOf(writing);
}

function hasOnlyFields(shape: Shape): shape is RecordShape {
  return shape.kind === "record" && shape.indexes.length === 0 && !movesTag(shape);
}
