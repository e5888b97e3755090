import { cached } from "../ir/memo";
import { kindOfRule, type RuleKind } from "../ir/rules";
import type { Alternative, Field, Form, ListForm, RecordForm, Scalar, WideForm } from "./form";

export const ABSENT: Alternative = { kind: "absent" };
export const NULL: Alternative = { kind: "literal", value: null };
export const NEVER: Form = { kind: "union", members: [] };
export const UNKNOWN: Form = { kind: "unknown" };

/** Returns a copy of `form` in which `change` has replaced each direct part. */
export function mapParts<Part>(form: Form, change: (part: Form) => Part): object {
  switch (form.kind) {
    case "union":
      return { ...form, members: form.members.map(change) };
    case "record":
      return {
        ...form,
        fields: form.fields.map((field) => ({ ...field, form: change(field.form) })),
        indexes: form.indexes?.map((index) => ({ ...index, key: change(index.key), value: change(index.value) })),
        tags: form.tags && change(form.tags),
      };
    case "list":
      return {
        ...form,
        elements: form.elements?.map(change),
        rest: form.rest && change(form.rest),
        trailing: form.trailing?.map(change),
      };
    case "literal":
    case "string":
    case "number":
    case "int":
    case "bigint":
    case "date":
    case "url":
    case "bytes":
    case "absent":
    case "instance":
    case "unknown":
    case "nonNull":
    case "object":
    case "codec":
      return { ...form };
  }
}

export function partsOf(form: Form): readonly Form[] {
  if (form.kind === "union") return form.members;
  if (form.kind === "list")
    return [...(form.elements ?? []), ...(form.rest ? [form.rest] : []), ...(form.trailing ?? [])];
  if (form.kind !== "record") return [];
  const entries = (form.indexes ?? []).flatMap(({ key, value }) => [key, value]);
  return [...form.fields.map((field) => field.form), ...entries, ...(form.tags ? [form.tags] : [])];
}

/** Removes duplicate forms. Forms without parts are compared by content, and all others by identity. */
export function distinctForms(forms: readonly Form[]): Form[] {
  return [...new Map(forms.map((form) => [partsOf(form).length > 0 ? form : JSON.stringify(form), form])).values()];
}

/** Counts the references to each form under `root`, in breadth-first order. The root starts with a count of 1. */
export function usesIn(root: Form): Map<Form, number> {
  const uses = new Map([[root, 1]]);
  for (const form of uses.keys()) for (const part of partsOf(form)) uses.set(part, (uses.get(part) ?? 0) + 1);
  return uses;
}

export function isRecursive(root: Form): boolean {
  const holders = usesIn(root);
  const free = holders.get(root) === 1 ? [root] : [];
  for (const form of free) {
    for (const part of partsOf(form)) if (holders.set(part, holders.get(part)! - 1).get(part) === 0) free.push(part);
  }
  return free.length < holders.size;
}

/**
 * Flattens a form into its alternatives. `unknown`, `{}` and `object` become the kinds of JSON value that they accept.
 */
export const alternativesOf: (form: Form) => readonly Alternative[] = cached((form) => {
  if (form.kind === "union") return form.members.flatMap(alternativesOf);
  return isWide(form) ? kindsIn(form) : [form];
});

export function isCatchAll(form: Form): boolean {
  return "isCatchAll" in form && !!form.isCatchAll;
}

export function isScalar(form: Alternative): form is Scalar {
  return form.kind !== "record" && form.kind !== "list" && form.kind !== "codec";
}

export function isWide(form: Form): form is WideForm {
  return form.kind === "unknown" || form.kind === "nonNull" || form.kind === "object";
}

export function takesAnything(form: Form): boolean {
  return form.kind === "union" ? form.members.some(takesAnything) : form.kind === "unknown" && !form.rules;
}

/** Whether the form accepts no value at all, like `never` or a forbidden key. */
export function takesNothing(form: Form): boolean {
  return alternativesOf(form).length === 0;
}

function kindsIn({ kind, rules }: WideForm): Alternative[] {
  const rulesOf = (of: RuleKind): WideForm["rules"] => rules?.filter((rule) => kindOfRule(rule) === of);
  const containers: Alternative[] = [
    { kind: "record", fields: [], indexes: [{ key: { kind: "string" }, value: UNKNOWN }] },
    { kind: "list", rest: UNKNOWN, rules: rulesOf("array") },
  ];
  if (kind === "object") return containers;
  return [
    ...(kind === "unknown" ? [NULL] : []),
    { kind: "literal", value: true },
    { kind: "literal", value: false },
    { kind: "number", rules: rulesOf("number"), takesBigints: true },
    { kind: "string", rules: rulesOf("string") },
    ...containers,
  ];
}

export function keysOf({ key, also = [] }: Field): string[] {
  return [key, ...also];
}

/** Returns the field's name in the program. */
export function nameOf({ means, key }: Field): string {
  return means ?? key;
}

/** For a known case of an `ExternalTag`, returns the field whose key is the tag. */
export function tagFieldOf(form: Form): Field | undefined {
  return form.kind === "record" && form.tags ? form.fields.at(-1) : undefined;
}

/** For a known case of an `ExternalTag`, returns the tags of the other cases. This case refuses them as keys. */
export function otherTagsOf(record: RecordForm): string[] {
  if (!record.tags) return [];
  const all = alternativesOf(record.tags).flatMap((tag) => (tag.kind === "literal" ? String(tag.value) : []));
  return all.filter((key) => !keysOf(tagFieldOf(record)!).includes(key));
}

export function lengthsOf({
  elements = [],
  required = 0,
  rest,
  trailing = [],
  rules = [],
}: ListForm): [number, number] {
  const bounds = (keyword: string): number[] => rules.flatMap((rule) => (rule.keyword === keyword ? +rule.value : []));
  return [
    Math.max(required + trailing.length, ...bounds("minItems")),
    Math.min(rest ? Infinity : elements.length, ...bounds("maxItems")),
  ];
}

export function itemAt({ elements = [], rest, trailing = [] }: ListForm, index: number, length: number): Form {
  return trailing[index - length + trailing.length] ?? elements[index] ?? rest;
}
