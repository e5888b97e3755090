import type { JsonSchema } from "../../runtime/json-schema";
import type { Field, Form, Index, PrimitiveForm, RecordForm } from "../form";
import { alternativesOf, keysOf, tagFieldOf } from "../parts";
import { CodedDefault } from "./coded-defaults";
import { escaped, keyPatternOf } from "./patterns";
import { enumSchemas, scalarSchema } from "./scalars";

export type SchemaOf = (form: Form) => JsonSchema | false;

/** The catch-all of an `ExternalTag` has a schema for each choice among up to this many optional fields. */
const MOST_COUNTED = 3;

export function recordSchema(record: RecordForm, schemaOf: SchemaOf): JsonSchema {
  const { fields, indexes = [], isClosed } = record;
  const properties = fields.flatMap((field): [string, JsonSchema | false][] => {
    const schema = fieldSchema(field, schemaOf);
    if (schema) return [[field.key, schema]];
    // A field that holds nothing forbids each of its keys.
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

function keyFormsOf({ key }: Index): PrimitiveForm[] {
  return alternativesOf(key) as PrimitiveForm[];
}

/** `patternProperties` would hold a field too, and an index signature does not. */
function entriesSchema({ fields, indexes = [] }: RecordForm, schemaOf: SchemaOf): JsonSchema {
  const schema: JsonSchema = {};
  const patterns: [string, JsonSchema | false][] = [];
  for (const index of indexes) {
    const own = keyFormsOf(index).map(keyPatternOf);
    if (own.includes(undefined)) schema.additionalProperties = schemaOf(index.value);
    else {
      for (const pattern of own as string[]) {
        const taken = fields.filter(({ key }) => new RegExp(pattern, "u").test(key)).map(({ key }) => escaped(key));
        patterns.push([(taken.length > 0 ? `^(?!(?:${taken.join("|")})$)` : "") + pattern, schemaOf(index.value)]);
      }
    }
  }
  return patterns.length === 0 ? schema : { ...schema, patternProperties: Object.fromEntries(patterns) };
}

/** The rules of keys that are texts. JSON Schema has no way to bound a key that is a number. */
function namesSchema({ fields, indexes = [] }: RecordForm): JsonSchema {
  const demands = indexes.flatMap((index) => {
    const keys = keyFormsOf(index);
    if (!keys.some(({ kind, rules, except }) => kind === "string" && (rules ?? index.keyRules ?? except))) return [];
    const pattern = index.keyRules && keyPatternOf(keys[0]);
    const anyOf = [
      ...keys.map((key) =>
        key.kind === "string"
          ? scalarSchema({ ...key, rules: key.rules ?? index.keyRules })
          : { type: "string", pattern: keyPatternOf(key) },
      ),
      ...enumSchemas(fields.map(({ key }) => key)),
      ...(pattern ? [{ type: "string", pattern: `^(?!${pattern})` }] : []),
    ];
    return anyOf.length === 1 ? anyOf : [{ anyOf }];
  });
  return demands.length === 0 ? {} : { propertyNames: demands.length === 1 ? demands[0] : { allOf: demands } };
}

/** It has none of its siblings' keys, or one of its own. */
function foreignSchema({ fields, foreign }: RecordForm): JsonSchema {
  if (!foreign) return {};
  return {
    anyOf: [
      { type: "object", properties: Object.fromEntries(foreign.map((key) => [key, false])) },
      ...fields.map(({ key }) => ({ type: "object", properties: { [key]: {} }, required: [key] })),
    ],
  };
}

/** It has each field that a sibling's key makes necessary, or not that key, or a tag that rules the sibling out. */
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

/** A known case has no tag as a key but its own, and a catch-all has one key more than its fields. */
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
