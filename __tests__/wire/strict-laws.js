// Holds the strict schema of a generated type to the vendors' rules, and to its converter.
const assert = require("node:assert/strict");
const { isDeepStrictEqual } = require("node:util");
const Ajv = require("ajv");
const addFormats = require("ajv-formats");
const { converterOf } = require("../laws/converter-of");
const { printModule } = require("../laws/model/print");
const { isLoose, withSchemas } = require("./schema-laws");
const { assertStrict } = require("./strict-subset");
const { AJVS, throughJson } = require("./support");
const { assertTakenBySdks } = require("./vendor-sdks");

const lenientAjv = addFormats(new Ajv({ strict: false, code: { optimize: false } }));
const NO_FIT = Symbol("no fit");

const nullsIn = (wire) => JSON.stringify(wire).split(":null").length - 1;

/** The keywords that a description holds. A generated type has no comments, so each line is one. */
function keywordsIn({ description }) {
  const lines = description?.split("\n").map((line) => /^(\w+): (.*)$/.exec(line)) ?? [];
  return Object.fromEntries(lines.map(([, key, text]) => [key, key === "pattern" ? text : JSON.parse(text)]));
}

/** What a model that also heeds the descriptions would write for the wire value: it has `null` for each missing key. */
function answerFor(whole, document, isWritten = false) {
  function fill(schema, wire) {
    if (schema.$ref) return fill(document.$defs[schema.$ref.split("/").pop()], wire);
    const { anyOf, properties, items, type, format, minItems, enum: values, const: only } = schema;
    const kind = Array.isArray(wire) ? "array" : wire === null ? "null" : typeof wire;
    if (type && type.replace("integer", "number") !== kind) return NO_FIT;
    const own = { type, format, minItems, enum: values, const: only, ...keywordsIn(schema) };
    if (wire !== null && !lenientAjv.validate(throughJson({ ...own, default: undefined }), wire)) return NO_FIT;
    if (anyOf) return [...anyOf.map((one) => fill(one, wire)).filter((one) => one !== NO_FIT), NO_FIT][0];
    if (items) {
      const filled = wire.map((item) => fill(items, item));
      return filled.includes(NO_FIT) ? NO_FIT : filled;
    }
    if (!properties) return wire;
    if (Object.keys(wire).some((key) => !Object.hasOwn(properties, key))) return NO_FIT;
    // A field that has a default is always written, so a value without it is of another member.
    const lacksDefault = ([key, part]) => !Object.hasOwn(wire, key) && "default" in keywordsIn(part);
    if (isWritten && Object.entries(properties).some(lacksDefault)) return NO_FIT;
    const at = (key) => (Object.hasOwn(wire, key) ? wire[key] : null);
    const entries = Object.entries(properties).map(([key, part]) => [key, fill(part, at(key))]);
    return entries.some(([, part]) => part === NO_FIT) ? NO_FIT : Object.fromEntries(entries);
  }
  return fill(document, whole);
}

/** `samplersOf` gives the makers of wire values for the converter of a model. */
function checkStrictSchema({ types, options }, samplersOf, seed, outcomes) {
  const model = { types, options: { ...options, nulls: undefined, maxDepth: undefined } };
  const source = withSchemas(printModule(model, { more: ['jsonSchema: "strict"'] })).replace(
    /(?<=converter = deriveConverter<)\w+/,
    '{ value: Key<$&, "value"> }',
  );
  // Ajv misjudges properties of these two names.
  const { converter, code } = /__proto__|""/.test(source) ? {} : converterOf(source, ["no-strict-schema"]);
  if (code === "no-strict-schema") {
    assert.match(source, /\[key: |Map<|Record<| in |unknown[^>]|unknown>[^(]|any|object|never|\[.*,.*\]/, source);
    outcomes.refused++;
  }
  if (!converter) return;
  outcomes.compiled++;

  const target = Object.keys(AJVS)[seed & 1];
  const schema = converter.jsonSchema({ target });
  assertStrict(schema);
  assertTakenBySdks(converter);
  const fits = AJVS[target].compile(schema);
  const about = (what, value) => `${what}: ${JSON.stringify(value)}\n${JSON.stringify(schema)}\n${source}`;
  const inner = converterOf(printModule({ types, options: { ...model.options, nulls: "absent" } })).converter;
  const { written, inputs } = samplersOf(inner, model);

  for (const value of inputs(seed, 30)) {
    const answer = answerFor({ value }, schema);
    if (answer === NO_FIT || isLoose([], answer, source)) continue;
    assert(fits(answer), about("the answer does not fit", answer));
    assert(converter.decode(answer).ok, about("fits, but is not read", answer));
    outcomes.answers++;
  }
  // Only these take values that the strict schema leaves out.
  const isWhole = !/Catch<|Open<|& \{|\{ *\}|Unboxed<|NonNullable|\[.*\?/.test(source);
  for (const value of written(seed, 10).filter((wire) => wire !== undefined)) {
    const answer = answerFor({ value }, schema, true);
    if (answer === NO_FIT) assert(!isWhole, about("written, but no answer says it", value));
    else {
      const [back, reread] = [answer, { value }].map((wire) => throughJson(converter.toJs(converter.parse(wire))));
      // Where members overlap, even the written value may be read as another member. The answer may do the same.
      const isSame = [reread, throughJson({ value })].some((wire) => isDeepStrictEqual(back, wire));
      // In `{ a?: Int } | { a: null }`, the answer for `{}` is a value of the second member.
      const isMeant = /\bnull\b/.test(source) && nullsIn(back) > nullsIn({ value });
      assert(isSame || isMeant, about("read as another value", answer));
      outcomes.nulls += Number(JSON.stringify(answer) !== JSON.stringify({ value }));
    }
  }
}

module.exports = { checkStrictSchema };
