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

/** The form as that version of the lock file has it. */
export function asOfVersion(form: StoredForm, version: Entry["version"]): StoredForm {
  if (version === LOCK_VERSION) return form;
  // A type may have such a name too, so its entry in `types` stays.
  function older(this: unknown, key: string, value: unknown): unknown {
    return this !== form.types && ADDED_IN_VERSION_2.includes(key) ? undefined : value;
  }
  return JSON.parse(JSON.stringify(form, older));
}

/** By code units, which no locale changes. */
function sortedByKey<T>(entries: readonly (readonly [string, T])[]): (readonly [string, T])[] {
  return entries.toSorted(([one], [other]) => (one < other ? -1 : 1));
}

/** Each field and each member has a line of its own, so that a change to one is a change to one line. */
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
