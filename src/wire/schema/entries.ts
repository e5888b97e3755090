// What the index signatures of a record say of its keys and their values.
import type { JsonSchema } from "../../runtime/json-schema";
import type { Form, Index, PrimitiveForm, RecordForm } from "../form";
import { alternativesOf, distinctForms } from "../parts";
import { keyPatternsOf } from "./patterns";
import { enumSchemas, scalarSchema } from "./scalars";

export type SchemaOf = (form: Form) => JsonSchema | false;

function keyFormsOf({ key }: Index): PrimitiveForm[] {
  return alternativesOf(key) as PrimitiveForm[];
}

export function entriesSchema({ fields, indexes = [], isClosed }: RecordForm, schemaOf: SchemaOf): JsonSchema {
  const entries = indexes.flatMap((index) =>
    keyFormsOf(index).map((key) => ({ patterns: keyPatternsOf(key), value: index.value })),
  );
  const ofAnyKey = entries.findLast(({ patterns }) => !patterns);

  /** `patternProperties` holds for the fields too, which an index signature does not. So it also takes their values. */
  function entry(pattern: string, values: readonly Form[]): [string, JsonSchema | false] {
    const taken = fields.filter(({ key }) => new RegExp(pattern, "u").test(key)).map(({ form }) => form);
    const members = distinctForms([...values, ...taken]);
    return [pattern, schemaOf(members.length === 1 ? members[0] : { kind: "union", members })];
  }

  // A key that only a wide pattern takes may be of any of the signatures. `additionalProperties` must not judge it.
  const values = indexes.map(({ value }) => value);
  const unsure = entries.flatMap(({ patterns }) =>
    (isClosed || ofAnyKey) && patterns && patterns.wide !== patterns.narrow ? [entry(patterns.wide, values)] : [],
  );
  const sure = entries.flatMap(({ patterns, value }) => (patterns?.narrow ? [entry(patterns.narrow, [value])] : []));
  return {
    ...(ofAnyKey && { additionalProperties: schemaOf(ofAnyKey.value) }),
    ...(unsure.length + sure.length > 0 && { patternProperties: Object.fromEntries([...unsure, ...sure]) }),
  };
}

/** The rules of keys that are texts. JSON Schema has no way to bound a key that is a number. */
export function namesSchema({ fields, indexes = [] }: RecordForm): JsonSchema {
  const demands = indexes.flatMap((index) => {
    const keys = keyFormsOf(index);
    if (!keys.some(({ kind, rules, except }) => kind === "string" && (rules ?? index.keyRules ?? except))) return [];
    // The rules of a template's keys hold only for the keys that match it.
    const ruled = index.keyRules && keyPatternsOf(keys[0]);
    if (ruled && !ruled.narrow) return [];
    const anyOf = [
      ...keys.map((key) =>
        key.kind === "string"
          ? scalarSchema({ ...key, rules: key.rules ?? index.keyRules })
          : { type: "string", pattern: keyPatternsOf(key)!.wide },
      ),
      ...enumSchemas(fields.map(({ key }) => key)),
      ...(ruled ? [{ not: { type: "string", pattern: ruled.narrow } }] : []),
    ];
    return anyOf.length === 1 ? anyOf : [{ anyOf }];
  });
  return demands.length === 0 ? {} : { propertyNames: demands.length === 1 ? demands[0] : { allOf: demands } };
}
