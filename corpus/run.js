// Usage: npm run corpus [-- [--from FOLDER] [--every N] [PACKAGE...]]
// Derives each type that the packages export, holds it to tsc's reading, and prints the table of docs/imported-types.md.
const path = require("node:path");
const { parseArgs } = require("node:util");
const { aliasesOf, exportedTypes, programFor } = require("./checker");
const { difference, holdsNonData } = require("./compare");
const { outlineOfShape, typeOutliner } = require("./outlines");
const { derive, openFile } = require("./pipeline");
const { PRISMA_CLIENT, setUp } = require("./set-up");

/** Each package with the codecs that a user would pass, for the one class that runs through its data. */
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
  [PRISMA_CLIENT]: ["lib.Prisma.Decimal"],
};
const MOST_FAILED = 0.005;
const OUTCOMES = ["derived", "with a codec", "rightly refused", "failed"];

/** A type is rightly refused where tsc, too, finds something in it that is no data. */
function judge({ shape, errors, usesCodec }, expected) {
  if (errors.length === 0) {
    const reason = difference(outlineOfShape(shape), expected);
    return reason ? { outcome: "failed", reason } : { outcome: usesCodec ? "with a codec" : "derived" };
  }
  const wrong = holdsNonData(expected) ? errors.find(({ code }) => code !== "unsupported-type") : errors[0];
  return wrong
    ? { outcome: "failed", reason: `[${wrong.code}] ${wrong.message} In ${wrong.way}` }
    : { outcome: "rightly refused" };
}

function sweep(specifier, folder, every) {
  const filename = path.resolve(folder, "corpus.ts");
  const types = exportedTypes(specifier, filename).filter((_, index) => index % every === 0);
  const aliases = types.map((type, index) => `type T${index} = ${type};`);
  const text = [`import * as lib from ${JSON.stringify(specifier)};`, ...aliases].join("\n");
  const checked = programFor(filename, text);
  const [read, outline] = [aliasesOf(checked), typeOutliner(checked.program)];
  const file = openFile(filename, text);

  return types.map((type, index) => {
    try {
      const derived = derive(file, file.program.body[index + 1].typeAnnotation, PACKAGES[specifier] ?? []);
      return { type, ...judge(derived, outline(read.get(`T${index}`))) };
    } catch (error) {
      return { type, outcome: "failed", reason: `crashed: ${error.stack}`, crashed: true };
    }
  });
}

const { values, positionals } = parseArgs({
  options: { from: { type: "string", default: __dirname }, every: { type: "string", default: "1" } },
  allowPositionals: true,
});
const every = Number(values.every);
if (!Number.isInteger(every) || every < 1) throw new Error(`--every takes a whole number from 1, not ${values.every}.`);

if (values.from === __dirname) setUp();

const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
row(["package", "types", ...OUTCOMES]);
row(["---", "--:", ...OUTCOMES.map(() => "--:")]);
const results = (positionals.length > 0 ? positionals : Object.keys(PACKAGES)).flatMap((specifier) => {
  const swept = sweep(specifier, values.from, every);
  row([specifier, swept.length, ...OUTCOMES.map((outcome) => swept.filter((each) => each.outcome === outcome).length)]);
  return swept.map((each) => ({ ...each, specifier }));
});

const failures = results.filter(({ outcome }) => outcome === "failed");
const dataTypes = results.filter(({ outcome }) => outcome !== "rightly refused").length;
for (const { specifier, type, reason } of failures)
  console.log(`\n${type.replace("lib.", `${specifier}: `)}\n  ${reason}`);
console.log(`\n${dataTypes - failures.length} of ${dataTypes} data types derive.`);
if (failures.length > dataTypes * MOST_FAILED || failures.some(({ crashed }) => crashed)) process.exitCode = 1;
