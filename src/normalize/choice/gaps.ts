// Finds the gaps of a member: the parts of a value that the member accepts but does not account for, while a rival
// does.
import { charge } from "../../ir/budget";
import { builtInOf, type BuiltIn } from "../../ir/built-ins";
import { isInFamily } from "../../ir/families";
import { groupsOf } from "../../ir/groups";
import { declaresAllKeys, reservedNames, takesKey } from "../../ir/normal/conversions";
import { areDisjoint, kindsOf } from "../../ir/normal/extent";
import { mayKeepLongIntegers, roundsLongIntegers, wantsLongIntegers } from "../../ir/normal/long-integers";
import { programFields, programRecordOf } from "../../ir/normal/mapping";
import { isAnything, membersOf } from "../../ir/normal/members";
import { declaredKeys, isInherited } from "../../ir/normal/presence";
import type { Gap, GapPart } from "../../ir/normal/ranking";
import type { Field, Shape } from "../../ir/normal/shape";
import {
  candidateShapesOf,
  candidatesOf,
  mayBeAbsent,
  slotsOf,
  type Candidate,
  type Side,
} from "../../ir/normal/sides";
import type { Survey } from "../../ir/normal/survey";
import { placeFinder, type SharedPlace, type Spot } from "./places";

/**
 * Returns the gaps of `shape` against its rivals. Undeclared top-level keys already lower the score, so they are gaps
 * only if `withTop` is set. It is set if the shape has a literal, which would outweigh the count of keys.
 */
export type GapFinder = (shape: Shape, rivals: readonly Candidate[], withTop: boolean) => Gap[];

export function gapFinder(side: Side, survey: Survey): GapFinder {
  // If neither of two members converts anything at a place, neither handles that place better than the other.
  const matters = (own: Spot, other: Spot): boolean =>
    side === "wire"
      ? own.readsNull || !survey.isAsIs(own.shape, side)
      : mattersInWriting(own.shape, survey) || mattersInWriting(other.shape, survey);
  const sharedPlaces = placeFinder(side, matters);

  function partsAt(place: SharedPlace, withTop: boolean): GapPart[] {
    if (side === "wire")
      return survey.hasJson ? lenientReadings(place).concat(roundings(place)) : lenientReadings(place);
    const [own, other] = [place.own.shape, place.other.shape];
    if (place.path.length === 0) return withTop ? undeclaredKeys(own, other, survey) : [];
    return undeclaredKeys(own, other, survey).concat(unconvertedBuiltIns(own, other));
  }

  return (shape, rivals, withTop) => {
    const gaps: Gap[] = [];
    for (const rival of rivals) {
      for (const place of sharedPlaces(shape, side === "wire" ? rival.shape : rival.member))
        for (const part of partsAt(place, withTop)) gaps.push({ path: place.path, part });
    }
    if (!withTop && survey.unknownKeys === "keep") gaps.push(...displacedEntries(shape, rivals, side));
    return merged(side === "wire" ? gaps : [...gaps, ...unwritableParts(shape, survey)]);
  };
}

/** Merges the gaps, so that there is one for each place and kind of part. */
function merged(gaps: readonly Gap[]): Gap[] {
  charge(100 * gaps.length);
  const idOf = ({ path, part }: Gap): string => JSON.stringify([path, part.kind, part.kind === "value" && part.type]);
  return groupsOf(gaps, idOf).map(([first, ...later]) => {
    if (first.part.kind !== "keys" || later.length === 0) return first;
    const keys = [first, ...later].flatMap(({ part }) => (part.kind === "keys" ? part.keys : []));
    return { path: first.path, part: { kind: "keys", keys: [...new Set(keys)] } };
  });
}

/**
 * Finds a number that would be read as a `bigint`, or a `null` that would be read as `undefined`, where the rival
 * accepts the value unchanged. Under `bigints: "number"`, a number is a gap only if the rival's number is not a
 * catch-all, and the rival declares all of this member's keys.
 */
