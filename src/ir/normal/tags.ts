// Finds the places that two records or two tuples both declare, at any depth. Their tags are at such places.
import { charge } from "../budget";
import { changesKeys } from "./conversions";
import { extentOf, extentsMeet } from "./extent";
import { movesTag } from "./mapping";
import { unionOf } from "./members";
import { isNullish } from "./nullable";
import type { Named, Shape } from "./shape";
import { mayBeAbsent, openedMembers, slotsOf, type Slot } from "./sides";

/** What one of the two shapes declares at a shared place. */
export interface View {
  /** The shape's own wire keys for each step of the path to the place. */
  readonly path: readonly Slot["keys"][];
  /** The members of the type at the place, without `undefined`. */
  readonly members: readonly Shape[];
  readonly mayBeAbsent: boolean;
  /** Whether a value may hold something else there, because a union on the path has a member without that place. */
  readonly isLoose: boolean;
  /** The position of the path's last field or element in its record or tuple. */
  readonly position: number;
}

export type Meeting = readonly [View, View];

/**
 * Yields the places that both shapes declare, from the top down. A place is skipped if both have the same shape there,
 * or if either has a primitive without rules.
 */
export function* meetingsOf(one: Shape, other: Shape): Generator<Meeting> {
  const top = (shape: Shape): View => ({ path: [], members: [shape], mayBeAbsent: false, isLoose: false, position: 0 });
  const pending: Meeting[] = [[top(one), top(other)]];
  const entered = new Map<Shape, Set<Shape>>();
  for (const [left, right] of pending) {
    const [ownSlots, otherSlots] = [slotsByKey(left), slotsByKey(right)];
    charge(50);
    const isRenamed = [left, right].some(({ members }) =>
      members.some((member) => member.kind === "record" && changesKeys(member)),
    );
    for (const [key, slots] of ownSlots) {
      // Two fields with the same name but different wire keys are still the same place in the program.
      const twins = otherSlots.get(key) ?? (isRenamed ? namesakesOf(slots[0], right) : undefined);
      if (!twins || arePlain(slots) || arePlain(twins)) continue;
      if (slots.length + twins.length === 2 && slots[0].shape === twins[0].shape) continue;
      const meeting: Meeting = [
        { ...viewOf(left, slots), ...(otherSlots.has(key) ? {} : { isLoose: true }) },
        viewOf(right, twins),
      ];
      if (haveSameMembers(meeting)) continue;
      yield meeting;
      const known = entered.get(slots[0].shape) ?? new Set();
      if (!known.has(twins[0].shape) && meeting.every(({ members }) => members.some(hasSlots))) pending.push(meeting);
      entered.set(slots[0].shape, known.add(twins[0].shape));
    }
  }
}

/** Tells whether all the slots are primitives without rules, which neither are tags nor contain tags. */
function arePlain(slots: readonly Slot[]): boolean {
  return slots.every(({ shape }) => shape.kind === "primitive" && !shape.rules);
}

function haveSameMembers([{ members }, other]: Meeting): boolean {
  return members.length === other.members.length && members.every((member, index) => member === other.members[index]);
}

function hasSlots({ kind }: Shape): boolean {
  return kind === "record" || kind === "tuple";
}

type PlacedSlot = Slot & { readonly name?: string; readonly position: number };

function slotsByKey({ members }: View): Map<string | number, PlacedSlot[]> {
  const byKey = new Map<string | number, PlacedSlot[]>();
  for (const member of members.filter(hasSlots)) {
    for (const [position, { keys, shape, optional }] of slotsOf(member, "wire").entries()) {
      for (const key of keys) {
        charge(10);
        if (!byKey.has(key)) byKey.set(key, []);
        byKey.get(key)!.push({
          keys,
          shape,
          optional,
          position,
          name: member.kind === "record" && !movesTag(member) ? member.fields[position].name : undefined,
        });
      }
    }
  }
  return byKey;
}

function namesakesOf({ name, keys }: PlacedSlot, { members }: View): PlacedSlot[] | undefined {
  const fields = members.flatMap((member) => (member.kind === "record" && !movesTag(member) ? member.fields : []));
  const namesakes = fields.filter((field) => field.name === name && !field.keys.some((key) => keys.includes(key)));
  return namesakes.length === 0 ? undefined : namesakes.map((field) => ({ ...field, position: fields.indexOf(field) }));
}

function viewOf(holder: View, slots: readonly PlacedSlot[]): View {
  const members = new Set<Shape>();
  for (const shape of new Set(slots.map(({ shape }) => shape)))
    for (const each of openedMembers(shape)) members.add(each);
  charge(80 + 15 * slots.length + holder.members.length + holder.path.length);
  const holders = holder.members.filter((member) => !isNullish(member));
  return {
    path: [...holder.path, slots[0].keys],
    members: [...members].filter(({ kind }) => kind !== "undefined"),
    mayBeAbsent: holder.mayBeAbsent || holders.length < holder.members.length || slots.some(mayBeAbsent),
    isLoose: holder.isLoose || slots.length < holders.length,
    position: slots[0].position,
  };
}

/** Tells whether the shape is a template or a primitive with rules. As a tag, it accepts many values but not all. */
function isPattern({ kind, rules }: Shape): boolean {
  return kind === "template" || (kind === "primitive" && !!rules);
}

/** Returns an id that is equal for two tags that accept the same values. */
export function idOfNamed(named: Named): string {
  if (named.kind === "literal") return JSON.stringify([named.value, named.spellings]);
  return JSON.stringify([named.kind === "template" ? [named.texts, named.holes] : named.type, named.rules, 0]);
}

export function isTagLike({ members }: View): boolean {
  return (
    members.length > 0 &&
    members.every((member) => member.kind === "literal" || member.kind === "catch" || isPattern(member))
  );
}

/** Tells whether a value that fits both shapes must have the place, with a value there that fits both declarations. */
export function isBinding([one, other]: Meeting): boolean {
  return !one.isLoose && !other.isLoose && !(one.mayBeAbsent && other.mayBeAbsent);
}

/** Tells whether both shapes have a tag at the place, and no value fits both tags. */
export function tagsDiffer(meeting: Meeting): boolean {
  if (!meeting.every(isTagLike)) return false;
  const left = meeting.flatMap(({ members }) =>
    members.flatMap((member) => (member.kind === "catch" && member.except) || []),
  );
  const isLeft = (member: Shape): boolean =>
    isPattern(member) && left.some((one) => idOfNamed(one) === idOfNamed(member as Named));
  const hasPatterns = meeting.every(({ members }) => members.some(isPattern));
  const [one, other] = meeting.map(({ members }) =>
    extentOf(
      unionOf(
        members.filter((member) => hasPatterns || !isLeft(member)),
        members[0],
      ),
      "wire",
    ),
  );
  return !extentsMeet(one, other);
}
