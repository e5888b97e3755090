import type { JsonSchema } from "../../runtime/json-schema";
import type { Field, RecordForm } from "../form";
import { keysOf, tagFieldOf } from "../parts";
import { CodedDefault } from "./coded-defaults";
import { entriesSchema, namesSchema, type SchemaOf } from "./entries";
import { enumSchemas } from "./scalars";

/** With up to this many optional fields, the catch-all of an `ExternalTag` gets a schema for each subset of them. */
const MOST_COUNTED = 3;

export function recordSchema(record: RecordForm, schemaOf: SchemaOf): JsonSchema {
  const { fields, indexes = [], isClosed } = record;
  const properties = fields.flatMap((field): [string, JsonSchema | false][] => {
    const schema = fieldSchema(field, schemaOf);
    if (schema) return [[field.key, schema]];
    // A field that accepts no value forbids each of its keys.
    return isClosed && indexes.length === 0 && field.presence ? [] : keysOf(field).map((key) => [key, false]);
  });
  const required = fields.filter(({ presence }) => !presence).map(({ key }) => key);
  return {
    type: "object",
    ...((fields.length > 0 || indexes.length === 0) && { properties: Object.fromEntries(properties) }),
    ...(required.length > 0 && { required }),
    ...(isClosed && { additionalProperties: false }),
    ...entriesSchema(record, schemaOf),
    ...namesSchema(record),
    ...foreignSchema(record),
    ...neededSchema(record),
    ...externalSchema(record, schemaOf),
  };
}

function fieldSchema({ form, doc, default: known, codedDefault }: Field, schemaOf: SchemaOf): JsonSchema | false {
  const schema = schemaOf(form);
  const fallback = codedDefault ? new CodedDefault(codedDefault) : known;
  return schema && { ...schema, ...doc, ...(fallback !== undefined && { default: fallback }) };
}

/** Requires an object to have either none of the `foreign` keys, or at least one key of this record. */
function foreignSchema({ fields, foreign }: RecordForm): JsonSchema {
  if (!foreign) return {};
  return {
    anyOf: [
      { type: "object", properties: Object.fromEntries(foreign.map((key) => [key, false])) },
      ...fields.map(({ key }) => ({ type: "object", properties: { [key]: {} }, required: [key] })),
    ],
  };
}

/**
 * Expresses `neededBeside`. An object must have the field, or lack the sibling member's keys, or have a tag that rules
 * the sibling out.
 */
function neededSchema({ fields }: RecordForm): JsonSchema {
  const having = (key: string, schema: JsonSchema = {}): JsonSchema => ({
    type: "object",
    properties: { [key]: schema },
    required: [key],
  });
  const allOf = fields.flatMap(({ key, neededBeside = [] }) =>
    neededBeside.map(({ keys, tags }) => {
      const otherTags = tags.map(({ key, values, isOptional }) => {
        const schema = values.length > 0 ? { not: { anyOf: enumSchemas(values) } } : {};
        return isOptional ? having(key, schema) : { type: "object", properties: { [key]: schema } };
      });
      const without = { type: "object", properties: Object.fromEntries(keys.map((other) => [other, false])) };
      return { anyOf: [having(key), without, ...otherTags] };
    }),
  );
  return allOf.length === 0 ? {} : { allOf };
}

/**
 * Returns the keywords for a case of an `ExternalTag`. A known case must not have another case's tag as a key. A
 * catch-all must have exactly one key besides its fields.
 */
function externalSchema(record: RecordForm, schemaOf: SchemaOf): JsonSchema {
  const { fields, tags, hasOneEntry } = record;
  if (tags) return { propertyNames: { anyOf: [...enumSchemas([tagFieldOf(record)!.key]), { not: schemaOf(tags) }] } };
  if (!hasOneEntry) return {};
  const optional = fields.flatMap(({ key, presence }) => (presence ? [key] : []));
  const least = fields.length - optional.length + 1;
  const range = { minProperties: least, maxProperties: least + optional.length };
  if (optional.length === 0 || optional.length > MOST_COUNTED) return range;
  const choices = optional.reduce<string[][]>((all, key) => all.flatMap((some) => [some, [...some, key]]), [[]]);
  const anyOf = choices.map((present) => ({
    type: "object",
    properties: Object.fromEntries(optional.map((key) => [key, present.includes(key) ? {} : false])),
    ...(present.length > 0 && { required: present }),
    minProperties: least + present.length,
    maxProperties: least + present.length,
  }));
  return { anyOf };
}
