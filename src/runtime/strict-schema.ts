// Limits a schema to the keywords that the strict modes of OpenAI, Anthropic and Gemini all accept. docs/model-tools.md
// has the sources.
import type { JsonSchema, Supply } from "./json-schema";

/** Tells whether a pattern avoids what Anthropic refuses: lookaround, backreferences, `\b` and large counts. */
export function isSimplePattern(pattern: string): boolean {
  const simple = /\\[dws\W]|\[(?!\^\])(?:\\[dwsDWS\W]|[^\\[\]])+\]|\{\d\d?(?:,\d{0,2})?\}|\(\?:/g;
  return !/[\\[{]|[(*+?]\?/.test(pattern.replace(simple, (part) => (part[0] === "{" ? "*" : "a")));
}

export function isStrictKeyword(keyword: string, value: unknown, type: unknown): boolean {
  if (keyword === "format")
    return type === "string" && /^(?:date-time|date|time|duration|email|hostname|ipv[46]|uuid)$/.test(value as string);
  if (keyword === "pattern") return type === "string" && isSimplePattern(value as string);
  if (keyword === "minItems") return type === "array" && (value as number) <= 1;
  return /^(?:\$schema|type|title|enum|const|nullable|required|additionalProperties)$/.test(keyword);
}

/** Moves each keyword that some vendor refuses into the description, as a line such as `maximum: 12`. */
export function strictSchema({ $defs, definitions = $defs, ...root }: JsonSchema): JsonSchema {
  // Gemini and Anthropic's SDK do not support `definitions`. Draft 7 lets a reference point anywhere, so `$defs` works
  // there too.
  const home = root.$schema ? "$defs" : "definitions";
  const eachOf = (schemas: unknown): JsonSchema =>
    Object.fromEntries(Object.entries(schemas as object).map(([name, part]) => [name, convert(part)]));

  function convert({ description, ...given }: JsonSchema): JsonSchema {
    let schema: JsonSchema = {};
    const notes: string[] = [];
    for (const [keyword, value] of Object.entries(given)) {
      if (keyword === "$ref") schema.$ref = (value as string).replace(/^#\/definitions\//, `#/${home}/`);
      else if (keyword === "properties") schema.properties = eachOf(value);
      else if (keyword === "items") schema.items = convert(value as JsonSchema);
      else if (keyword === "anyOf") schema.anyOf = (value as JsonSchema[]).map(convert);
      // Gemini does not support `const`, and accepts an `enum` only of strings or numbers.
      else if (keyword === "const" && typeof value !== "boolean") schema.enum = [value];
      else {
        if (isStrictKeyword(keyword, value, given.type)) schema[keyword] = value;
        // Gemini ignores `pattern` and `const`, so they are repeated in the description.
        if (!(keyword in schema) || keyword === "pattern" || keyword === "const")
          notes.push(`${keyword}: ${keyword === "pattern" ? value : JSON.stringify(value)}`);
      }
    }
    // OpenAI needs `required` even when it is empty, but OpenAPI 3.0 forbids an empty list.
    if (schema.properties && root.$schema) schema.required ??= [];
    // For `T | null`, move the description of `T` up, so that the field has a single description.
    const [core, last, third] = (schema.anyOf ?? []) as JsonSchema[];
    if (last?.type === "null" && !third && core.description) {
      notes.unshift(...(core.description as string).split("\n"));
      delete core.description;
    }
    const lines = description ? (description as string).split("\n") : [];
    lines.push(...notes.filter((note) => !lines.includes(note)));
    if (lines.length === 0) return schema;
    // Gemini allows no other keyword next to `$ref`.
    if (schema.$ref) schema = { anyOf: [schema] };
    return { ...schema, description: lines.join("\n") };
  }

  return { ...convert(root), ...(!!definitions && { [home]: eachOf(definitions) }) };
}

/**
 * Wraps `supply` so that each object in a codec's schema gets `additionalProperties: false`. The wrapper throws for a
 * schema that no strict mode accepts.
 */
export function strictCodecs(supply: Supply): Supply {
  return (name, target, definitions) => {
    function refuse(what: string): never {
      const remedy = 'change its jsonSchema function, or give jsonSchema: "strict" to a converter that is the codec';
      throw new TypeError(`The JSON Schema of the codec for ${name} is not strict, because it has ${what}: ${remedy}`);
    }

    function closed({ oneOf, anyOf = oneOf, ...schema }: JsonSchema): JsonSchema {
      const { type, properties, required = [], additionalProperties: others, items } = schema;
      if (anyOf && !properties && !items) {
        delete schema.type;
        return { ...schema, anyOf: (anyOf as JsonSchema[]).map(closed) };
      }
      if (!type && !schema.$ref && !schema.enum && !("const" in schema)) refuse("a part without a type");
      if ([type].flat().includes("array")) {
        if (schema.prefixItems || Array.isArray(items)) refuse("a tuple");
        schema.items = closed((items ?? {}) as JsonSchema);
      }
      if (![type].flat().includes("object")) return schema;
      if (others || schema.patternProperties || (!properties && others !== false)) refuse("a dictionary");
      const fields = Object.entries(properties ?? {}).filter(([, part]) => part !== false);
      for (const [key] of fields) if (!(required as string[]).includes(key)) refuse(`the optional key "${key}"`);
      const parts = Object.fromEntries(fields.map(([key, part]) => [key, closed(part)]));
      return { ...schema, properties: parts, additionalProperties: false };
    }

    const own: JsonSchema = {};
    const schema = closed(supply(name, target, own));
    for (const key of Object.keys(own)) definitions[key] = closed(own[key] as JsonSchema);
    return schema;
  };
}
