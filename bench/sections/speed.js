import { findNode24 } from "../harness/node-24.js";
import { prepareWorkload } from "../prepare/workload.js";
import { drawChart } from "../report/chart.js";
import { duration } from "../report/format.js";
import { listLosses } from "../report/losses.js";
import { describeMachine } from "../report/setting.js";
import { membersTable, ratiosTable } from "../report/speed-tables.js";
import { race, scheduleOf } from "../timing/race.js";
import { startRunner } from "../timing/runner.js";

export async function measureSpeed(options) {
  const workloads = options.workloads.filter(({ table }) => table !== "json");
  const results = await timeWorkloads({ ...options, workloads }, process.execPath);
  if (!hasOurs(options.contenders)) return { blocks: {} };
  const blocks = {
    speed: reportOf(inTable(results), process.execPath),
    members: membersTable(results),
    "by-hand": ownReportOf(inTable(results, "by-hand"), process.execPath),
    text: ownReportOf(inTable(results, "text"), process.execPath),
  };
  return { blocks, chart: drawChart(inTable(results)) };
}

export async function measureSpeedOnNode24(options) {
  const node = findNode24();
  if (node === undefined) return { blocks: {} };
  const contenders = options.contenders.filter(({ role }) => role !== "member");
  const workloads = options.workloads.filter(({ table }) => table === undefined);
  const results = await timeWorkloads({ ...options, contenders, workloads }, node);
  return { blocks: hasOurs(contenders) ? { "speed-24": reportOf(results, node) } : {} };
}

/** Every table is relative to our time. */
function hasOurs(contenders) {
  return contenders.some(({ role }) => role === "ours");
}

/** Without a name, it is the main table. */
function inTable(results, name) {
  return results.filter(({ workload }) => workload.table === name);
}

/** A table apart has a column only for the rivals that ran. */
function ownReportOf(results, node) {
  const hasRun = ({ name }) => results.some(({ times }) => name in times);
  return results.length === 0 ? "" : [ratiosTable(results, hasRun), describeMachine(node)].join("\n\n");
}

function reportOf(results, node) {
  if (results.length === 0) return "";
  return [ratiosTable(results), describeMachine(node), listLosses(results)].join("\n\n");
}

async function timeWorkloads(options, node) {
  const results = [];
  for (const workload of options.workloads) {
    const times = await timeWorkload(workload, options, node);
    const listed = Object.entries(times).map(([name, time]) => `${name} ${duration(time)}`);
    console.error(`${workload.name}: ${listed.join(", ")}`);
    results.push({ workload, times });
  }
  return results;
}

/** Gives the nanoseconds an input, by the name of each contender that ran. */
async function timeWorkload(workload, options, node) {
  const contenders = options.contenders.filter(
    ({ name, role }) => !workload.without?.includes(name) && (role !== "member" || workload.alsoMembers),
  );
  const withOurs = contenders.some(({ role }) => role === "ours" || role === "member");
  const prepared = await prepareWorkload(workload, { scale: 1, withOurs });
  const start = (contender) => startRunner(contender, workload, prepared, { node });
  return race(contenders, start, scheduleOf(workload, options));
}
