// Turns a case of an `ExternalTag` into the record that the wire has: the common fields, and the payload under its tag.
import { unionOf } from "../ir/normal/members";
import type { Field, RecordShape, Shape } from "../ir/normal/shape";
import type { LiteralShape, NonEmpty } from "../ir/shape";
import type * as Written from "../ir/shape";
import { writtenMembers } from "../ir/written";
import { isSpelledAsKey, VALUE, type CaseParts } from "../ir/written-cases";
import { mayBeLeftOut, mayReadNull } from "./absence";

/** The functions from `translate` that turn the parts of a case into normal shapes. */
export interface Translator {
  field(field: Written.Field): Field;
  indexes(record: Written.RecordShape): RecordShape["indexes"];
  /** Returns the members of a tag's type. */
  tags(shape: Written.Shape): Shape[];
}

/** Returns one record for each value of the tag. A value that cannot be a key is left out, and `check/` reports it. */
export function externalCases(written: Written.Shape, parts: CaseParts, translator: Translator): RecordShape[] {
  if (written.kind === "namedCatch") return [namedCatchAll(written, parts, translator)];
  const tags = translator.tags(parts.tag.shape);
  const known = tags.filter((tag) => tag.kind === "literal").filter(isSpelledAsKey);
  const caught = tags.filter((tag) => tag.kind === "catch" && tag.type === "string");
  return [
    ...known.map((tag) => knownCase(tag, parts, translator)),
    ...caught.map((tag) => catchAll(tagField(parts, tag), parts, translator)),
  ];
}

function plainField(name: string, shape: Shape, { origin }: Pick<Field, "origin">): Field {
  return { name, keys: [name], isEntry: false, optional: false, shape, origin };
}

function tagField({ tag }: CaseParts, shape: Shape): Field {
  return plainField(tag.name, shape, tag);
}

function knownCase(tag: LiteralShape, parts: CaseParts, translator: Translator): RecordShape {
  const { record, own, common } = parts;
  const { origin, name } = record;
  const label = tagField(parts, tag);
  const isEmpty = own.length + record.indexes.length === 0;

  function spread(): Field {
    const inner: RecordShape = {
      kind: "record",
      origin,
      label,
      fields: own.map(translator.field),
      indexes: translator.indexes(record),
      commonNames: common.map(({ name }) => name),
    };
    const nothing: Shape = { kind: "literal", origin, value: null, spellings: [null] };
    const shape = isEmpty ? unionOf([inner, nothing], { origin }) : inner;
    return { ...plainField(String(tag.value), shape, parts.tag), isSpread: true };
  }

  const isValue = own.length === 1 && own[0].name === VALUE && !own[0].isCallback && record.indexes.length === 0;
  const payload = isValue ? valueField(own[0], translator) : spread();
  const fields = [
    ...common.map(translator.field),
    { ...payload, keys: tag.spellings as NonEmpty<string>, isEntry: true },
  ];
  const bare = !isEmpty || !common.every(mayBeLeftOut) ? undefined : common.length === 0 ? "written" : "read";
  return { kind: "record", origin, name, label, fields, indexes: [], external: { knownKeys: [], bare } };
}

/**
 * Makes the payload field for a case's `value`. An absent value is `null` on the wire, because JSON drops a key that
 * holds `undefined`, and that key is the tag.
 */
function valueField(value: Written.Field, translator: Translator): Field {
  const mayWriteNothing = writtenMembers(value.shape).some((one) => one.kind === "codec" && !one.replaces);
  return { ...translator.field(value), keys: [VALUE], readsNull: mayWriteNothing || mayReadNull(value) };
}

function catchAll(tag: Field, { record, own, common }: CaseParts, translator: Translator): RecordShape {
  const { origin, name } = record;
  const value = own.find((field) => field.name === VALUE);
  const payload = value
    ? valueField(value, translator)
    : { ...plainField(VALUE, { kind: "unknown", origin }, tag), optional: true };
  const bare = [...common, ...(value ? [value] : [])].every(mayBeLeftOut) ? "written" : undefined;
  const external = { knownKeys: [], caught: { tag, payload }, bare } as const;
  return { kind: "record", origin, name, fields: common.map(translator.field), indexes: [], external };
}

function namedCatchAll(written: Written.NamedCatchShape, parts: CaseParts, translator: Translator): RecordShape {
  const { origin } = written;
  const exposed = parts.exposed && translator.field(parts.exposed);
  const tag: Field = {
    ...plainField((exposed ?? parts.tag).name, { kind: "catch", type: "string", origin }, written),
    inProgram: exposed ?? "stash",
  };
  const record = catchAll(tag, parts, translator);
  return { ...record, origin, name: written.name ?? record.name, label: translator.field(parts.tag) };
}
