import type { Form, WireForm } from "../form";
import { hasDepth, namesIn } from "../names";
import { mapParts } from "../parts";
import { ADDED_IN_VERSION_2, fileIn, keyOf, LOCK_VERSION, type Entry, type StoredForm } from "./entry";

const WIDTH = 160;

export function stored({ root, maxDepth }: WireForm): StoredForm {
  const names = namesIn(root, (form) => !!form.name || hasDepth(form));
  const partOf = (form: Form): unknown => names.get(form) ?? inPlace(form);
  function inPlace(form: Form): object {
    const { kind, name, ...rest } = mapParts(form, partOf) as Form;
    if (!("fields" in rest)) return { kind, name, ...rest };
    return {
      kind,
      name,
      ...rest,
      fields: rest.fields.map((field) => ({
        ...field,
        origin: undefined,
        codedDefault: undefined,
      })),
    };
  }
  const types = sortedByKey(Array.from(names, ([form, name]) => [name, inPlace(form)]));
  return { maxDepth, type: partOf(root), types: names.size > 0 ? Object.fromEntries(types) : undefined };
}

export function lockText(entries: readonly Entry[]): string {
  const converters = entries.map((entry) => {
    const { file, version, form } = entry;
    const key = keyOf(entry);
    const about = {
      version: version === LOCK_VERSION ? undefined : version,
      file: fileIn(key) === file ? undefined : file,
    };
    return [key, { ...about, ...form }] as const;
  });
  const lock = { version: LOCK_VERSION, converters: Object.fromEntries(sortedByKey(converters)) };
  return `${printed(JSON.parse(JSON.stringify(lock)), "")}\n`;
}

/** Returns the form as the given version of the lock file would store it. */
export function asOfVersion(form: StoredForm, version: Entry["version"]): StoredForm {
  if (version === LOCK_VERSION) return form;
  // A type may itself be named `default`, for example, so the keys of `types` are never removed.
  function older(this: unknown, key: string, value: unknown): unknown {
    return this !== form.types && ADDED_IN_VERSION_2.includes(key) ? undefined : value;
  }
  return JSON.parse(JSON.stringify(form, older));
}

/** Sorts by code units, so that the order does not depend on the locale. */
function sortedByKey<T>(entries: readonly (readonly [string, T])[]): (readonly [string, T])[] {
  return entries.toSorted(([one], [other]) => (one < other ? -1 : 1));
}

/** Prints JSON with each field and each union member on its own line, so that a small change gives a small diff. */
function printed(value: unknown, indent: string, isSpread = false): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  const parts = entries.map(([key, part]) => {
    const text = printed(part, `${indent}  `, /^(?:converters|types|fields|members)$/.test(key));
    return isList ? text : `${JSON.stringify(key)}: ${text}`;
  });
  if (parts.length === 0) return isList ? "[]" : "{}";
  const isShort =
    !isSpread &&
    parts.reduce((sum, { length }) => sum + length, 0) <= WIDTH &&
    !parts.some((part) => part.includes("\n"));
  if (isShort) return isList ? `[${parts.join(", ")}]` : `{ ${parts.join(", ")} }`;
  return `${isList ? "[" : "{"}\n${indent}  ${parts.join(`,\n${indent}  `)}\n${indent}${isList ? "]" : "}"}`;
}
