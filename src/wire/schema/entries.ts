// The schema keywords for the keys and values of a record's index signatures.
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

  /**
   * Returns an entry of `patternProperties`. Unlike an index signature, that keyword also applies to declared fields,
   * so the entry must accept the values of the fields whose keys match.
   */
  function entry(pattern: string, values: readonly Form[]): [string, JsonSchema | false] {
    const taken = fields.filter(({ key }) => new RegExp(pattern, "u").test(key)).map(({ form }) => form);
    const members = distinctForms([...values, ...taken]);
    return [pattern, schemaOf(members.length === 1 ? members[0] : { kind: "union", members })];
  }

  // A key that matches only the wide pattern may belong to any of the index signatures. So the key gets an entry that
  // accepts all their values, which keeps `additionalProperties` from applying to it.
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

/** Returns `propertyNames` for the rules on string keys. JSON Schema cannot express a bound on a numeric key. */
export function namesSchema({ fields, indexes = [] }: RecordForm): JsonSchema {
  const demands = indexes.flatMap((index) => {
    const keys = keyFormsOf(index);
    if (!keys.some(({ kind, rules, except }) => kind === "string" && (rules ?? index.keyRules ?? except))) return [];
    // The rules on a template key apply only to the keys that match the template.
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
