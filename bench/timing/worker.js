// The process of one contender on one workload. It answers the requests of runner.js.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, getHeapSpaceStatistics } from "node:v8";
import { median } from "../harness/statistics.js";
import { createRandom } from "../workloads/inputs.js";
import { checkAnswers, checkProbes } from "./answers.js";
import { inputFrom } from "./from-json.js";

const warmUpNanosecondsAPass = 10e6;
const random = createRandom();

const garbage = [];

let job, run, cases, probes;

const requests = {
  /** Says whether the contender can do the job. */
  async load({ contender: { name, module }, workload, folder, casesFile }) {
    job = workload.job;
    ({ cases, probes } = deserialize(readFileSync(casesFile)));
    const model = deserialize(readFileSync(join(folder, "model.bin")));
    const contender = await import(`../contenders/${module}`);
    run = await contender[job]?.({ model, folder, name, workload: workload.name });
    return run !== undefined;
  },

  /** Runs in spells of `milliseconds`, until one is hardly faster than the one before. */
  warmUp({ milliseconds }) {
    let [before, latest] = [Infinity, Math.min(...passesFor(milliseconds, repeatedly))];
    while (latest < before * 0.95) [before, latest] = [latest, Math.min(...passesFor(milliseconds, repeatedly))];
  },

  /** The first use of a page of memory costs more than all else in a pass, so every young page is used once. */
  touchHeap() {
    for (let count = 0; count < 20_000; count++) garbage[0] = new Array(1000).fill(count);
  },

  /** Gives the nanoseconds an input of the median pass. */
  time({ milliseconds }) {
    return median(passesFor(milliseconds, nanosecondsOf));
  },

  /** Gives the bytes allocated an input. Needs a young generation so large that no collection falls in a pass. */
  weigh() {
    return Math.min(pass(bytesOf), pass(bytesOf));
  },

  // Asked for last, so that what the engine learns from odd inputs slows no timed pass.
  probe() {
    checkProbes(job, (input) => run(inputFrom(job, input)), JSON.parse(probes));
  },
};

function passesFor(milliseconds, measure) {
  const end = processorMilliseconds() + milliseconds;
  const costs = [];
  do costs.push(pass(measure));
  while (processorMilliseconds() < end);
  return costs;
}

/** Processes warm up side by side, so the clock would not tell how long this one has run. */
function processorMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Parses all inputs anew, in a new order: no string has been hashed by an earlier pass, and no branch is learnt. */
function pass(measure) {
  shuffle(cases);
  const inputs = parseAll(cases.map(({ input }) => input)).map((json) => inputFrom(job, json));
  const answers = inputs.map(() => undefined);
  const cost = measure(inputs, answers);
  checkAnswers(job, answers, cases[0].answer === undefined ? inputs : parseAll(cases.map(({ answer }) => answer)));
  return cost / inputs.length;
}

function shuffle(items) {
  for (let index = items.length - 1; index > 0; index--) {
    const other = random.below(index + 1);
    [items[index], items[other]] = [items[other], items[index]];
  }
}

function parseAll(texts) {
  return JSON.parse(`[${texts.join()}]`);
}

function nanosecondsOf(inputs, answers) {
  const start = process.hrtime.bigint();
  answerAll(inputs, answers);
  return Number(process.hrtime.bigint() - start);
}

/** Without repeats, a warm-up would be spent on parsing and leave the optimiser little to see. */
function repeatedly(inputs, answers) {
  const times = [];
  for (let spent = 0; spent < warmUpNanosecondsAPass; spent += times.at(-1)) times.push(nanosecondsOf(inputs, answers));
  return median(times);
}

function bytesOf(inputs, answers) {
  globalThis.gc();
  const before = youngBytes();
  answerAll(inputs, answers);
  return youngBytes() - before;
}

function youngBytes() {
  const spaces = getHeapSpaceStatistics().filter((space) => space.space_name.startsWith("new_"));
  return spaces.reduce((sum, space) => sum + space.space_used_size, 0);
}

function answerAll(inputs, answers) {
  for (let index = 0; index < inputs.length; index++) answers[index] = run(inputs[index]);
}

process.on("message", async ({ request, details }) => {
  try {
    process.send({ reply: await requests[request](details) });
  } catch (error) {
    process.send({ failure: error.stack.slice(0, 2000) });
  }
});
