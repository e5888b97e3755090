// Explains why a plain `Open<T>` would add no catch-all for a new case, and what to write instead. A form does not
// record whether its type used `Open`, so this code inspects the members in the same way as `Open`.
import { guessTag, type TagValue } from "../../ir/tag-guess";
import type { Form, LiteralForm, RecordForm } from "../form";
import { alternativesOf, isCatchAll, nameOf, tagFieldOf } from "../parts";
import { mayRead } from "../reads";
import type { Change, Place } from "./place";
import { isOnlyCatchAll, type Container } from "./tags";

const quote = JSON.stringify;

const NAME_EXTERNAL_TAG =
  'Open may not find the tag of an ExternalTag, for example if there is only one case. Then name the tag, as in Open<T, "kind">.';
const ADD_NUMBERS =
  "If these numbers are strings in your program, Open only adds a catch-all for strings, so add a Catch<number> yourself.";

/** Returns the explanation, or `undefined` if the change is not a new case or if `Open<T>` would be enough. */
export function whyClosedAt(place: Place, change: Change): string | undefined {
  if (change.kind === "case") return whyClosed(change.member, place.siblings ? place.parent!.readers : place.readers);
  const [value] = change.kind === "values" ? change.refused : [];
  if (value?.kind !== "literal") return undefined;
  const { parent, step } = place;
  const readers = place.readers.flatMap(alternativesOf);
  if (readers.some(tagFieldOf) && typeof value.value === "string") return NAME_EXTERNAL_TAG;
  // A new case can show up as a known case with a new value in a single-literal field. Rebuild such a case below.
  if (parent?.writer.kind !== "record" || readers.length !== 1 || readers[0].kind !== "literal")
    return isNumberForString(value) ? ADD_NUMBERS : undefined;
  const fields = parent.writer.fields.map((field) => (field.key === step ? { ...field, form: value } : field));
  return whyClosed({ ...parent.writer, fields }, parent.parent!.readers);
}

function whyClosed(member: Container, readers: readonly Form[]): string | undefined {
  if (member.kind === "list")
    return "Open adds no catch-all to a union of tuples, so add the member [Catch<string>, ...unknown[]].";
  const all = readers.flatMap(alternativesOf).filter((form) => form.kind === "record");
  // The `ExternalTag` already has a catch-all, so the case was refused for another reason.
  if (all.some(({ hasOneEntry }) => hasOneEntry)) return undefined;
  if (all.some(({ tags }) => tags)) return NAME_EXTERNAL_TAG;
  if (readers.some(hasUnboxedCase))
    return "Open adds no catch-all to a union with an Unboxed case, so add a case with a Catch.";

  const records = all.filter(({ fields }) => !fields.some(({ form }) => isOnlyCatchAll(form)));
  const guess = guessAmong(records);
  const [tag, ...below] = tagsTo(member, records, guess);
  if (!tag)
    return `Open adds no catch-all here, because the members have no tag: a field whose string or number literals tell them apart.${byKeys(member, records)}`;
  if (records.length === 1 && literalsAt(records[0], tag)!.length > 1)
    return `The type has only one member, so Open treats ${quote(tag)} as an enum and adds no catch-all case. Add a case with a Catch.`;
  if (below.length > 1)
    return "Open handles at most two levels of tags, and this case is nested deeper, so add a case with a Catch.";
  const cause =
    below.length > 0
      ? `the case is new under a second tag, ${quote(below[0])}`
      : records.length === 1
        ? "the union has only one member"
        : records.some((record) => !literalsAt(record, tag))
          ? `some of its members have no literal under ${quote(tag)}`
          : guess === undefined
            ? "Open cannot tell which field is the tag"
            : guess !== tag && `Open guesses that ${quote(guess)} is the tag`;
  const names = [tag, ...below].map((name) => quote(name)).join(", ");
  if (cause) return `Open adds no catch-all to this union, because ${cause}. Name the tag: Open<T, ${names}>.`;
  return isNumberForString(literalsAt(member, tag)![0]) ? ADD_NUMBERS : undefined;
}

/**
 * Whether a literal is a number on the wire and seems to be a string in the program. A form cannot distinguish
 * `As<"A", 1>` from the `enum` member `A = 1`.
 */
function isNumberForString({ value, means }: LiteralForm): boolean {
  return typeof value === "number" && typeof means === "string";
}

/**
 * Returns the remedy for a union without a tag. `Record<Catch<string>, unknown>` helps only if the new member shares no
 * key with the other members, except for keys that all of them have.
 */
function byKeys(member: RecordForm, records: readonly RecordForm[]): string {
  const cases = records.filter(({ indexes }) => !indexes);
  const holders = (name: string): number => cases.filter((one) => namesOf(one).includes(name)).length;
  const common = namesOf(member).filter((name) => holders(name) > 0);
  const isShared = (name: string): boolean => holders(name) === cases.length && cases.length > 1;
  if (!common.every(isShared) || common.length === member.fields.length)
    return " Add a member that accepts the new member's values.";
  const beside =
    common.length > 0
      ? `, intersected with the common ${common.length > 1 ? "fields" : "field"} ${common.map((name) => quote(name)).join(", ")}`
      : "";
  return ` Add the member Record<Catch<string>, unknown>${beside}.`;
}

function hasUnboxedCase(form: Form): boolean {
  return form.kind === "union" && (form.label !== undefined || form.members.some(hasUnboxedCase));
}

/**
 * Returns the literals of the field that the program calls `name`, ignoring catch-alls. Returns `undefined` if the
 * field accepts anything but string and number literals.
 */
function literalsAt({ fields, indexes }: RecordForm, name: string): LiteralForm[] | undefined {
  const field = fields.find((one) => nameOf(one) === name);
  const all = field && alternativesOf(field.form).filter((one) => !isCatchAll(one));
  const isTag = (one: Form): one is LiteralForm => one.kind === "literal" && typeof one.value !== "boolean";
  // `Record<Catch<string>, V>` has a `never` field for each key of its sibling members. Such a field is not a tag.
  return all?.every(isTag) && (all.length > 0 || !indexes) ? all : undefined;
}

function namesOf({ fields }: RecordForm): string[] {
  return fields.map(nameOf);
}

function guessAmong(records: readonly RecordForm[]): string | undefined {
  const names =
    records.length < 2 ? [] : namesOf(records[0]).filter((name) => records.every((one) => literalsAt(one, name)));
  const valuesAt = (name: string): TagValue[][] =>
    records.map((one) => literalsAt(one, name)!.map(({ value }) => value));
  return guessTag(new Map(names.map((name) => [name, valuesAt(name)])));
}

/** Returns the names of the tag fields that lead to the new case. The last is the field whose value is new. */
function tagsTo(member: RecordForm, records: readonly RecordForm[], guess: string | undefined): string[] {
  const holders = (name: string): number => records.filter((record) => literalsAt(record, name)).length;
  const names = namesOf(member)
    .filter((name) => !!literalsAt(member, name)?.length && holders(name) > 0)
    .sort((one, other) => Number(other === guess) - Number(one === guess) || holders(other) - holders(one));
  const path: string[] = [];
  let left = records;
  for (const name of names) {
    const knows = (record: RecordForm, { value }: LiteralForm): boolean =>
      !!literalsAt(record, name)?.some((one) => mayRead(one, value));
    const agreeing = left.filter((record) => literalsAt(member, name)!.some((value) => knows(record, value)));
    if (agreeing.length === 0) return [...path, name];
    if (agreeing.length < left.length) path.push(name);
    left = agreeing;
  }
  return [];
}
