import { isNamedCatch, movedCatchOf, payloadOf, programFields } from "./mapping";
import { membersOf } from "./members";
import { isNullish, nullableOf } from "./nullable";
import type { Index, RecordShape, Shape, UnionShape } from "./shape";
import { candidateShapesOf, candidatesOf, type Candidate } from "./sides";

/** Tells whether `Known<T>` leaves the member out. */
export function isUnknownCase(member: Shape, union: Shape): boolean {
  if (member.kind === "primitive") {
    const type = member.type === "string" ? "string" : "number";
    return (
      (member.form === "plain" ? !member.rules : member.form === "open" || type === "string") &&
      candidatesOf(union, "program").some(({ shape }) => shape.kind === "literal" && typeof shape.value === type)
    );
  }
  if (member.kind === "unboxed") return membersOf(payloadOf(member).shape).some(takesAnyString);
  if (member.kind === "tuple") return member.required > 0 && isCaught(member.elements[0]);
  if (member.kind !== "record") return member.kind === "catch";
  return (
    !!movedCatchOf(member) ||
    isKeyCatchAll(member) ||
    programFields(member).some(({ shape, optional }) => !optional && isCaught(shape))
  );
}

/**
 * Returns the members that are not catch-alls. `Catch<string> | null` has no known case, so all its members are kept.
 */
export function knownMembersOf(union: UnionShape): readonly Shape[] {
  const hasStringLiterals = (): boolean =>
    candidatesOf(union, "wire").some(({ shape }) => shape.kind === "literal" && typeof shape.value === "string");
  const isCatchAll = (member: Shape): boolean => {
    if (member.kind === "primitive") return isCatchAllValue(member);
    // An `Unboxed` string is a catch-all only beside string literals. Beside an `Unboxed` number, it is a known case.
    return isUnknownCase(member, union) && (member.kind !== "unboxed" || hasStringLiterals());
  };
  const known = union.members.filter((member) => !isCatchAll(member));
  return known.every(isNullish) ? union.members : known;
}

/** Tells whether the record is a `Record<Catch<string>, V>`. If it also has fields, it counts only beside siblings. */
function isKeyCatchAll(record: RecordShape): boolean {
  return catchesAllKeys(record) && (!!record.siblingKeys || record.fields.length === 0);
}

export function catchesAllKeys({ indexes }: RecordShape): boolean {
  return indexes.length > 0 && indexes.every(({ key }) => key.kind === "catch");
}

/** Tells whether every value that the shape accepts is reported to `onUnknown`. */
export function isCatchAllValue(shape: Shape): boolean {
  return shape.kind === "catch" || (shape.kind === "primitive" && !!shape.isCatchAll);
}

function isCaught(shape: Shape): boolean {
  const members = candidateShapesOf(shape, "program");
  return members.length > 0 && members.every((member) => member.kind === "catch" || isNamedCatch(member));
}

function takesAnyString(shape: Shape): boolean {
  if (shape.kind === "primitive") return shape.type === "string" && shape.form !== "branded";
  return shape.kind === "any" || (shape.kind === "codec" && shape.takesAnyString);
}

/** Tells whether the index signature is the catch-all among the keys of a dictionary. */
export function catchesKeys({ key }: Index, { fields }: RecordShape): boolean {
  if (key.kind !== "primitive") return key.kind === "catch";
  if (key.form === "branded") return key.type === "string" && fields.some(({ isEntry }) => isEntry);
  return key.form === "open" && fields.length > 0;
}

/** Tells whether the candidate is the string payload of an `Unboxed` catch-all. */
export function isBoxedRest({ shape, boxes }: Candidate): boolean {
  return boxes.length > 0 && shape.kind !== "codec" && takesAnyString(shape);
}

/**
 * Tells whether the shape itself has a catch-all that is not a `Catch` value. That is either the index signature for a
 * dictionary's unknown keys, or an `Unboxed` string.
 */
export function catchesUncounted(shape: Shape): boolean {
  if (shape.kind === "record") return shape.indexes.some((index) => catchesKeys(index, shape));
  return shape.kind === "union" && !nullableOf(shape) && candidatesOf(shape, "wire").some(isBoxedRest);
}
