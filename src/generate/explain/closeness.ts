// Scores how close a refused input is to each member of a union. The issues come from the closest member.
import * as t from "@babel/types";
import { membersOf } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import { openedMembers, type Candidate } from "../../ir/normal/sides";
import { meetingsOf, tagsDiffer, type Meeting, type View } from "../../ir/normal/tags";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { hasSome, valueAt } from "../shapes/access";
import { fits } from "../shapes/fits";
import { isOneOf } from "../shapes/scalars";

/** With more members than this, they are scored by their keys alone, and not by their tags. */
const MOST_COMPARED = 12;

export function isDictionary(shape: Shape): boolean {
  return shape.kind === "record" ? shape.indexes.length > 0 : shape.kind === "map" && !shape.pair;
}

/**
 * Builds the score for members that may include a dictionary. A dictionary declares no keys to count, so it scores
 * `NaN`, which ties with any score. The score is `otherwise` if there is no dictionary. It is also `otherwise` if the
 * input has a sibling's key that `Record<Catch<string>, V>` rejects, so that the sibling reports the issues.
 */
export function dictionaryScore(
  members: readonly Candidate[],
  otherwise: js.Expression,
  routine: Routine,
): js.Expression {
  const areRuledOut = members
    .filter(({ shape }) => isDictionary(shape))
    .map(({ shape }) => hasSome((shape.kind === "record" && shape.siblingKeys?.wire) || [], "sibling keys", routine));
  return js.choose(js.and(...areRuledOut), otherwise, js.literal(NaN));
}

export function keysOf({ shape }: Candidate): string[] {
  return shape.kind === "record"
    ? shape.fields.flatMap((field) => (membersOf(field.shape).length === 0 ? [] : field.keys))
    : [];
}

export function keysSharedBy([first, ...others]: readonly Candidate[]): Set<string> {
  const shared = new Set(keysOf(first));
  for (const other of others) {
    if (shared.size === 0) break;
    const keys = new Set(keysOf(other));
    for (const key of shared) if (!keys.has(key)) shared.delete(key);
  }
  return shared;
}

export function countOf(keys: readonly string[], routine: Routine): js.Expression {
  return keys.length === 0 ? js.literal(0) : routine.help("countDefined", routine.input, js.list(keys.map(js.literal)));
}

/** Builds a count of the input's keys that some member of `own` declares and no member of `others` declares. */
export function keysScore(own: readonly Candidate[], others: readonly Candidate[], routine: Routine): js.Expression {
  const theirs = new Set(others.flatMap(keysOf));
  return countOf(
    [...new Set(own.flatMap(keysOf))].filter((key) => !theirs.has(key)),
    routine,
  );
}

/** Builds a test that the input has the tags that set `own` apart from the other members. A tag may be nested. */
export function hasOwnTag(own: Candidate, all: readonly Candidate[], routine: Routine): js.Expression {
  const isCodec = own.shape.kind === "codec";
  if (all.length > MOST_COMPARED && !isCodec) return js.FALSE;
  const others = all.flatMap((other) => (other === own ? [] : openedMembers(other.shape)));
  const tests = openedMembers(own.shape).flatMap((shape) => {
    const tags = new Map<string, View>();
    for (const other of others) {
      const meeting = firstTagBetween(shape, other);
      if (meeting) tags.set(String(meeting[0].path), meeting[0]);
    }
    return tags.size === 0 ? [] : [js.and(...[...tags.values()].map((view) => fitsView(view, routine)))];
  });
  return js.or(...tests);
}

/**
 * Finds the first tag that tells two members apart, at most three keys deep. If there is none, two open enums whose
 * known values differ serve as the tag.
 */
function firstTagBetween(one: Shape, other: Shape): Meeting | undefined {
  const known = (view: View): View => ({ ...view, members: view.members.filter(({ kind }) => kind !== "catch") });
  let open: Meeting | undefined;
  for (const meeting of meetingsOf(one, other)) {
    if (meeting[0].path.length > 3) break;
    if (tagsDiffer(meeting)) return meeting;
    const closed: Meeting = [known(meeting[0]), known(meeting[1])];
    open ??= tagsDiffer(closed) ? closed : undefined;
  }
  return open;
}

function fitsView({ path: [keys, ...path], members }: View, routine: Routine): js.Expression {
  const value = path.reduce<js.Expression>(
    (holder, [key]) => t.optionalMemberExpression(holder, js.literal(key), true, true),
    valueAt(keys, routine),
  );
  const values = members.flatMap((member) => (member.kind === "literal" ? member.spellings : []));
  const wide = members.filter(({ kind }) => kind !== "literal");
  return js.or(isOneOf(value, values, "tags", routine), ...wide.map((shape) => fits(shape, "wire", value, routine)));
}
