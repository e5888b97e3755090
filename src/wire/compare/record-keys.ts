// Which keys a record writes, and what it writes there. Undeclared keys do not count.
import { cached } from "../../ir/memo";
import type { Field, Form, Index, RecordForm, Scalar } from "../form";
import { ABSENT, alternativesOf, keysOf, takesNothing } from "../parts";
import { keepsKeyRules, takesKey } from "../reads";
import { samplesOf, strayScalar } from "./scalars";
import { isSure, type Stray } from "./stray";
import { seedsOf } from "./text-samples";

/** By each key that is read. */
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
  // tsc holds the value of a narrow index signature to that of a wide one.
  return (taking.find(({ key: form }) => form.kind !== "string" || form.templates) ?? taking[0])?.value;
}

/** The same, with its absence. */
export function slotAt(record: RecordForm, key: string): Form {
  const field = fieldsOf(record).get(key);
  if (field?.key === key && field.presence !== "optional") return field.form;
  const form = writtenAt(record, key);
  return form ? orAbsent(form) : ABSENT;
}

function keyFormsOf({ key, keyRules }: Index): Scalar[] {
  return (alternativesOf(key) as Scalar[]).map((form) => ({ ...form, rules: form.rules ?? keyRules }));
}

/** Keys of the writer's index signatures: for each way in which the readers may sort one, a key for each reader. */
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
  // A reader that wants one entry refuses a second.
  const most = readers.length + readers.filter(({ hasOneEntry }) => hasOneEntry).length;
  return [...new Set(guesses)].filter((key) => {
    if (records.some((record) => fieldsOf(record).has(key)) || !writtenAt(writer, key)) return false;
    const sort = indexes.map((index) => (takesKey(index, key) ? Number(keepsKeyRules(index, key)) : "")).join();
    return taken.set(sort, (taken.get(sort) ?? 0) + 1).get(sort)! <= most;
  });
}

/** Where the samples of keys prove nothing, as with two patterns. */
export function doubtOfKeys(writer: RecordForm, { indexes = [], isClosed }: RecordForm): Stray | undefined {
  if (!isClosed && !indexes.some(({ keyRules }) => keyRules)) return undefined;
  const readers = indexes.flatMap(keyFormsOf);
  return (writer.indexes ?? [])
    .flatMap(keyFormsOf)
    .map((form) => strayScalar(form, readers))
    .find((stray) => stray && !isSure(stray));
}
