// How close an input is to one member of a union, beside the others.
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

/** Past this many, members are told apart by their keys alone. */
const MOST_COMPARED = 12;

export function isDictionary(shape: Shape): boolean {
  return shape.kind === "record" ? shape.indexes.length > 0 : shape.kind === "map" && !shape.pair;
}

/**
 * The score of members among which is a dictionary. That says nothing of its keys, so it is as close as any member.
 * A catch-all of keys gets `otherwise` for an input with the key of a sibling, which is then that sibling's to explain.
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

/** How many keys the input has that one of `own` declares, and none of `others`. */
export function keysScore(own: readonly Candidate[], others: readonly Candidate[], routine: Routine): js.Expression {
  const theirs = new Set(others.flatMap(keysOf));
  return countOf(
    [...new Set(own.flatMap(keysOf))].filter((key) => !theirs.has(key)),
    routine,
  );
}

/** Whether the input has, at any depth, a tag of `own` that sets it apart from another member. */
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

/** Failing a tag, two open enums tell the members apart by the values that they know. */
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
