import { prepareWorkload } from "../prepare/workload.js";
import { drawChart } from "../report/chart.js";
import { duration } from "../report/format.js";
import { ratiosTable, targetsTable } from "../report/speed-tables.js";
import { race, scheduleOf } from "../timing/race.js";
import { startRunner } from "../timing/runner.js";

export async function measureSpeed(options) {
  const results = [];
  for (const workload of options.workloads) {
    const times = await timeWorkload(workload, options);
    const listed = Object.entries(times).map(([name, time]) => `${name} ${duration(time)}`);
    console.error(`${workload.name}: ${listed.join(", ")}`);
    results.push({ workload, times });
  }

  // All that follows is relative to our time.
  if (!options.contenders.some(({ role }) => role === "ours")) return { blocks: {} };
  return { blocks: { targets: targetsTable(results), ratios: ratiosTable(results) }, chart: drawChart(results) };
}

/** Gives the nanoseconds an input, by the name of each contender that ran. */
async function timeWorkload(workload, options) {
  const contenders = options.contenders.filter(({ name }) => !workload.without?.includes(name));
  const withOurs = contenders.some(({ role }) => role === "ours" || role === "member");
  const prepared = await prepareWorkload(workload, { scale: 1, withOurs });
  const start = (contender) => startRunner(contender, workload, prepared);
  return race(contenders, start, scheduleOf(workload, options));
}
