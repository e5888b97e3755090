// Holds many generated types to the laws, outside Jest. It does not stop at a failure, and does not shrink it.
const path = require("node:path");
const { isMainThread, parentPort, workerData } = require("node:worker_threads");
const { bundle, loadBundle } = require("./bundle");
const { inThreads, readArguments, sumOf, trialsOf } = require("./long-run");

const ENTRY = ["laws", "sharing-laws", "text/laws"].map((file) => `export * from "./__tests__/laws/${file}";`).join("");
const MOST_SHOWN = 5;

async function main() {
  const script = bundle(path.resolve(__dirname, "../.."), ENTRY);
  const results = await inThreads(__filename, { ...readArguments({ options: { type: "boolean" } }), script });
  const failures = results.flatMap(({ failures }) => failures);
  failures.sort((one, other) => one.message.length - other.message.length);
  for (const { index, message } of failures.slice(0, MOST_SHOWN)) console.log(`--only ${index}\n${message}\n`);
  console.log(sumOf(results.map(({ outcomes }) => outcomes)));
  console.log(`${failures.length} types break a law. ${failures.map(({ index }) => index).join(" ")}`);
  if (failures.length > 0) process.exitCode = 1;
}

function work() {
  // Half of the inputs make `parse` throw, and a failure is told by its message.
  Error.stackTraceLimit = 0;
  const { checkModel, checkOptions, checkSharing } = loadBundle(workerData.script);
  const outcomes = {};
  const count = (outcome) => (outcomes[outcome] = (outcomes[outcome] ?? 0) + 1);
  const failures = [];
  for (const { model, seed, index } of trialsOf(workerData)) {
    try {
      (workerData.options ? checkOptions : checkModel)(model, seed, count);
      if (!workerData.options && Math.abs(seed) % 10 === 1) checkSharing(model, seed, count);
    } catch ({ message }) {
      failures.push({ index, message });
    }
  }
  parentPort.postMessage({ outcomes, failures });
}

if (isMainThread) main();
else work();
