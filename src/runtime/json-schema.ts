export type JsonSchema = Record<string, unknown>;

type Options = { readonly target?: string } | undefined;
export type Supply = (name: string, target: string, definitions: JsonSchema) => JsonSchema;

interface Described {
  readonly jsonSchema?: (options: { target: string }) => JsonSchema;
  readonly "~standard"?: { readonly jsonSchema?: { readonly output?: (options: { target: string }) => JsonSchema } };
}

/**
 * Builds a new schema for the target from `json`, the text of a schema for draft 2020-12. `supply` returns the schemas
 * of the codecs.
 */
export function jsonSchemaFor(options: Options, json: string, supply?: Supply): JsonSchema {
  const target = options?.target ?? "draft-2020-12";
  const dialects = new Map([
    ["draft-2020-12", { $schema: "https://json-schema.org/draft/2020-12/schema" }],
    ["draft-07", { $schema: "http://json-schema.org/draft-07/schema#" }],
    ["openapi-3.0", {}],
  ]);
  if (!dialects.has(target))
    throw new TypeError(`No JSON Schema for the target "${target}": expected ${[...dialects.keys()].join(", ")}`);
  const definitions: JsonSchema = {};

  function convert(written: unknown): unknown {
    if (written === false) return target === "openapi-3.0" ? { not: {} } : false;
    const { $codec, ...schema } = written as JsonSchema;
    for (const [key, value] of Object.entries(schema)) {
      if (/^(?:anyOf|allOf|prefixItems)$/.test(key)) schema[key] = (value as unknown[]).map(convert);
      else if (/^(?:items|not|propertyNames|additionalProperties)$/.test(key))
        schema[key] = value === false && key !== "items" ? false : convert(value);
      else if (/^(?:properties|patternProperties)$/.test(key))
        schema[key] = Object.fromEntries(Object.entries(value as object).map(([name, part]) => [name, convert(part)]));
    }
    if (typeof $codec === "string") return { ...supply!($codec, target, definitions), ...schema };
    return target === "draft-2020-12" ? schema : target === "draft-07" ? asDraft07(schema) : asOpenApi(schema);
  }

  const { $defs = {}, ...root } = JSON.parse(json);
  const top = convert(root) as JsonSchema;
  for (const name of Object.keys($defs)) definitions[name] = convert($defs[name]);
  // The schema of a language model's tool must have `type: "object"` at its root.
  const type = takesOnlyObjects(top, definitions) && { type: "object" };
  const schema: JsonSchema = { ...dialects.get(target), ...type, ...top };
  if (Object.keys(definitions).length > 0) schema[target === "draft-2020-12" ? "$defs" : "definitions"] = definitions;
  return schema;
}

export function takesOnlyObjects(schema: JsonSchema = {}, definitions: JsonSchema): boolean {
  const { type, nullable, $ref, anyOf, oneOf, allOf } = schema;
  const does = (part: unknown): boolean => takesOnlyObjects(part as JsonSchema, definitions);
  if (type) return type === "object" && !nullable;
  if (typeof $ref === "string") return does(definitions[$ref.split("/").pop()!]);
  return !!(((anyOf ?? oneOf) as unknown[] | undefined)?.every(does) || (allOf as unknown[] | undefined)?.some(does));
}

/**
 * Returns the JSON that a codec writes for a default. A codec that is meant only for reading may throw. The result is
 * then `undefined`, and the field has no default in the schema.
 */
export function jsonOfDefault(write: (value: unknown) => unknown, value: unknown): string | undefined {
  try {
    return JSON.stringify(write(value));
  } catch {
    return undefined;
  }
}

/** Joins the pieces of a schema's text. The text was cut at each place that needs a default written by a codec. */
export function withDefaults(pieces: readonly string[], defaults: readonly (string | undefined)[]): string {
  return pieces.reduce((text, piece, index) => {
    const json = defaults[index - 1];
    return json === undefined ? text + piece : `${text}${text.endsWith("{") ? "" : ","}"default":${json}${piece}`;
  });
}

/** Rewrites a `$ref` for drafts before 2019. They ignore any keyword next to `$ref`, so it may need an `anyOf`. */
export function withOldReference({ $ref, ...schema }: JsonSchema): JsonSchema {
  if (typeof $ref !== "string") return schema;
  const reference = { $ref: $ref.replace("$defs", "definitions") };
  return Object.keys(schema).length === 0 ? reference : { anyOf: [reference], ...schema };
}

