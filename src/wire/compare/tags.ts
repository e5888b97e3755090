// Works out which members of the writer's union correspond to which members of the reader's union.
import { cached } from "../../ir/memo";
import type { Form, ListForm, LiteralForm, RecordForm } from "../form";
import { alternativesOf, isCatchAll, keysOf, lengthsOf, tagFieldOf, takesNothing } from "../parts";
import { mayRead } from "../reads";
import { writtenAt } from "./record-keys";
import { passesOn } from "./scalars";

export type Container = RecordForm | ListForm;

interface Slot {
  readonly form: Form;
  readonly isOptional: boolean;
  /** Set if the form consists only of literals. */
  readonly literals?: readonly LiteralForm[];
  /** Whether the slot has a single key and does not read `null` as absent. */
  readonly isPlain: boolean;
  readonly hasDefault: boolean;
}

export function isContainer(form: Form): form is Container {
  return form.kind === "record" || form.kind === "list";
}

export function isExternalCase(form: Container): boolean {
  return form.kind === "record" && !!(form.tags ?? form.hasOneEntry);
}

export const slotsOf = cached((form: Container): ReadonlyMap<string | number, Slot> => {
  const slot = (part: Form, isOptional: boolean, isPlain = true, hasDefault = false): Slot => {
    const all = alternativesOf(part);
    return {
      form: part,
      isOptional,
      isPlain,
      hasDefault,
      literals: all.every((one) => one.kind === "literal") ? all : undefined,
    };
  };
  if (form.kind === "list")
    return new Map(form.elements?.map((part, index) => [index, slot(part, index >= (form.required ?? 0))]));
  return new Map(
    form.fields.map(({ key, form: part, presence, also, readsNull }) => [
      key,
      slot(part, presence === "optional", !also && !readsNull, presence === "default"),
    ]),
  );
});

const tagsOf = cached((form: Container) => [...slotsOf(form)].filter(([, { literals }]) => literals));

/** Whether a tag alone makes the reader refuse everything that the writer writes. */
export function tagsDiffer(writer: Container, reader: Container): boolean {
  const tag = tagFieldOf(reader);
  if (tag && writer.kind === "record" && !keysOf(tag).some((key) => writtenAt(writer, key))) return true;
  const differ = (own: Slot | undefined, other: Slot | undefined): boolean => {
    if (!own || !other?.isPlain || (own.isOptional && (other.isOptional || other.hasDefault))) return false;
    return alternativesOf(own.form).every((one) => {
      if (one.kind === "literal") return !mayRead(other.form, one.value);
      const spellings = other.literals?.flatMap(({ value, also = [] }) => [value, ...also]);
      return !!spellings && (passesOn(one) || !spellings.some((value) => mayRead(one, value)));
    });
  };
  return (
    tagsOf(writer).some(([key, own]) => differ(own, slotsOf(reader).get(key))) ||
    tagsOf(reader).some(([key, other]) => differ(slotsOf(writer).get(key), other))
  );
}

/** Finds the literal field that distinguishes the member from the most siblings. Returns its key and its literal. */
export function tagOf(member: Container, siblings: readonly Container[]): [string | number, LiteralForm] | undefined {
  const own = tagFieldOf(member);
  if (own) return [own.key, { kind: "literal", value: own.key }];
  const tags = tagsOf(member).filter(([, { literals, isOptional }]) => literals!.length === 1 && !isOptional);
  const counts = tags.map(
    ([key, { literals }]) =>
      siblings.filter((other) => slotsOf(other).has(key) && !mayRead(slotsOf(other).get(key)!.form, literals![0].value))
        .length,
  );
  const most = Math.max(0, ...counts);
  const [key, slot] = (most > 0 && tags[counts.indexOf(most)]) || [];
  return slot && [key!, slot.literals![0]];
}

export function namesTag(reader: Container, [key, { value }]: [string | number, LiteralForm]): boolean {
  const own = tagFieldOf(reader);
  if (own && key === value && keysOf(own).some((one) => one === key)) return true;
  const form = slotsOf(reader).get(key)?.form;
  return !!form && alternativesOf(form).some((one) => one.kind === "literal" && mayRead(one, value));
}

/** Splits `{ t: "a" | "b" }` into `{ t: "a" }` and `{ t: "b" }`, if each resulting case matches fewer readers. */
export function splitByTag(writer: Container, readers: readonly Container[]): Container[] | undefined {
  for (const [key, { form, isOptional }] of slotsOf(writer)) {
    const values = alternativesOf(form);
    if (isOptional || values.length < 2 || !values.every((one) => one.kind === "literal" || isCatchAll(one))) continue;
    const cases = values.map((one): Container =>
      writer.kind === "list"
        ? { ...writer, elements: writer.elements!.with(key as number, one) }
        : { ...writer, fields: writer.fields.map((field) => (field.key === key ? { ...field, form: one } : field)) },
    );
    const counts = cases.map((one) => readers.filter((reader) => !tagsDiffer(one, reader)).length);
    if (counts.every((count) => count < readers.length)) return cases;
  }
  return undefined;
}

export function isOnlyCatchAll(form: Form | undefined): boolean {
  return !!form && !takesNothing(form) && alternativesOf(form).every(isCatchAll);
}

/** Returns the key at which the writer has a literal tag and the reader has a catch-all. */
export function catchingKey(writer: Container, reader: Container): string | number | undefined {
  if (reader.kind === "record" && reader.hasOneEntry) return tagFieldOf(writer)?.key;
  return tagsOf(writer).find(
    ([key, { literals }]) => literals!.length > 0 && isOnlyCatchAll(slotsOf(reader).get(key)?.form),
  )?.[0];
}

/**
 * Returns the slots that accept a value. `Record<Catch<string>, V>` has a `never` slot for each key of its siblings,
 * and those slots do not help to identify the member.
 */
const usableSlotsOf = cached(
  (form: Container) => new Map([...slotsOf(form)].filter(([, slot]) => !takesNothing(slot.form))),
);

/** Scores how likely it is that the two members are versions of the same member. Higher is more likely. */
export function likeness(writer: Container, reader: Container): number {
  const kindsOf = (form?: Form): string =>
    form
      ? alternativesOf(form)
          .map((one) => (one.kind === "literal" ? JSON.stringify(one.value) : (one.name ?? one.kind)))
          .join()
      : "";
  const [own, other] = [usableSlotsOf(writer), usableSlotsOf(reader)];
  let score = (writer.name && writer.name === reader.name ? 1000 : 0) - own.size - other.size;
  for (const [key, { form, isOptional }] of own) {
    const twin = other.get(key);
    if (twin) score += 3 + Number(kindsOf(form) === kindsOf(twin.form)) + Number(isOptional === twin.isOptional) / 2;
  }
  const restOf = (form: Container): string =>
    form.kind === "list"
      ? `${kindsOf(form.rest)} ${lengthsOf(form)}`
      : `${form.indexes?.map(({ value }) => kindsOf(value))}`;
  return score + Number(restOf(writer) === restOf(reader));
}
