// Finds input that the old type reads but never writes, and that the new type no longer reads the same way. Data from
// before the old type may depend on such input, so the loss is a warning.
import type { Field, Form, LiteralForm, RecordForm, Scalar, WithDefault } from "../form";
import { alternativesOf, isCatchAll, isScalar, tagFieldOf, takesNothing } from "../parts";
import { readsScalar, takesKey } from "../reads";
import { takerOf } from "./meanings";
import type { Misreading, Place, Walk } from "./place";
import { fieldsOf } from "./record-keys";
import { isSure } from "./stray";
import { describe, describeCase, showJson } from "./wording";

/**
 * Warns of lost or changed defaults, lost extra `Key` names, `null` that no longer means absent, and undeclared keys
 * that are now refused.
 */
export function compareOlderFields(place: Place, writer: RecordForm, reader: RecordForm, walk: Walk): void {
  for (const field of writer.fields) {
    const twin = fieldsOf(reader).get(field.key);
    const entries = reader.indexes?.filter((index) => takesKey(index, field.key)) ?? [];
    const forms = twin ? [twin.form] : entries.map(({ value }) => value);
    // A field that is gone altogether is reported elsewhere.
    if (forms.every(takesNothing)) continue;
    const warn = (change: Misreading | undefined): void => change && walk.warn(place, change, field.key);

    if (field.presence === "default") warn(changeOfDefault(field, twin?.presence === "default" ? twin : undefined));
    const lost = field.also?.filter((key) => !twin || fieldsOf(reader).get(key) !== twin) ?? [];
    if (lost.length > 0) warn({ kind: "spelling", what: `the key ${lost.map((key) => showJson(key)).join(" or ")}` });
    if (losesNull(field, twin, forms)) warn({ kind: "null" });
  }
  if (!writer.isClosed && reader.isClosed && !reader.hasOneEntry && ![writer, reader].some(takesEveryKey))
    walk.warn(place, { kind: "closed" });
}

/**
 * Returns the change to a default, if any. The default is unchanged if either its text in the type or its wire value is
 * the same. Renaming a member changes only the text, and a new `As` spelling changes only the wire value.
 */
function changeOfDefault(old: WithDefault, now: WithDefault | undefined): Misreading | undefined {
  const [from, to] = [old.defaultInType, now?.defaultInType];
  if (!now) return { kind: "default", from };
  // Version 1 of the lock file does not have the values of defaults.
  const isSame =
    from === undefined || from === to || (old.default !== undefined && isSameJson(old.default, now.default));
  return isSame ? undefined : { kind: "default", from, to };
}

function isSameJson(one: unknown, other: unknown): boolean {
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return one === other;
  const [own, others] = [one, other].map((value) => new Map(Object.entries(value)));
  return own.size === others.size && [...own].every(([key, part]) => isSameJson(part, others.get(key)));
}

/**
 * Whether `null` is no longer read as absent. A field that became required is reported elsewhere. If the field now
 * accepts `null` as a value, that only matters if `null` used to give a default and the field still has one.
 */
function losesNull(field: Field, twin: Field | undefined, forms: readonly Form[]): boolean {
  if (!field.readsNull || twin?.readsNull || (twin && !twin.presence)) return false;
  const takesNull = forms.flatMap(alternativesOf).some((one) => isScalar(one) && readsScalar(one, null));
  return !takesNull || (field.presence === "default" && twin?.presence === "default");
}

function takesEveryKey({ indexes = [] }: RecordForm): boolean {
  return indexes.some(({ key }) => alternativesOf(key).some((one) => one.kind === "string" && !one.templates));
}

/** Warns of extra `As` spellings that are lost. `read` lists the writer's scalars that the readers accept. */
export function compareOlderSpellings(place: Place, read: readonly Scalar[], walk: Walk): void {
  const readers = place.readers.flatMap(alternativesOf).filter(isScalar);
  const lost = read.flatMap((written) => {
    if (written.kind !== "literal" || !written.also) return [];
    const now = takerOf(readers, written.value);
    // A member that now goes to a catch-all altogether is reported elsewhere.
    if (!now || isCatchAll(now)) return [];
    return written.also.filter((spelling) => now.kind !== "literal" || takerOf(readers, spelling) !== now);
  });
  const what = `the spelling ${describe(lost.map((value) => ({ kind: "literal", value })))}`;
  if (lost.length > 0) walk.warn(place, { kind: "spelling", what });
}

/**
 * Warns if an `ExternalTag` case loses a read-only form, such as `{ "Quit": {} }` or the `null` that gives a default.
 */
export function compareUnwritten(place: Place, walk: Walk): void {
  const unwrittenIn = (form: Form): readonly Form[] =>
    form.kind === "union" ? [...(form.unwritten ?? []), ...form.members.flatMap(unwrittenIn)] : [];
  for (const form of unwrittenIn(place.writer)) {
    if (form.kind === "literal" && form.defaultInType !== undefined) {
      const now = place.readers.flatMap(alternativesOf).find((one): one is LiteralForm => "defaultInType" in one);
      const change = changeOfDefault(form, now);
      if (change) walk.warn(place, change);
    } else if (isSure(walk.find(form, place.readers))) {
      const what = form.kind === "record" ? describeCase(form, undefined) : describe([form]);
      walk.warn(place, { kind: "spelling", what });
    } else if (form.kind === "record" && !form.isClosed) {
      const readers = place.readers.flatMap(alternativesOf).filter((one) => one.kind === "record");
      const twin = readers.find((reader) => fieldsOf(reader).has(tagFieldOf(form)!.key));
      if (twin?.isClosed) walk.warn(place, { kind: "closed" });
    }
  }
}
