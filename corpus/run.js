// Usage: npm run corpus [-- [--from FOLDER] [--every N] [PACKAGE...]]
// Derives each type that the packages export, and `Open` of it, holds both to tsc's reading, and prints the table of docs/imported-types.md.
const path = require("node:path");
const { parseArgs } = require("node:util");
const { aliasesOf, exportedTypes, programFor } = require("./checker");
const { noteUnions } = require("./closed-unions");
const { difference, holdsNonData } = require("./compare");
const { outlineOfShape, typeOutliner } = require("./outlines");
const { derive, openFile, writtenShapesIn } = require("./pipeline");
const { PRISMA_CLIENT, setUp } = require("./set-up");

/** Each package with the codecs that a user would pass, for the classes that run through its data. */
const PACKAGES = {
  stripe: ["lib.Stripe.Decimal"],
  "@octokit/webhooks-types": [],
  "@aws-sdk/client-s3": [],
  estree: ["RegExp"],
  geojson: [],
  "@kubernetes/client-node": [],
  "@google/genai": [],
  "@paddle/paddle-node-sdk": [],
  "@aws-sdk/client-dynamodb": [],
  "@aws-sdk/client-bedrock-runtime": [],
  ai: [],
  "@octokit/openapi-types": [],
  "@sentry/core": [],
  kysely: [],
  "openapi-types": [],
  "@anthropic-ai/sdk": [],
  openai: [],
  "@maplibre/maplibre-gl-style-spec": [],
  "vega-lite": ["EventTarget"],
  "chart.js": ["CanvasGradient", "CanvasPattern", "HTMLImageElement", "HTMLCanvasElement"],
  [PRISMA_CLIENT]: ["lib.Prisma.Decimal"],
};
const MOST_FAILED = 0.005;
const OUTCOMES = ["derived", "with a codec", "rightly refused", "failed"];

const describe = ({ code, message, way }) => `[${code}] ${message} In ${way}`;

/** A type is rightly refused where tsc, too, finds something in it that is no data. */
function judge({ shape, errors, usesCodec }, expected) {
  if (errors.length === 0) {
    const reason = difference(outlineOfShape(shape), expected);
    return reason ? { outcome: "failed", reason } : { outcome: usesCodec ? "with a codec" : "derived" };
  }
  const wrong = holdsNonData(expected) ? errors.find(({ code }) => code !== "unsupported-type") : errors[0];
  return wrong ? { outcome: "failed", reason: describe(wrong) } : { outcome: "rightly refused" };
}

function sweep(specifier, folder, every) {
  const filename = path.resolve(folder, "corpus.ts");
  const types = exportedTypes(specifier, filename).filter((_, index) => index % every === 0);
  const aliases = types.flatMap((type, index) => [`type T${index} = ${type};`, `type O${index} = Open<${type}>;`]);
  const imports = [
    `import * as lib from ${JSON.stringify(specifier)};`,
    'import type { Open } from "derive-converter";',
  ];
  const text = [...imports, ...aliases].join("\n");
  const checked = programFor(filename, text);
  const [read, outline] = [aliasesOf(checked), typeOutliner(checked.program)];
  const file = openFile(filename, text);
  const unions = new Map();

  const results = types.map((type, index) => {
    const deriveAt = (offset) =>
      derive(file, file.program.body[imports.length + 2 * index + offset].typeAnnotation, PACKAGES[specifier] ?? []);
    try {
      const closed = judge(deriveAt(0), outline(read.get(`T${index}`)));
      if (closed.outcome === "failed" || closed.outcome === "rightly refused") return { type, ...closed };
      const open = deriveAt(1);
      noteUnions(writtenShapesIn(open.shape), unions);
      const [error] = open.errors;
      const reason = error ? describe(error) : difference(outlineOfShape(open.shape), outline(read.get(`O${index}`)));
      return { type, ...closed, ...(reason && { failsOpen: true, reason: `Under Open: ${reason}` }) };
    } catch (error) {
      return { type, outcome: "failed", reason: `crashed: ${error.stack}`, crashed: true };
    }
  });
  return { results, unions: [...unions.values()] };
}

const { values, positionals } = parseArgs({
  options: { from: { type: "string", default: __dirname }, every: { type: "string", default: "1" } },
  allowPositionals: true,
});
const every = Number(values.every);
if (!Number.isInteger(every) || every < 1) throw new Error(`--every takes a whole number from 1, not ${values.every}.`);

if (values.from === __dirname) setUp();

const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
const COLUMNS = ["types", ...OUTCOMES, "failed under `Open`", "unions of records", "left closed"];
row(["package", ...COLUMNS]);
row(["---", ...COLUMNS.map(() => "--:")]);
const undecided = [];
const results = (positionals.length > 0 ? positionals : Object.keys(PACKAGES)).flatMap((specifier) => {
  const { results: swept, unions } = sweep(specifier, values.from, every);
  const closed = unions.filter((tags) => tags !== "open");
  undecided.push(...closed.filter((tags) => tags.length > 1).map((tags) => `${specifier}: ${tags.join(", ")}`));
  const counts = OUTCOMES.map((outcome) => swept.filter((each) => each.outcome === outcome).length);
  row([
    specifier,
    swept.length,
    ...counts,
    swept.filter(({ failsOpen }) => failsOpen).length,
    unions.length,
    closed.length,
  ]);
  return swept.map((each) => ({ ...each, specifier }));
});
console.log(`
${undecided.length} unions are left closed for having several tags, none with a usual name.`);
for (const tags of new Set(undecided))
  console.log(`  ${undecided.filter((other) => other === tags).length} in ${tags}`);

const failures = results.filter(({ outcome, failsOpen }) => outcome === "failed" || failsOpen);
const dataTypes = results.filter(({ outcome }) => outcome !== "rightly refused").length;
for (const { specifier, type, reason } of failures)
  console.log(`\n${type.replace("lib.", `${specifier}: `)}\n  ${reason}`);
console.log(`\n${dataTypes - failures.length} of ${dataTypes} data types derive, closed and open.`);
if (failures.length > dataTypes * MOST_FAILED || failures.some(({ crashed }) => crashed)) process.exitCode = 1;
