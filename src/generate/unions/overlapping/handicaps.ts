// What sends a member to the back of its rivals, though the input may fit it.
import { declaresAllKeys } from "../../../ir/normal/conversions";
import type { Stretch } from "../../../ir/normal/decision";
import { areDisjoint } from "../../../ir/normal/extent";
import { programFields } from "../../../ir/normal/mapping";
import { membersOf } from "../../../ir/normal/members";
import { sharedPlaces, type Step } from "../../../ir/normal/places";
import type { Field, RecordShape, Shape } from "../../../ir/normal/shape";
import { candidatesOf, mayBeAbsent, slotsOf } from "../../../ir/normal/sides";
import * as js from "../../code/js";
import type { Plan } from "../../plan/plan";
import type { Routine } from "../../routines/routine";
import { declaredKeys, isInherited, isInstance, isRecord } from "../../shapes/access";
import { fits } from "../../shapes/fits";

export interface Handicap {
  readonly path: readonly Step[];
  readonly test: (found: js.Expression, routine: Routine) => js.Expression;
}

/** On the wire: a reading that is a stretch. */
export function stretchHandicaps(stretches: readonly Stretch[]): Handicap[] {
  return stretches.map(({ path, kind }) => ({
    path,
    test: (found) => (kind === "null" ? js.is(found, null) : js.isType(found, kind)),
  }));
}

interface BlindSpot {
  readonly path: readonly Step[];
  /** The first of the member's records at that place, which names its constants. */
  readonly record: RecordShape;
  readonly declared: ReadonlySet<string | number>;
  readonly keys: Set<string>;
  isAnyKey: boolean;
}

/**
 * In the program: a key that the member would pass on unseen, strip or refuse, and that a rival declares and converts. The
 * keys of the member itself are counted anyway, so they matter only `withTop`.
 */
export function blindSpots(member: Shape, rivals: readonly Shape[], withTop: boolean, plan: Plan): Handicap[] {
  const spots = new Map<string, BlindSpot>();
  const matters = (shape: Shape): boolean => plan.unknownKeys !== "keep" || !plan.isAsIs(shape, "program");
  for (const { path, own, other } of rivals
    .filter((rival) => matters(rival) || matters(member))
    .flatMap((rival) => sharedPlaces(member, rival, "program"))) {
    if (path.length === 0 && !withTop) continue;
    const [records, twins] = [own, other].map(({ shape }) =>
      candidatesOf(shape, "program").flatMap((one) =>
        one.shape.kind === "record" || one.shape.kind === "unboxed" ? [one] : [],
      ),
    );
    // Of several records there, the union chooses one for itself, so only what none of them declares is unseen.
    const closed = records.flatMap(({ shape }) => (shape.kind === "record" && !declaresAllKeys(shape) ? [shape] : []));
    if (closed.length === 0 || closed.length < records.length) continue;
    const declared = new Set(closed.flatMap((record) => declaredKeys(record, "program")));
    const spot = spots.get(JSON.stringify(path)) ?? {
      path,
      record: closed[0],
      declared,
      keys: new Set(),
      isAnyKey: false,
    };
    // An undeclared key by the wire's name of a field would be dropped.
    const taken = new Set(closed.flatMap((record) => declaredKeys(record, "wire")));
    for (const { shape, member } of twins) {
      if (closed.every((record) => areDisjoint(record, shape, "program"))) continue;
      const twin = shape.kind === "unboxed" ? shape.box : (shape as RecordShape);
      const isConverted = (field: Field): boolean =>
        member.kind !== "record" || field.keys[0] !== field.name || matters(field.shape) || taken.has(field.name);
      for (const field of programFields(twin))
        if (!declared.has(field.name) && isConverted(field)) spot.keys.add(field.name);
      spot.isAnyKey ||= twin.indexes.some(({ value }) => matters(value));
    }
    if (spot.isAnyKey || spot.keys.size > 0) spots.set(JSON.stringify(path), spot);
  }
  return [...spots.values()].map(({ path, record, declared, keys, isAnyKey }) => ({
    path,
    test: (found, routine) => {
      const noun = plan.nounOf(record);
      const has = isAnyKey
        ? routine.help("hasOtherKeys", found, routine.module.set(`${noun} names`, [...declared]))
        : routine.help("hasSome", found, routine.module.list(`${noun} unseen`, [...keys]));
      return js.and(isRecord(found, routine), has);
    },
  }));
}

