// An unknown value keeps its wire spelling in the program, where it must not equal a known member's name. In
// `As<"Kiwi", "kiwi"> | Catch<string>`, the unknown input `"Kiwi"` would look like the known member.
import { at } from "../../diagnostics/diagnostic";
import * as problems from "../../diagnostics/check-problems";
import { areDisjoint, extentOf } from "../../ir/normal/extent";
import { isExternal, isNamedCatch } from "../../ir/normal/mapping";
import { isCatch, isOpenEnd, literalsOf, membersOf } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import { literalsAt, slotsOf, type Slot } from "../../ir/normal/sides";
import type { Literal } from "../../ir/shape";
import { sparedCatchesIn } from "./added-catches";
import { mayHold } from "./overlap";
import { forUnions } from "./requirement";

export const catchCollision = forUnions((union, form) => {
  const renamed = literalsOf(union).filter(({ value, spellings }) => !spellings.includes(value));
  if (renamed.length === 0) return [];
  const spelled = extentOf(union, "wire").exact;
  const wide = membersOf(union).filter(({ kind }) => kind !== "literal");
  const takes = (member: Shape, value: Literal): boolean =>
    mayHold(member, value) && !(sparedCatchesIn(form)(member) && competesWith(member, value));
  const exposed = renamed.filter(({ value }) => !spelled.has(value) && wide.some((member) => takes(member, value)));
  return exposed
    .slice(0, 1)
    .map(({ origin, value, spellings }) =>
      at(origin, problems.catchCollision(value, spellings[0], exposed.length - 1), union),
    );
});

export const catchCollisionInTags = forUnions((union, form) => {
  const isSpared = sparedCatchesIn(form);
  const cases = membersOf(union);
  // An enum that `Open` has opened no longer tells cases apart, so a `Catch` may have to exclude more tags. That is not
  // reported. The `Catch` refuses the colliding name at run time instead.
  const isOpened = (): boolean =>
    cases.some((one) => slotsOf(one, "program").some(({ shape }) => membersOf(shape).some(isSpared)));
  return cases.flatMap((member) =>
    slotsOf(member, "program").flatMap((slot) => {
      const wide = isNamedCatch(member) ? [] : membersOf(slot.shape).filter((one) => isOpenEnd(one) && !isSpared(one));
      if (wide.length === 0) return [];
      const siblings = cases.filter((other) => other !== member && mayPassFor(member, other, slot));
      const spelled = new Set([member, ...siblings].flatMap((other) => spellingsAt(other, slot, member)));
      const exposed = siblings
        .flatMap((other) => literalsAt(other, slot.keys[0]))
        .find(
          ({ value }) => !spelled.has(value) && wide.some((one) => mayHold(one, value) && competesWith(one, value)),
        );
      if (!exposed || (wide.every(({ kind }) => kind === "catch") && isOpened())) return [];
      return [at(exposed.origin, problems.catchCollision(exposed.value, exposed.spellings[0], 0), member)];
    }),
  );
});

function mayPassFor(member: Shape, other: Shape, { shape, keys }: Slot): boolean {
  return other.kind === member.kind && (isCatch(shape) || !areDisjoint(member, other, "program", keys[0]));
}

/**
 * Tells whether `wide` competes with the literal `value`. A `Catch` that does not exclude the literal does not compete,
 * because another tag tells the two cases apart.
 */
function competesWith(wide: Shape, value: Literal): boolean {
  return wide.kind !== "catch" || !!wide.except?.some((named) => named.kind === "literal" && named.value === value);
}

/**
 * Returns the wire spellings of the literals that `member` has in the slot. The label of a named catch-all has no wire
 * spelling. The label of an external case is spelled only as a key, so it counts only against an external `catchAll`.
 */
function spellingsAt(member: Shape, slot: Slot, catchAll: Shape): unknown[] {
  const isLabel = member.kind === "record" && member.label?.name === slot.keys[0];
  const isKey = isExternal(member) && isExternal(catchAll) && !isNamedCatch(member);
  return isLabel && !isKey ? [] : literalsAt(member, slot.keys[0]).flatMap(({ spellings }) => spellings);
}
