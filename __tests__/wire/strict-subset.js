// The rules that the vendors' docs give for their strict modes, stated without any code from src/.
const assert = require("node:assert/strict");
const { RE2JS } = require("re2js");

/** The keywords that may stand beside `description`, by the keyword or the type that says what a schema is. */
const KEYWORDS = {
  anyOf: ["anyOf"],
  object: ["type", "properties", "required", "additionalProperties"],
  array: ["type", "items", "minItems"],
  string: ["type", "enum", "format", "pattern"],
  number: ["type", "enum"],
  integer: ["type", "enum"],
  boolean: ["type", "const"],
  null: ["type"],
};
const FORMATS = ["date-time", "date", "time", "duration", "email", "hostname", "ipv4", "ipv6", "uuid"];

function assertStrict(document) {
  const { $schema, $defs = {}, ...root } = document;
  const check = (holds, rule) => assert(holds, `${rule}\n${JSON.stringify(document)}`);
  function visit(schema) {
    const keywords = Object.keys(schema);
    if (schema.$ref) {
      check(keywords.length === 1, "nothing stands beside a reference");
      return check(Object.hasOwn($defs, schema.$ref.replace("#/$defs/", "")), "a reference leads into $defs");
    }
    const allowed = KEYWORDS[schema.anyOf ? "anyOf" : schema.type];
    check(allowed, "every schema has a type");
    for (const keyword of keywords)
      check([...allowed, "description"].includes(keyword), `no vendor refuses ${keyword}`);
    check(!schema.format || FORMATS.includes(schema.format), "the format is known");
    check(!(schema.minItems > 1), "minItems is 0 or 1");
    if (schema.pattern) check(RE2JS.compile(schema.pattern) && !/\\[bB]/.test(schema.pattern), "the pattern is simple");
    if (schema.type === "array") visit(schema.items);
    if (schema.type === "object") {
      check(schema.additionalProperties === false, "an object is closed");
      assert.deepEqual(schema.required.toSorted(), Object.keys(schema.properties).sort());
    }
    [...(schema.anyOf ?? []), ...Object.values(schema.properties ?? {})].forEach(visit);
  }
  check($schema && root.type === "object", "the root is an object");
  [root, ...Object.values($defs)].forEach(visit);
}

module.exports = { assertStrict };
