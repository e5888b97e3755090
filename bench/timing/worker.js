// The process of one contender on one workload. It answers the requests of runner.js.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize } from "node:v8";
import { median } from "../harness/statistics.js";
import { createRandom } from "../workloads/inputs.js";
import { checkAnswers, checkProbes } from "./answers.js";

const warmUpNanosecondsAPass = 10e6;
const random = createRandom();

let job, run, cases, probes;

const requests = {
  /** Says whether the contender can do the job. */
  async load({ module, workload, folder, casesFile }) {
    job = workload.job;
    ({ cases, probes } = deserialize(readFileSync(casesFile)));
    const model = deserialize(readFileSync(join(folder, "model.bin")));
    const contender = await import(`../contenders/${module}`);
    run = await contender[job]?.({ model, folder, workload: workload.name });
    return run !== undefined;
  },

  /** Repeats each pass, since parsing for it would leave the optimiser little to see. */
  warmUp({ milliseconds }) {
    const end = performance.now() + milliseconds;
    while (performance.now() < end) pass(repeatedly);
  },

  /** Gives the nanoseconds an input of the median pass. */
  time({ milliseconds }) {
    const end = performance.now() + milliseconds;
    const times = [];
    do times.push(pass(nanosecondsOf));
    while (performance.now() < end);
    return median(times);
  },

  /** Gives the bytes allocated an input. Needs a young generation so large that no collection falls in a pass. */
  weigh() {
    return pass(bytesOf);
  },

  // Asked for last, so that what the engine learns from odd inputs slows no timed pass.
  probe() {
    checkProbes(job, run, JSON.parse(probes));
  },
};

/** Parses all inputs anew, in a new order: no string has been hashed by an earlier pass, and no branch is learnt. */
function pass(measure) {
  shuffle(cases);
  const inputs = parseAll(cases.map(({ input }) => input));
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

function repeatedly(inputs, answers) {
  let spent = 0;
  while (spent < warmUpNanosecondsAPass) spent += nanosecondsOf(inputs, answers);
  return spent;
}

function bytesOf(inputs, answers) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  answerAll(inputs, answers);
  return process.memoryUsage().heapUsed - before;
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
