// What the long runs have in common: their arguments, their types, and the threads that share the work.
const { once } = require("node:events");
const { parseArgs } = require("node:util");
const { Worker } = require("node:worker_threads");
const fc = require("fast-check");
const { trial } = require("./model/types");
const { wideTrial } = require("./model/wide");

/** `more` are further options, as `parseArgs` takes them. */
function readArguments(more = {}) {
  const numbers = { types: 1000, seed: 1, jobs: 1, only: undefined };
  const options = Object.fromEntries(Object.keys(numbers).map((name) => [name, { type: "string" }]));
  const { values } = parseArgs({ options: { ...options, wide: { type: "boolean" }, ...more } });
  for (const [name, usual] of Object.entries(numbers)) {
    const isPositive = name === "types" || name === "jobs";
    if (name in values && !(isPositive ? /^[1-9]\d*$/ : /^\d+$/).test(values[name]))
      throw new Error(`--${name} takes a whole number${isPositive ? " of 1 or more" : ""}.`);
    values[name] = name in values ? Number(values[name]) : usual;
  }
  return values;
}

/** The trials that fall to one job. They are those of `LAWS_SEED` in Jest, in the same order. */
function trialsOf({ types, seed, jobs, job, only, wide }) {
  return fc
    .sample(wide ? wideTrial : trial, { seed, numRuns: only === undefined ? types : only + 1 })
    .map(([model, seed], index) => ({ model, seed, index }))
    .filter(({ index }) => index % jobs === job && (only === undefined || index === only));
}

/** Runs `file` in a thread for each job, and gives what each one posts. */
function inThreads(file, settings) {
  const start = async (_, job) => {
    // The compiler makes much short-lived data.
    const resourceLimits = { maxYoungGenerationSizeMb: 192 };
    const [result] = await once(new Worker(file, { workerData: { ...settings, job }, resourceLimits }), "message");
    return result;
  };
  return Promise.all(Array.from({ length: settings.jobs }, start));
}

function sumOf(tallies) {
  const sum = {};
  for (const [name, count] of tallies.flatMap(Object.entries)) sum[name] = (sum[name] ?? 0) + count;
  return sum;
}

module.exports = { inThreads, readArguments, sumOf, trialsOf };
