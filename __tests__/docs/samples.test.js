// docs/testing.md says how a sample states its results.
const fs = require("node:fs");
const path = require("node:path");
const { compileError, evaluate } = require("../support/compile");
const { writeFiles } = require("../support/files");
const { typeChecker } = require("../support/type-check");
const { PAGES, ROOT, codeIn, pageNamed } = require("./pages");

const [IMPORTS] = codeIn(pageNamed("docs/reference.md").blocks, "ts");
const CLAIM = /^( *)(?:console\.log\((.+)\)|(\S.*));\s+\/\/ (→|throws) (.+)$/gm;

const workspace = writeFiles({});
fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(workspace, "node_modules"), "junction");

/** The files of a section's samples, in order. The last is the one to run. */
function filesOf(blocks) {
  const files = {};
  for (const code of codeIn(blocks, "ts")) {
    const name = /^\/\/ (\S+\.ts)\n/.exec(code)?.[1] ?? "sample.ts";
    files[name] = (files[name] ?? (code.includes('from "derive-converter') ? "" : IMPORTS)) + code;
  }
  return files;
}

const SAMPLES = PAGES.flatMap(({ name, sections }) =>
  sections.map(({ heading, blocks }) => ({ title: `${name}, ${heading}`, blocks, files: filesOf(blocks) })),
)
  .filter(({ files }) => Object.keys(files).length > 0)
  .map((sample, index) => {
    const folder = writeFiles(sample.files, path.join(workspace, String(index)));
    const paths = Object.keys(sample.files).map((name) => path.join(folder, name));
    const source = Object.values(sample.files).at(-1);
    return { ...sample, paths, filename: paths.at(-1), source, mistake: /^.*\/\/ (\[[a-z-]+\])$/m.exec(source) };
  });
const WORKING = SAMPLES.filter(({ mistake }) => !mistake);
const typeErrorsIn = typeChecker(WORKING.flatMap(({ paths }) => paths));

/** Runs a sample. Gives its warnings, and what each line that states a result did, beside what it states. */
function run({ source, filename }) {
  const recording = source.replace(CLAIM, (_, indent, logged, expression, verb, result) => {
    const stated = verb === "→" ? `{ value: ${result} }` : `{ error: ${JSON.stringify(result)} }`;
    const code = logged ?? expression;
    const actual = /\bawait\b/.test(code) ? `await settled(async () => (${code}))` : `outcomeOf(() => (${code}))`;
    return `${indent}claims.push({ actual: ${actual}, stated: ${stated} });`;
  });
  const prelude = `export const claims = [], warnings = [];
    const console = { warn: (text) => warnings.push(text) };
    function outcomeOf(run) { try { return { value: run() }; } catch (error) { return { error: String(error) }; } }
    function settled(run) { return run().then((value) => ({ value }), (error) => ({ error: String(error) })); }`;
  return evaluate(`${prelude}\n${recording}`, { filename, topLevelAwait: true });
}

describe.each(WORKING.map((sample) => [sample.title, sample]))("%s", (_, sample) => {
  test("has no type error", () => {
    expect(sample.paths.flatMap(typeErrorsIn)).toEqual([]);
  }, 60_000);

  test("runs, and gives the results that it shows", async () => {
    const { claims, warnings } = await run(sample);
    expect(claims).toHaveLength(sample.source.match(/\/\/ (→|throws)/g)?.length ?? 0);
    for (const { actual, stated } of claims) expect(actual).toStrictEqual(stated);
    expect(warnings).toEqual(Array.from(sample.source.matchAll(/\/\/ warns: (.+)/g), ([, text]) => text));
  });
});

test.each(SAMPLES.filter(({ mistake }) => mistake).map((sample) => [sample.title, sample]))(
  "%s is refused as it says",
  (_, { source, filename, mistake, blocks }) => {
    // A sample that does not compile cannot run, so a result that it showed would go unchecked.
    expect(source).not.toMatch(/\/\/ (→|throws|warns)/);
    const message = compileError(source, { filename });
    const line = source.slice(0, mistake.index).split("\n").length;
    expect(message.match(/^\[[a-z-]+\]/gm)).toEqual([mistake[1]]);
    expect(message).toMatch(new RegExp(`^> +${line} \\|`, "m"));
    for (const shown of codeIn(blocks, "text")) expect(message).toContain(shown);
  },
);
