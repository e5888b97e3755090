// What sends a member to the back of its rivals, though the input may fit it.
import { declaresAllKeys } from "../../../ir/normal/conversions";
import type { Stretch } from "../../../ir/normal/decision";
import { sharedPlaces, type Step } from "../../../ir/normal/places";
import type { Field, RecordShape, Shape } from "../../../ir/normal/shape";
import { alternativesOf, programFields } from "../../../ir/normal/sides";
import * as js from "../../code/js";
import type { Plan } from "../../plan/plan";
import type { Routine } from "../../routines/routine";
import { declaredKeys, isRecord } from "../../shapes/access";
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

/**
 * In the program: a key that the member would pass on unseen, or strip, and that a rival declares and converts. The
 * keys of the member itself are counted anyway, so they matter only `withTop`.
 */
export function blindSpots(member: Shape, rivals: readonly Shape[], withTop: boolean, plan: Plan): Handicap[] {
  const spots = new Map<string, { path: readonly Step[]; record: RecordShape; keys: Set<string>; isAnyKey: boolean }>();
  const matters = (shape: Shape): boolean => plan.unknownKeys === "strip" || !plan.isAsIs(shape, "program");
  for (const { path, own, other } of rivals
    .filter(matters)
    .flatMap((rival) => sharedPlaces(member, rival, "program"))) {
    if (path.length === 0 && !withTop) continue;
    const [records, twins] = [own, other].map(({ shape }) =>
      alternativesOf(shape, "program").flatMap((one) =>
        one.shape.kind === "record" || one.shape.kind === "unboxed" ? [one] : [],
      ),
    );
    // Among several records the union there chooses for itself.
    const record = records.length === 1 && records[0].shape.kind === "record" && records[0].shape;
    if (!record || declaresAllKeys(record)) continue;
    const spot = spots.get(JSON.stringify(path)) ?? { path, record, keys: new Set(), isAnyKey: false };
    const declared = new Set(declaredKeys(record, "program"));
    for (const { shape, member } of twins) {
      const twin = shape.kind === "unboxed" ? shape.box : (shape as RecordShape);
      const isConverted = (field: Field): boolean =>
        member.kind !== "record" || field.keys[0] !== field.name || matters(field.shape);
      for (const field of programFields(twin))
        if (!declared.has(field.name) && isConverted(field)) spot.keys.add(field.name);
      spot.isAnyKey ||= twin.indexes.some(({ value }) => matters(value));
    }
    if (spot.isAnyKey || spot.keys.size > 0) spots.set(JSON.stringify(path), spot);
  }
  return [...spots.values()].map(({ path, record, keys, isAnyKey }) => ({
    path,
    test: (found, routine) => {
      const noun = plan.nounOf(record);
      const has = isAnyKey
        ? routine.help("hasOtherKeys", found, routine.module.set(`${noun} names`, declaredKeys(record, "program")))
        : routine.help("hasSome", found, routine.module.list(`${noun} unseen`, [...keys]));
      return js.and(isRecord(found, routine), has);
    },
  }));
}

/** In the program: a value that breaks a rule of the member is rather a rival's, which would be read back. */
export function brokenRules(member: Shape, plan: Plan): Handicap[] {
  if (!plan.holdsRules(member) || !plan.isAsIs(member, "wire") || plan.cycleOf(member)) return [];
  return [{ path: [], test: (found, routine) => js.not(fits(member, "wire", found, routine)) }];
}

export function isHandicapped(handicaps: readonly Handicap[], routine: Routine): js.Expression {
  const found = routine.input;
  return js.or(
    ...handicaps.map(({ path, test }) =>
      routine.help("someAt", found, js.list(path.map(js.literal)), js.arrow([found], test(found, routine))),
    ),
  );
}
