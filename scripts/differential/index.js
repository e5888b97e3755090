// Compares the converters of the working tree with those of a commit. docs/testing.md lists the arguments.
const { inThreads, readArguments } = require("../../__tests__/laws/long-run");
const { KINDS } = require("./differences");
const { report } = require("./report");
const { bundleCommit, bundleWorkingTree } = require("./versions");

const LATEST_RELEASE = "35d7039";

async function main() {
  const settings = readArguments({
    commit: { type: "string", default: LATEST_RELEASE },
    examples: { type: "string", default: "2" },
    ignore: { type: "string", multiple: true, default: [] },
  });
  const unknown = settings.ignore.find((kind) => !KINDS.includes(kind));
  if (unknown) throw new Error(`--ignore takes one of ${KINDS.join(", ")}.`);
  const scripts = [bundleCommit(settings.commit), bundleWorkingTree()];
  const results = await inThreads(require.resolve("./job"), { ...settings, scripts });
  const { text, isExplained } = report(results, Number(settings.examples));
  console.log(text);
  if (!isExplained) process.exitCode = 1;
}

main();