/** In the program: an entry under the wire key of one of the member's fields, which it could not write. */
export function displacedEntries(member: Shape, plan: Plan): Handicap[] {
  if (member.kind !== "record" || member.indexes.length === 0) return [];
  const names = new Set(declaredKeys(member, "program"));
  const taken = declaredKeys(member, "wire").filter((key) => !names.has(key));
  const test: Handicap["test"] = (found, routine) =>
    routine.help("hasSome", found, routine.module.list(`${plan.nounOf(member)} taken`, taken));
  return taken.length === 0 ? [] : [{ path: [], test }];
}

/** In the program: a value that JSON cannot hold, where the member would pass it on and a rival would convert it. */
export function lostValues(member: Shape, rivals: readonly Shape[], plan: Plan): Handicap[] {
  const handicaps = new Map<string, Handicap>();
  for (const rival of rivals.filter((one) => !plan.isAsIs(one, "program"))) {
    for (const { path, own, other } of sharedPlaces(member, rival, "program")) {
      if (path.length === 0) continue;
      for (const name of membersOf(other.shape).flatMap(builtInOf)) {
        if (!passesOn(membersOf(own.shape), name)) continue;
        const test: Handicap["test"] = (found, routine) =>
          name === "bigint" ? js.isType(found, name) : isInstance(found, name, routine);
        handicaps.set(JSON.stringify([path, name]), { path, test });
      }
    }
  }
  return [...handicaps.values()];
}

/** Whether one of `members` takes that built-in for something else: for anything, or for a record such as `{ size: number }`. */
function passesOn(members: readonly Shape[], builtIn: string): boolean {
  if (members.some(({ kind }) => ["unknown", "any", "object", "nonNullish"].includes(kind))) return true;
  if (builtIn === "bigint" || members.flatMap(builtInOf).includes(builtIn)) return false;
  const { prototype } = Reflect.get(globalThis, builtIn) as { prototype: object };
  return members.some(
    (one) =>
      one.kind === "record" && slotsOf(one, "program").every((slot) => mayBeAbsent(slot) || slot.keys[0] in prototype),
  );
}

function builtInOf(shape: Shape): string[] {
  const names: Partial<Record<Shape["kind"], string>> = { set: "Set", map: "Map" };
  const name = shape.kind === "builtIn" ? shape.type : names[shape.kind];
  return name ? [name] : [];
}

/** In the program: a value that breaks a rule of the member is rather a rival's, which would be read back. */
export function brokenRules(member: Shape, plan: Plan): Handicap[] {
  const isTestable = (shape: Shape): boolean =>
    plan.holdsRules(shape) && plan.isAsIs(shape, "wire") && !plan.cycleOf(shape);
  if (isTestable(member)) return [{ path: [], test: (found, routine) => js.not(fits(member, "wire", found, routine)) }];
  const fields = member.kind === "record" && !member.label ? member.fields : [];
  return fields
    .filter(({ name, shape }) => isTestable(shape) && !isInherited(name))
    .map(({ name, shape }) => ({
      path: [name],
      test: (found, routine) => js.and(js.not(js.is(found, undefined)), js.not(fits(shape, "wire", found, routine))),
    }));
}

export function isHandicapped(handicaps: readonly Handicap[], routine: Routine): js.Expression {
  const found = routine.input;
  return js.or(
    ...handicaps.map(({ path, test }) =>
      routine.help("someAt", found, js.list(path.map(js.literal)), js.arrow([found], test(found, routine))),
    ),
  );
}
