// Decides from a form alone whether its converter would accept a JSON value.
import { keepsRule } from "../ir/keeps-rule";
import { primitiveHolds } from "../ir/normal/members";
import type { SiblingKeys } from "../ir/normal/shape";
import { matchesPattern } from "../ir/patterns";
import { isTrimmed, type Rule } from "../ir/rules";
import type { Literal, TemplateShape } from "../ir/shape";
import { readBigint } from "../runtime/bigints";
import { readBytes } from "../runtime/bytes";
import { readDate } from "../runtime/dates";
import { hasSome, isNumericKey, own, type Bag } from "../runtime/records";
import { trimmed } from "../runtime/trim";
import { readUrl } from "../runtime/urls";
import type { Alternative, Form, Index, ListForm, RecordForm, Scalar } from "./form";
import {
  alternativesOf,
  isScalar,
  itemAt,
  keysOf,
  lengthsOf,
  otherTagsOf,
  partsOf,
  takesAnything,
  UNKNOWN,
} from "./parts";

/** A placeholder in an example, for a value that cannot be generated, such as the output of a codec. */
export const OPAQUE = Symbol("opaque");

/**
 * Returns false only if the value is certain to be refused. A codec may read anything, and `OPAQUE` may be any value.
 */
export function mayRead(root: Form, whole: unknown): boolean {
  // Overlapping members each descend into the same value, which would take exponential time without this cache.
  const answers = new Map<Alternative, Map<unknown, boolean>>();

  function reads(form: Form, value: unknown): boolean {
    if (value !== undefined && takesAnything(form)) return true;
    return alternativesOf(form).some((one) => {
      if (value === undefined) return one.kind === "absent";
      if (value === OPAQUE) return one.kind !== "absent";
      if (one.kind === "codec") return keeps(one.rules, value);
      if (one.kind !== "record" && one.kind !== "list") return readsScalar(one, value);
      if (typeof value !== "object" || value === null || Array.isArray(value) !== (one.kind === "list")) return false;
      const known = answers.get(one) ?? answers.set(one, new Map()).get(one)!;
      if (!known.has(value))
        known.set(value, one.kind === "list" ? readsList(one, value as unknown[]) : readsRecord(one, value));
      return known.get(value);
    });
  }

  function readsList(list: ListForm, items: unknown[]): boolean {
    const [least, most] = lengthsOf(list);
    if (items.length < least || items.length > most) return false;
    if (!items.every((item, index) => reads(itemAt(list, index, items.length), item))) return false;
    const keys = list.distinct === "keys" ? items.flatMap((pair) => (Array.isArray(pair) ? [pair[0]] : [])) : [];
    const plain = keys
      .filter((key) => key !== OPAQUE && (typeof key !== "object" || key === null))
      .map((key) => asWritten(partsOf(list.rest ?? UNKNOWN)[0] ?? UNKNOWN, key));
    return new Set(plain).size === plain.length && (holdsOpaque(items) || keeps(list.rules, items));
  }

  function readsRecord(record: RecordForm, object: object): boolean {
    const { fields, indexes = [], isClosed, foreign, hasOneEntry } = record;
    const rest = new Map(Object.entries(object));
    const hasForeign = foreign?.some((key) => rest.has(key));
    let hasOwn = false;
    for (const field of fields) {
      for (const key of field.readsNull ? keysOf(field) : []) if (rest.get(key) === null) rest.delete(key);
      const [key, ...later] = keysOf(field).filter((one) => rest.has(one));
      if (key === undefined ? !field.presence : !reads(field.form, rest.get(key))) return false;
      if (key === undefined && field.neededBeside?.some((sibling) => hasKeyOf(sibling, object as Bag))) return false;
      if (field.isEntry && later.length > 0) return false;
      hasOwn = rest.delete(key) || hasOwn;
    }
    if (hasForeign && !hasOwn) return false;
    if ((hasOneEntry && rest.size !== 1) || otherTagsOf(record).some((key) => rest.has(key))) return false;
    return [...rest].every(([key, value]) => {
      const taking = indexes.filter((index) => takesKey(index, key));
      return taking.length === 0
        ? !isClosed
        : taking.every((one) => keepsKeyRules(one, key) && reads(one.value, value));
    });
  }

  return reads(root, whole);
}

function hasKeyOf({ keys, tags }: SiblingKeys, object: Bag): boolean {
  const isTag = ({ key, values, isOptional }: SiblingKeys["tags"][number]): boolean =>
    own(object, key) === undefined ? isOptional : values.includes(object[key] as Literal);
  return hasSome(object, keys) && tags.every(isTag);
}

/** Maps all spellings of a scalar to one value, so that they compare as equal. */
function asWritten(form: Form, value: unknown): unknown {
  const takers = alternativesOf(form).filter((one) => isScalar(one) && readsScalar(one, value));
  const literal = takers.find((one) => one.kind === "literal");
  if (literal) return literal.value;
  return takers.length === 1 && takers[0].kind === "bigint" ? BigInt(value as string) : value;
}

export function readsScalar(form: Scalar, given: unknown): boolean {
  const value = trimmedBy(form.rules, given);
  return (
    isOfKind(form, value) && keeps(form.rules, value) && (form.kind !== "bigint" || keeps(form.rules, String(value)))
  );
}

function isOfKind(form: Scalar, value: unknown): boolean {
  switch (form.kind) {
    case "literal":
      return form.value === value || !!form.also?.includes(value as Literal);
    case "string":
    case "number":
    case "int":
      return (
        (primitiveHolds(form.kind, value as Literal) || (typeof value === "bigint" && !!form.takesBigints)) &&
        (form.templates ?? []).every((template) => matchesPattern(template as TemplateShape, value as string)) &&
        !form.except?.some((other) => readsScalar(other, value))
      );
    case "bigint":
      return (typeof value !== "bigint" || !!form.bare) && readBigint(value, form.only) !== undefined;
    case "date":
      return !!readDate(value);
    case "url":
      return !!readUrl(value);
    case "bytes":
      return !!readBytes(value);
    case "absent":
      return value === undefined;
    case "instance":
      return form.of === "bigint" && typeof value === "bigint" && (form.only?.includes(String(value)) ?? true);
  }
}

function keeps(rules: readonly Rule[] | undefined, given: unknown): boolean {
  const value = trimmedBy(rules, given);
  return !rules || rules.every((rule) => keepsRule(rule, value));
}

function trimmedBy(rules: readonly Rule[] | undefined, value: unknown): unknown {
  return isTrimmed(rules) ? trimmed(value) : value;
}

export function takesKey({ key: form }: Index, key: string): boolean {
  return alternativesOf(form).some((one) =>
    one.kind === "string" ? readsScalar(one, key) : isNumericKey(key) && readsScalar(one as Scalar, Number(key)),
  );
}

export function keepsKeyRules({ key: form, keyRules }: Index, key: string): boolean {
  return keeps(keyRules, form.kind === "string" ? key : Number(key));
}

export function holdsOpaque(value: unknown): boolean {
  const parts = new Set([value]);
  for (const part of parts)
    if (typeof part === "object" && part) for (const item of Object.values(part)) parts.add(item);
  return parts.has(OPAQUE);
}
