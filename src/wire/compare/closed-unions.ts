// Why `Open` by itself adds no catch-all that would take a new case, and what does. A form does not say whether its
// type was under `Open`, so this goes by the members, as `Open` does.
import { guessTag, type TagValue } from "../../ir/tag-guess";
import type { Form, LiteralForm, RecordForm } from "../form";
import { alternativesOf } from "../parts";
import { mayRead } from "../reads";
import type { Change, Place } from "./place";
import { isCatchAll, type Container } from "./tags";

const quote = JSON.stringify;

/** Nothing where the change is no new case, or where `Open<T>` would be enough. */
export function whyClosedAt(place: Place, change: Change): string | undefined {
  if (change.kind === "case") return whyClosed(change.member, place.siblings ? place.parent!.readers : place.readers);
  // The new case was taken for a known one, with another value in a field that holds one literal.
  const { parent, step, readers } = place;
  if (change.kind !== "values" || parent?.writer.kind !== "record" || readers.flatMap(alternativesOf).length > 1)
    return undefined;
  const [value] = change.refused;
  if (value?.kind !== "literal" || alternativesOf(readers[0])[0]?.kind !== "literal") return undefined;
  const fields = parent.writer.fields.map((field) => (field.key === step ? { ...field, form: value } : field));
  return whyClosed({ ...parent.writer, fields }, parent.parent!.readers);
}

function whyClosed(member: Container, readers: readonly Form[]): string | undefined {
  if (member.kind === "list")
    return "Open adds none to a union of tuples, so add the member [Catch<string>, ...unknown[]].";
  const all = readers.flatMap(alternativesOf).filter((form) => form.kind === "record");
  // An external catch-all that is there has refused the case for another reason.
  if (all.some(({ hasOneEntry }) => hasOneEntry)) return undefined;
  if (all.some(({ tags }) => tags))
    return 'Where Open finds no tag, as with a single case, name the tag of the ExternalTag, as in Open<T, "kind">.';
  if (readers.some(hasUnboxedCase)) return "Open adds none beside an Unboxed case, so add a case with a Catch.";

  const records = all.filter(({ fields }) => !fields.some(({ form }) => isOnlyCatchAll(form)));
  const guess = guessAmong(records);
  const [tag, ...below] = tagsTo(member, records, guess);
  if (!tag)
    return "Open adds none, because no field of literals tells these members apart. Add the member Record<Catch<string>, unknown>.";
  if (below.length > 1)
    return "Open knows two levels of tags, and this case is under more, so add a case with a Catch.";
  const cause =
    below.length > 0
      ? `the case is new under a second tag, ${quote(below[0])}`
      : records.length === 1
        ? "it has only one member"
        : records.some((record) => !literalsAt(record, tag))
          ? `some of its members have no literal under ${quote(tag)}`
          : guess === undefined
            ? "it cannot tell which field is the tag"
            : guess !== tag && `it takes ${quote(guess)} for the tag`;
  const names = [tag, ...below].map((name) => quote(name)).join(", ");
  return cause ? `Open leaves this union closed, because ${cause}. Name the tag: Open<T, ${names}>.` : undefined;
}

function hasUnboxedCase(form: Form): boolean {
  return form.kind === "union" && (form.label !== undefined || form.members.some(hasUnboxedCase));
}

function isOnlyCatchAll(form: Form): boolean {
  return alternativesOf(form).length > 0 && alternativesOf(form).every(isCatchAll);
}

/** The literals of the field that the program calls `name`, where it holds nothing else that was written in the type. */
function literalsAt({ fields }: RecordForm, name: string): LiteralForm[] | undefined {
  const field = fields.find(({ key, means = key }) => means === name);
  const all = field && alternativesOf(field.form).filter((one) => !isCatchAll(one));
  const isTag = (one: Form): one is LiteralForm => one.kind === "literal" && typeof one.value !== "boolean";
  return all?.every(isTag) ? all : undefined;
}

function namesOf({ fields }: RecordForm): string[] {
  return fields.map(({ key, means = key }) => means);
}

function guessAmong(records: readonly RecordForm[]): string | undefined {
  const names =
    records.length < 2 ? [] : namesOf(records[0]).filter((name) => records.every((one) => literalsAt(one, name)));
  const valuesAt = (name: string): TagValue[][] =>
    records.map((one) => literalsAt(one, name)!.map(({ value }) => value));
  return guessTag(new Map(names.map((name) => [name, valuesAt(name)])));
}

/** The tags that lead to the new case, with the one whose value is new last. */
function tagsTo(member: RecordForm, records: readonly RecordForm[], guess: string | undefined): string[] {
  const holders = (name: string): number => records.filter((record) => literalsAt(record, name)).length;
  const names = namesOf(member)
    .filter((name) => literalsAt(member, name)?.length === 1 && holders(name) > 0)
    .sort((one, other) => Number(other === guess) - Number(one === guess) || holders(other) - holders(one));
  const path: string[] = [];
  let left = records;
  for (const name of names) {
    const [{ value }] = literalsAt(member, name)!;
    const agreeing = left.filter((record) => literalsAt(record, name)?.some((one) => mayRead(one, value)));
    if (agreeing.length === 0) return [...path, name];
    if (agreeing.length < left.length) path.push(name);
    left = agreeing;
  }
  return [];
}
