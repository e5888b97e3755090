import { isNumericKey } from "../../runtime/records";
import type { UnknownKeys } from "../derivation";
import { matchesPattern } from "../patterns";
import { isTrimmed } from "../rules";
import { roundsLongIntegers } from "./long-integers";
import { movesTag, programFields } from "./mapping";
import { membersOf } from "./members";
import type { Field, Index, RecordShape, Shape } from "./shape";
import { readsNullAsUndefined, slotsOf, type Side } from "./sides";

/** Whether a value from that side has to be changed at this shape itself, whatever its parts need. */
export function convertsItself(shape: Shape, side: Side, unknownKeys: UnknownKeys): boolean {
  // A check changes nothing, but it takes the value that reading gives, and a test alone gives none.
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

/** Whether the other form is a new object made field by field, and no copy with some values changed. */
export function isRebuilt(record: RecordShape, unknownKeys: UnknownKeys): boolean {
  return changesKeys(record) || (record.indexes.length === 0 ? unknownKeys === "strip" : !!record.reserved);
}

export function takesAnyKey({ key }: Index): boolean {
  return key.kind !== "template" && key.type === "string";
}

/** What generated code would find of a key that is known at compile time. */
export function takesKey({ key: shape }: Index, key: string): boolean {
  if (shape.kind === "template") return [shape, ...(shape.also ?? [])].every((one) => matchesPattern(one, key));
  return shape.type === "string" || (isNumericKey(key) && (shape.type === "number" || Number.isInteger(+key)));
}

export function declaresAllKeys(record: RecordShape): boolean {
  return record.indexes.some(takesAnyKey);
}

/** Whether no value from that side is its own other form, so that there is no use in comparing the two. */
export function alwaysChanges(shape: Shape, side: Side): boolean {
  return membersOf(shape).every((member) => {
    if (member.kind === "literal")
      return side === "wire" ? !member.spellings.includes(member.value) : member.spellings[0] !== member.value;
    if (member.kind === "record") return changesKeys(member);
    return ["builtIn", "set", "map", "unboxed"].includes(member.kind);
  });
}

/** Whether a later key of the field, beside an earlier one, is an undeclared key. */
export function hasSpareKeys({ keys, isEntry }: Field): boolean {
  return keys.length > 1 && !isEntry;
}

/** The keys that are the field's wherever they stand. */
export function exclusiveKeys(field: Field): readonly string[] {
  return hasSpareKeys(field) ? [field.keys[0]] : field.keys;
}

export function programNames(record: RecordShape): string[] {
  const { label, fields, commonNames = [] } = record;
  return [...new Set([...[...(label ? [label] : []), ...fields].map(({ name }) => name), ...commonNames])];
}

/** The undeclared wire keys that would pass for a field in the program. Sorted, many rivals have one list of them. */
export function reservedNames(record: RecordShape): string[] {
  const keys = new Set(record.fields.flatMap(exclusiveKeys));
  return [...programNames(record), ...(record.reserved ?? [])].filter((name) => !keys.has(name)).sort();
}
