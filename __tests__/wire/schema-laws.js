// Holds the JSON Schema of a generated type to its converter, by Ajv.
const assert = require("node:assert/strict");
const { RE2JS } = require("re2js");
const { usesIn } = require("../../src/wire/parts");
const { converterOf } = require("../laws/converter-of");
const { CODECS } = require("../laws/model/codecs");
const { printModule } = require("../laws/model/print");
const { checkOpenApi } = require("./open-api");
const { AJVS, lockedFormOf, patternsIn, throughJson } = require("./support");

function withSchemas(source) {
  return source
    .replace("deriveConverter<Card>()", "deriveConverter<Card>({ jsonSchema: true })")
    .replace(
      /CODECS\.(\w+)\.codec/g,
      (codec, name) =>
        `{ ...${codec}, jsonSchema: () => (${JSON.stringify({ type: "string", enum: CODECS[name].samples })}) }`,
    );
}

/** What the manual lists as beyond JSON Schema. There the schema takes more than the converter. */
function isLoose(forms, wire, source) {
  const text = JSON.stringify(wire);
  const isBadBase64 = ([, signs, padding]) => (signs + padding).length % 4 > 0 && (padding || signs.length % 4 === 1);
  if (/Buffer|Uint8Array/.test(source) && [...text.matchAll(/"([A-Za-z\d+/]*)(=*)"(?!:)/g)].some(isBadBase64))
    return true;
  const laterKeys = forms.flatMap(({ fields = [] }) => fields.flatMap(({ also = [] }) => also));
  return (
    forms.some(
      ({ trailing, distinct, indexes }) =>
        trailing || distinct === "keys" || indexes?.some(({ key }) => key.kind !== "string" && key.rules),
    ) || laterKeys.some((key) => text.includes(`${JSON.stringify(key)}:`))
  );
}

/** `samplersOf` gives the makers of wire values for the converter of a model. */
function checkSchema({ types, options }, samplersOf, seed, outcomes) {
  const model = { types, options: { ...options, maxDepth: undefined } };
  const source = withSchemas(printModule(model, { more: ["jsonSchema: true"] }));
  // Ajv misjudges properties of these two names.
  const { converter } = /__proto__|""/.test(source) ? {} : converterOf(source);
  if (!converter) return;
  const forms = [...usesIn(lockedFormOf(source).root).keys()];
  const samplers = samplersOf(converter, model);
  const written = samplers.written(seed, 10).filter((wire) => wire !== undefined);
  const about = (what, value, schema) => `${what}: ${JSON.stringify(value)}\n${JSON.stringify(schema)}\n${source}`;

  const target = Object.keys(AJVS)[seed & 1];
  const schema = converter.jsonSchema({ target });
  const fits = AJVS[target].compile(schema);
  for (const pattern of patternsIn(schema)) RE2JS.compile(pattern);
  for (const wire of written) assert(fits(wire), about("written, but does not fit", wire, schema));
  for (const wire of samplers.inputs(seed, 30)) {
    const isRead = converter.decode(wire).ok;
    outcomes[fits(wire) ? "fits" : "misfits"]++;
    if (fits(wire) && !isLoose(forms, wire, source)) assert(isRead, about("fits, but is not read", wire, schema));
  }

  const takes = checkOpenApi(converter.jsonSchema({ target: "openapi-3.0" }));
  for (const wire of written) assert(takes(wire), about("written, but does not fit OpenAPI", wire, schema));

  if (/bigint|Set<|Map<|Buffer|Uint8Array|Money/.test(source)) return;
  const output = converter["~standard"].jsonSchema.output({ target });
  const isOutput = AJVS[target].compile(output);
  for (const value of written.map((wire) => throughJson(converter.parse(wire))))
    assert(value === undefined || isOutput(value), about("read, but no output", value, output));
  outcomes.outputs++;
}

module.exports = { checkSchema, isLoose, withSchemas };
