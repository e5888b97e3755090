// Works out which keys a record writes, and the form under each key. Undeclared keys are ignored.
import { cached } from "../../ir/memo";
import type { Field, Form, Index, RecordForm, Scalar } from "../form";
import { ABSENT, alternativesOf, keysOf, takesNothing } from "../parts";
import { keepsKeyRules, takesKey } from "../reads";
import { samplesOf, strayScalar } from "./scalars";
import { isSure, type Stray } from "./stray";
import { seedsOf } from "./text-samples";

/** Maps every key that the record reads to its field. */
export const fieldsOf = cached(
  ({ fields }: RecordForm) =>
    new Map(fields.flatMap((field) => keysOf(field).map((key): [string, Field] => [key, field]))),
);

const orAbsent = cached((form: Form): Form => ({ kind: "union", members: [ABSENT, form] }));

export function writtenAt(record: RecordForm, key: string): Form | undefined {
  const field = fieldsOf(record).get(key);
  if (field) return field.key === key && !takesNothing(field.form) ? field.form : undefined;
  const taking = (record.indexes ?? []).filter((index) => takesKey(index, key));
  if (!taking.every((index) => keepsKeyRules(index, key))) return undefined;
  // Prefer the narrow index signature. tsc requires its value type to be assignable to that of the wide signature.
  return (taking.find(({ key: form }) => form.kind !== "string" || form.templates) ?? taking[0])?.value;
}

/** Like `writtenAt`, but the result includes `ABSENT` if the key may be left out. */
export function slotAt(record: RecordForm, key: string): Form {
  const field = fieldsOf(record).get(key);
  if (field?.key === key && field.presence !== "optional") return field.form;
  const form = writtenAt(record, key);
  return form ? orAbsent(form) : ABSENT;
}

function keyFormsOf({ key, keyRules }: Index): Scalar[] {
  return (alternativesOf(key) as Scalar[]).map((form) => ({ ...form, rules: form.rules ?? keyRules }));
}

/**
 * Returns sample keys for the writer's index signatures. Keys are grouped by which signatures accept them, and each
 * group gets one key for each reader.
 */
export function entryKeysOf(writer: RecordForm, readers: readonly RecordForm[]): string[] {
  if (!writer.indexes) return [];
  const records = [writer, ...readers];
  const indexes = records.flatMap((record) => record.indexes ?? []);
  const forms = indexes.flatMap(keyFormsOf);
  const count = readers.length + records.reduce((sum, { fields }) => sum + fields.length, 2);
  const patterned = forms.flatMap((form) => (form.kind === "string" && form.templates ? seedsOf(form)[0] : []));
  const guesses = [
    ...[...writer.indexes.flatMap(keyFormsOf), ...forms].flatMap((form) =>
      [...samplesOf(form, forms, count)].map(String),
    ),
    ...patterned.flatMap((one) => patterned.map((other) => one + other)),
  ];
  const taken = new Map<string, number>();
  // A reader with `hasOneEntry` needs two keys, because it refuses the second.
  const most = readers.length + readers.filter(({ hasOneEntry }) => hasOneEntry).length;
  return [...new Set(guesses)].filter((key) => {
    if (records.some((record) => fieldsOf(record).has(key)) || !writtenAt(writer, key)) return false;
    const sort = indexes.map((index) => (takesKey(index, key) ? Number(keepsKeyRules(index, key)) : "")).join();
    return taken.set(sort, (taken.get(sort) ?? 0) + 1).get(sort)! <= most;
  });
}

/** Returns a doubt if sample keys cannot show whether the reader accepts all keys, as with two different patterns. */
export function doubtOfKeys(writer: RecordForm, { indexes = [], isClosed }: RecordForm): Stray | undefined {
  if (!isClosed && !indexes.some(({ keyRules }) => keyRules)) return undefined;
  const readers = indexes.flatMap(keyFormsOf);
  return (writer.indexes ?? [])
    .flatMap(keyFormsOf)
    .map((form) => strayScalar(form, readers))
    .find((stray) => stray && !isSure(stray));
}
