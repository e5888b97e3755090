import { contenders } from "../contenders/index.js";
import { prepareWorkload } from "../prepare/workload.js";
import { bytes, duration, ratio, table } from "../report/format.js";
import { describeMachine } from "../report/setting.js";
import { scheduleOf } from "../timing/race.js";
import { startRunner } from "../timing/runner.js";

const ours = contenders.find(({ role }) => role === "ours");
const timingFlags = ["--min-semi-space-size=32", "--max-semi-space-size=32"];
const weighingFlags = ["--expose-gc", "--min-semi-space-size=256", "--max-semi-space-size=256"];

const rounds = 15;

/** Reading the size of the heap allocates a little itself. */
const leastBytes = 5000;

export async function measureGrowth(options) {
  const rows = [];
  for (const workload of options.workloads.filter(({ alsoTenfold }) => alsoTenfold)) {
    console.error(`${workload.name}: at 1 and 10 times the input`);
    const [once, tenfold] = await costsOf(workload, options);
    rows.push([
      workload.title,
      ...[duration(once.time), duration(tenfold.time), ratio(tenfold.time / once.time)],
      ...[once, tenfold].map(({ memory }) => (memory < leastBytes ? `< ${bytes(leastBytes)}` : bytes(memory))),
      once.memory < leastBytes ? "" : ratio(tenfold.memory / once.memory),
    ]);
  }
  const heading = ["Workload", "A pass", "At 10×", "Growth", "Allocated", "At 10×", "Growth"];
  return { blocks: { growth: `${table(heading, rows)}\n\n${describeMachine()}` } };
}

/** The nanoseconds and the bytes of a whole pass, at both sizes. They take turns, so a busy spell slows both. */
async function costsOf(workload, options) {
  const { warmUp, round } = scheduleOf(workload, options);
  const sizes = [await startAt(1, workload, warmUp), await startAt(10, workload, warmUp)];
  const fastest = [Infinity, Infinity];
  for (let count = 0; count < rounds; count++) {
    for (const [index, { timed }] of sizes.entries()) {
      await timed.touchHeap();
      fastest[index] = Math.min(fastest[index], await timed.time(round));
    }
  }
  for (const { timed } of sizes) timed.stop();
  return sizes.map(({ caseCount, memory }, index) => ({
    time: fastest[index] * caseCount,
    memory: memory * caseCount,
  }));
}

/** Weighs an input, and gives a warm process to time it in. */
async function startAt(scale, workload, warmUp) {
  const { caseCount, ...prepared } = await prepareWorkload(workload, { scale, withOurs: scale === 1 });
  const [timed, weighed] = await Promise.all([
    startRunner(ours, workload, prepared, { nodeFlags: timingFlags }),
    startRunner(ours, workload, prepared, { nodeFlags: weighingFlags }),
  ]);
  await Promise.all([timed.warmUp(warmUp), weighed.warmUp(warmUp)]);
  const memory = await weighed.weigh();
  weighed.stop();
  return { timed, memory, caseCount };
}
