import { contenders } from "../contenders/index.js";
import { prepareWorkload } from "../prepare/workload.js";
import { bytes, duration, ratio, table } from "../report/format.js";
import { describeMachine } from "../report/setting.js";
import { scheduleOf } from "../timing/race.js";
import { startRunner } from "../timing/runner.js";

const ours = contenders.find(({ role }) => role === "ours");
const timingFlags = ["--min-semi-space-size=32", "--max-semi-space-size=32"];
const weighingFlags = ["--expose-gc", "--min-semi-space-size=256", "--max-semi-space-size=256"];

const rounds = 7;

/** Reading the size of the heap allocates a little itself. */
const leastBytes = 5000;

export async function measureGrowth(options) {
  const rows = [];
  for (const workload of options.workloads.filter(({ alsoTenfold }) => alsoTenfold)) {
    console.error(`${workload.name}: at 1 and 10 times the input`);
    const [once, tenfold] = [await costOf(workload, 1, options), await costOf(workload, 10, options)];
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

/** The nanoseconds and the bytes of a whole pass. */
async function costOf(workload, scale, options) {
  const { warmUp, round } = scheduleOf(workload, options);
  const { caseCount, ...prepared } = await prepareWorkload(workload, { scale, withOurs: scale === 1 });
  const [timed, weighed] = await Promise.all([
    startRunner(ours, workload, prepared, { nodeFlags: timingFlags }),
    startRunner(ours, workload, prepared, { nodeFlags: weighingFlags }),
  ]);
  await Promise.all([timed.warmUp(warmUp), weighed.warmUp(warmUp)]);
  const memory = await weighed.weigh();
  weighed.stop();
  const times = [];
  while (times.length < rounds) {
    await timed.touchHeap();
    times.push(await timed.time(round));
  }
  timed.stop();
  return { time: Math.min(...times) * caseCount, memory: memory * caseCount };
}
