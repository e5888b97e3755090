const assert = require("node:assert/strict");
const { openapiV3 } = require("@apidevtools/openapi-schemas");
const Ajv04 = require("ajv-draft-04");
const addFormats = require("ajv-formats");

// OpenAPI 3.0 builds on draft 4, and Ajv knows its `nullable`.
const ajv = addFormats(
  new Ajv04({ strict: false, ownProperties: true, addUsedSchema: false, code: { optimize: false } }),
);
ajv.addFormat("regex", (pattern) => !!new RegExp(pattern, "u"));
const isDocument = ajv.compile(openapiV3);

/** Holds a schema and its definitions, as components, to the meta-schema of OpenAPI 3.0. Gives its test of a value. */
function checkOpenApi(schema) {
  const { definitions, ...root } = schema;
  const document = {
    openapi: "3.0.3",
    info: { title: "", version: "" },
    paths: {},
    components: { schemas: { ...definitions, root } },
  };
  assert(isDocument(document), `${ajv.errorsText(isDocument.errors)}\n${JSON.stringify(schema)}`);
  return ajv.compile(schema);
}

module.exports = { checkOpenApi };