function lenientReadings(place: SharedPlace): GapPart[] {
  const { own, other } = place;
  const takesAsItIs = (shape: Shape, type: "number" | "null"): boolean =>
    candidatesOf(shape, "wire").some(({ shape: one }) =>
      one.kind === "literal"
        ? one.spellings.some((value) => (value === null ? "null" : typeof value) === type)
        : one.kind !== "builtIn" && one.kind !== "codec" && kindsOf(one, "wire").includes(type),
    );
  const isNumber = (one: Shape): boolean =>
    (one.kind === "literal" || (one.kind === "primitive" && !one.isCatchAll)) && takesAsItIs(one, "number");
  const givesWay = ({ readsNumbers, writesNumbers }: BuiltIn): boolean =>
    writesNumbers ? candidateShapesOf(other.shape, "wire").some(isNumber) && declaresAllAround(place) : !!readsNumbers;
  const convertsNumber =
    candidateShapesOf(own.shape, "wire").some((shape) => shape.kind === "builtIn" && givesWay(builtInOf(shape))) &&
    !takesAsItIs(own.shape, "number");
  return (["number", "null"] as const)
    .filter((type) => (type === "null" ? own.readsNull : convertsNumber) && takesAsItIs(other.shape, type))
    .map((type) => ({ kind: "value", type }));
}

/** Tells whether the rival declares every key of the records that contain the place. */
function declaresAllAround({ parent }: SharedPlace): boolean {
  if (!parent) return true;
  const [ours, theirs] = [parent.own, parent.other].map(({ shape }) => candidateShapesOf(shape, "wire"));
  const declares = (rival: Shape, key: string): boolean =>
    (rival.kind === "record" && declaresAllKeys(rival)) || declaredKeys(rival, "wire").includes(key);
  const isDeclared = (own: Shape): boolean =>
    theirs.some((rival) => declaredKeys(own, "wire").every((key) => declares(rival, key)));
  return ours.every(isDeclared) && declaresAllAround(parent);
}

/** Finds a long integer in JSON text that a `number` would round, where the rival has a `bigint` or a codec for it. */
function roundings({ own, other }: SharedPlace): GapPart[] {
  const [ours, theirs] = [own, other].map(({ shape }) => candidateShapesOf(shape, "wire"));
  const matters = ours.some(roundsLongIntegers) && theirs.some(wantsLongIntegers);
  return matters ? [{ kind: "rounded", keepers: ours.filter(mayKeepLongIntegers) }] : [];
}

/**
 * Finds the keys that a renamed field displaces, and that a rival dictionary of `unknown` would keep. For example,
 * `{ userId?: Int }` in snake case hides a `userId` in reading, and does not write a `user_id`. These keys must be
 * gaps, because such a dictionary scores nothing for its keys and so could not win otherwise.
 */
function displacedEntries(shape: Shape, rivals: readonly Candidate[], side: Side): Gap[] {
  const indexes = rivals.flatMap((rival) => (rival.shape.kind === "record" ? rival.shape.indexes : []));
  if (shape.kind !== "record" || indexes.length === 0) return [];
  const keys = (side === "wire" ? reservedNames(shape) : wireOnlyKeys(shape)).filter((key) =>
    indexes.some((index) => isAnything(index.value) && takesKey(index, key)),
  );
  return keys.length === 0 ? [] : [{ path: [], part: { kind: "keys", keys } }];
}

function wireOnlyKeys(shape: Shape): string[] {
  const names = declaredKeys(shape, "program");
  return declaredKeys(shape, "wire").filter((key) => !names.includes(key));
}

/** Tells whether declaring the shape changes what a member writes. Under `"strip"` and `"reject"` it always does. */
function mattersInWriting(shape: Shape, survey: Survey): boolean {
  return survey.unknownKeys !== "keep" || !survey.isAsIs(shape, "program");
}

