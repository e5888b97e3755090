import { isNumericKey } from "../../runtime/records";
import type { UnknownKeys } from "../derivation";
import { fitsTemplate } from "../patterns";
import { isTrimmed } from "../rules";
import { roundsLongIntegers } from "./long-integers";
import { movesTag, programFields } from "./mapping";
import { membersOf } from "./members";
import type { Field, Index, RecordShape, Shape } from "./shape";
import { readsNullAsUndefined, slotsOf, type Side } from "./sides";

/** Tells whether the shape itself changes a value that comes from `side`. Changes by its parts do not count. */
export function convertsItself(shape: Shape, side: Side, unknownKeys: UnknownKeys): boolean {
  // A user's check changes nothing, but it needs the value that reading produces, and a mere test produces no value.
  if (side === "wire" && (shape.checks || isTrimmed(shape.rules) || roundsLongIntegers(shape))) return true;
  switch (shape.kind) {
    case "literal":
      return (
        shape.spellings[0] !== shape.value || (side === "wire" && shape.spellings.some((one) => one !== shape.value))
      );
    case "record":
      if (side === "wire" && shape.fields.some((field) => field.default || field.readsNull)) return true;
      if (side === "program" && programFields(shape).some((field) => field.isCallback || field.mayBeFunction))
        return true;
      return isRebuilt(shape, unknownKeys) || !!shape.reserved || (unknownKeys === "strip" && !declaresAllKeys(shape));
    case "array":
      return side === "wire" && readsNullAsUndefined(shape.item);
    case "tuple":
      return (
        side === "wire" &&
        (slotsOf(shape, side).some(({ readsNull }) => readsNull) ||
          [...(shape.rest ? [shape.rest] : []), ...shape.trailing].some((item) => readsNullAsUndefined(item)))
      );
    case "builtIn":
    case "set":
    case "map":
    case "codec":
    case "unboxed":
      return true;
    case "primitive":
    case "template":
    case "undefined":
    case "unknown":
    case "any":
    case "nonNullish":
    case "object":
    case "catch":
    case "instance":
    case "union":
      return false;
  }
}

export function renamedFields(record: RecordShape): string[] {
  return record.fields.filter(isRenamed).map(({ name }) => name);
}

function isRenamed({ name, keys }: Field): boolean {
  return keys[0] !== name || keys.some((key) => key !== name);
}

export function changesKeys(record: RecordShape): boolean {
  return movesTag(record) || record.fields.some(isRenamed);
}

/** Tells whether converting the record builds a new object field by field, instead of changing values in a copy. */
export function isRebuilt(record: RecordShape, unknownKeys: UnknownKeys): boolean {
  return changesKeys(record) || (record.indexes.length === 0 ? unknownKeys === "strip" : !!record.reserved);
}

export function takesAnyKey({ key }: Index): boolean {
  return key.kind !== "template" && key.type === "string";
}

/**
 * Tells whether an index signature accepts a key that is known at compile time, as generated code would at run time.
 */
export function takesKey({ key: shape }: Index, key: string): boolean {
  if (shape.kind === "template") return fitsTemplate(shape, key);
  return shape.type === "string" || (isNumericKey(key) && (shape.type === "number" || Number.isInteger(+key)));
}

export function declaresAllKeys(record: RecordShape): boolean {
  return record.indexes.some(takesAnyKey);
}

/** Tells whether conversion changes every value from `side`, so that comparing input and result is pointless. */
export function alwaysChanges(shape: Shape, side: Side): boolean {
  return membersOf(shape).every((member) => {
    if (member.kind === "literal")
      return side === "wire" ? !member.spellings.includes(member.value) : member.spellings[0] !== member.value;
    if (member.kind === "record") return changesKeys(member);
    return ["builtIn", "set", "map", "unboxed"].includes(member.kind);
  });
}

/**
 * Tells whether the field has fallback keys that count as undeclared when an earlier key is present. For
 * `Key<Int, ["id", "uid"]>`, `uid` is an undeclared key in `{ id: 1, uid: 2 }`.
 */
export function hasSpareKeys({ keys, isEntry }: Field): boolean {
  return keys.length > 1 && !isEntry;
}

/** Returns the wire keys that always belong to the field, whichever other keys the input has. */
export function exclusiveKeys(field: Field): readonly string[] {
  return hasSpareKeys(field) ? [field.keys[0]] : field.keys;
}

export function programNames(record: RecordShape): string[] {
  const { label, fields, commonNames = [] } = record;
  return [...new Set([...[...(label ? [label] : []), ...fields].map(({ name }) => name), ...commonNames])];
}

/**
 * Returns the undeclared wire keys that would be mistaken for a field in the program, such as `userId` when that
 * field's wire key is `user_id`. The list is sorted, so that many rivals end up with the same list.
 */
export function reservedNames(record: RecordShape): string[] {
  const keys = new Set(record.fields.flatMap(exclusiveKeys));
  return [...programNames(record), ...(record.reserved ?? [])].filter((name) => !keys.has(name)).sort();
}
