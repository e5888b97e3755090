// The SDKs of OpenAI and Anthropic rewrite a schema to what their strict modes take. They must find nothing to do.
const assert = require("node:assert/strict");
const { betaStandardSchemaOutputFormat } = require("@anthropic-ai/sdk/helpers/beta/standard-schema");
const { standardResponseFormat } = require("openai/helpers/standard-schema");

/** Anthropic's helper drops the `type` beside a list of values, and moves every pattern into the description. */
function asAnthropicSends({ pattern, ...schema }) {
  const eachOf = (parts) => Object.fromEntries(Object.entries(parts).map(([key, one]) => [key, asAnthropicSends(one)]));
  return {
    ...schema,
    $schema: undefined,
    ...(("enum" in schema || "const" in schema) && { type: undefined }),
    ...(pattern && { description: `${schema.description ?? ""}\n\n{pattern: ${JSON.stringify(pattern)}}`.trim() }),
    ...(schema.anyOf && { anyOf: schema.anyOf.map(asAnthropicSends) }),
    ...(schema.items && { items: asAnthropicSends(schema.items) }),
    ...(schema.properties && { properties: eachOf(schema.properties) }),
    ...(schema.$defs && { $defs: eachOf(schema.$defs) }),
  };
}

/** A copy in which the order of the required keys does not count. */
function sorted(schema) {
  const sort = (key, part) => (key === "required" && Array.isArray(part) ? part.toSorted() : part);
  return JSON.parse(JSON.stringify(schema), sort);
}

function assertTakenBySdks(converter) {
  const same = (sent, expected) => assert.deepEqual(sorted(sent), sorted(expected));
  same(standardResponseFormat(converter, "name").json_schema.schema, converter.jsonSchema({ target: "draft-07" }));
  same(betaStandardSchemaOutputFormat(converter).schema, asAnthropicSends(converter.jsonSchema()));
}

module.exports = { assertTakenBySdks };