/** Finds the keys that `own` would pass on, strip or refuse, and that `other` declares and converts. */
function undeclaredKeys(own: Shape, other: Shape, survey: Survey): GapPart[] {
  const [records, twins] = [own, other].map((shape) =>
    candidatesOf(shape, "program").filter((one) => programRecordOf(one.shape)),
  );
  // If `own` is a union of records, it makes its own choice. So only a key that none of them declares is a gap.
  const isClosed = ({ shape }: Candidate): boolean => shape.kind === "record" && !declaresAllKeys(shape);
  // `unknown` and `object` keep a key that `own` would drop, or write and then refuse.
  const keepsAll = survey.unknownKeys === "reject" && membersOf(other).some((member) => isInFamily(member, "top"));
  if (records.length === 0 || (twins.length === 0 && !keepsAll) || !records.every(isClosed)) return [];
  const declared = new Set(records.flatMap(({ shape }) => declaredKeys(shape, "program")));
  if (keepsAll) return [{ kind: "otherKeys", declared: [...declared] }];
  // An undeclared key would be dropped if it is the wire key of a field.
  const taken = new Set(records.flatMap(({ shape }) => declaredKeys(shape, "wire")));

  return twins.flatMap(({ shape, member }): GapPart[] => {
    if (records.every((record) => areDisjoint(record.shape, shape, "program"))) return [];
    const twin = programRecordOf(shape)!;
    if (twin.indexes.some(({ value }) => mattersInWriting(value, survey)))
      return [{ kind: "otherKeys", declared: [...declared] }];
    const isConverted = ({ name, keys, shape, mayBeFunction }: Field): boolean =>
      !!mayBeFunction ||
      member.kind !== "record" ||
      keys[0] !== name ||
      mattersInWriting(shape, survey) ||
      taken.has(name);
    const fields = programFields(twin).filter((field) => !declared.has(field.name) && isConverted(field));
    return fields.length === 0 ? [] : [{ kind: "keys", keys: fields.map(({ name }) => name) }];
  });
}

/**
 * Finds the built-ins that `other` converts and `own` would accept unconverted. `unknown` accepts any built-in, and
 * `{ size: number }` accepts a `Set`.
 */
function unconvertedBuiltIns(own: Shape, other: Shape): GapPart[] {
  const typesIn = (shape: Shape): string[] =>
    membersOf(shape).flatMap((one) =>
      one.kind === "builtIn" ? one.type : one.kind === "set" ? "Set" : one.kind === "map" ? "Map" : [],
    );
  const members = membersOf(own);
  const takesAnything = members.some((member) => isInFamily(member, "top"));
  const passesForRecord = (type: string): boolean => {
    const { prototype } = (Reflect.get(globalThis, type) ?? {}) as { prototype?: object };
    if (!prototype || typesIn(own).includes(type)) return false;
    const records = members.filter(({ kind }) => kind === "record");
    return records.some((one) =>
      slotsOf(one, "program").every((slot) => mayBeAbsent(slot) || slot.keys[0] in prototype),
    );
  };
  return typesIn(other)
    .filter((type) => takesAnything || passesForRecord(type))
    .map((type) => ({ kind: "value", type }));
}

/** Finds the parts that the member cannot write in a form that is read back. These are gaps whatever the rivals do. */
function unwritableParts(shape: Shape, survey: Survey): Gap[] {
  const hasTestableRules = (part: Shape): boolean =>
    survey.holdsRules(part) && survey.isAsIsBarRounding(part) && !survey.isRecursive(part);
  const record = programRecordOf(shape);
  if (hasTestableRules(shape)) return [{ path: [], part: { kind: "unreadable", shape } }];
  if (!record) return [];
  const ruled = record.fields.filter(
    (field) => hasTestableRules(field.shape) && !field.inProgram && !isInherited(field.name),
  );
  // An entry of a dictionary cannot be written if its key is the wire key of a field.
  const taken = record.indexes.length > 0 ? wireOnlyKeys(shape) : [];
  return [
    ...ruled.map(({ name, shape, mayBeFunction }): Gap => ({
      path: [name],
      part: { kind: "unreadable", shape, mayBeFunction },
    })),
    ...(taken.length > 0 ? [{ path: [], part: { kind: "keys", keys: taken } } as const] : []),
  ];
}