export function distinctSchemas(schemas: readonly unknown[]): unknown[] {
  return [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
}

/**
 * Converts one schema to draft 7. Many tools refuse an array as `items`, so a tuple gets an array only if the schemas
 * of its items differ.
 */
export function asDraft07({ prefixItems, ...schema }: JsonSchema): JsonSchema {
  if (!Array.isArray(prefixItems)) return withOldReference(schema);
  const [first, ...others] = distinctSchemas("items" in schema ? [...prefixItems, schema.items] : prefixItems);
  if (others.length === 0) return { ...schema, items: first };
  return { ...schema, items: prefixItems, ...("items" in schema && { additionalItems: schema.items }) };
}

/**
 * Converts one schema to OpenAPI 3.0, which has no schemas for a tuple's positions or for keys that match a pattern. So
 * each item or entry is allowed to match any of those schemas.
 */
export function asOpenApi(written: JsonSchema): JsonSchema {
  const { prefixItems = [], patternProperties, contentEncoding, const: only, ...schema } = withOldReference(written);
  const anyOf = (parts: unknown[]): unknown => {
    const distinct = distinctSchemas(parts.filter(Boolean));
    return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? {});
  };
  delete schema.propertyNames;
  if (only !== undefined) schema.enum = [only];
  if (contentEncoding) schema.format ??= "byte";
  if (schema.type === "null") return { ...schema, type: "string", nullable: true, enum: [null] };
  if (schema.type === "array") schema.items = anyOf([...(prefixItems as unknown[]), schema.items]);
  if (patternProperties)
    schema.additionalProperties = anyOf([...Object.values(patternProperties), schema.additionalProperties]);
  for (const [open, closed, sign] of [
    ["exclusiveMinimum", "minimum", 1],
    ["exclusiveMaximum", "maximum", -1],
  ] as const) {
    const bound = schema[open] as number | undefined;
    if (bound === undefined || sign * (schema[closed] as number) > sign * bound) delete schema[open];
    else Object.assign(schema, { [closed]: bound, [open]: true });
  }
  // `nullable` has an effect only beside a `type`.
  const [core, last, ...others] = (schema.anyOf ?? []) as JsonSchema[];
  if (others.length > 0 || JSON.stringify(last?.enum) !== "[null]") return schema;
  if (!core.type || core.nullable || core.anyOf || core.allOf || core.not) return schema;
  delete schema.anyOf;
  return { ...core, ...(!!core.enum && { enum: [...(core.enum as unknown[]), null] }), nullable: true, ...schema };
}

/**
 * Makes a `Supply` that returns a copy of a codec's schema. The definitions that the copy refers to move into the
 * definitions of the whole schema, with the codec's name as a prefix.
 */
export function codecSchemas(codecs: readonly (readonly [string, Described])[], side: "input" | "output"): Supply {
  return (name, target, definitions) => {
    const position = codecs.findIndex(([other]) => other === name);
    const codec = codecs[position][1];
    const own =
      side === "input" ? codec.jsonSchema?.({ target }) : codec["~standard"]?.jsonSchema?.output?.({ target });
    if (!own) {
      const remedy = side === "input" ? "give it a jsonSchema function" : "what it reads is not known to be plain data";
      throw new TypeError(`The codec for ${name} has no JSON Schema of its ${side}: ${remedy}`);
    }
    const prefix = `${name.replace(/\W/g, "_")}.${position + 1}`;
    const home = `#/${target === "draft-2020-12" ? "$defs" : "definitions"}/${prefix}`;
    let refersToRoot = false;
    const copy = JSON.parse(JSON.stringify(own), (key, value) => {
      if (key !== "$ref" || typeof value !== "string" || !/^#(?:\/|$)/.test(value)) return value;
      const [start] = /^#\/(?:\$defs|definitions)\//.exec(value) ?? [];
      refersToRoot ||= !start;
      return start ? `${home}.${value.slice(start.length)}` : home + value.slice(1);
    });
    for (const [key, part] of Object.entries({ ...copy.$defs, ...copy.definitions }))
      definitions[`${prefix}.${key}`] = part;
    for (const key of ["$schema", "$id", "$defs", "definitions"]) delete copy[key];
    if (refersToRoot) definitions[prefix] = JSON.parse(JSON.stringify(copy));
    return copy;
  };
}

export function noJsonSchema(obstacle: string): never {
  throw new TypeError(`The output has no JSON Schema: JSON.stringify cannot write its ${obstacle}`);
}
