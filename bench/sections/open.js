import { importGenerated } from "../contenders/support/generated.js";
import { minify } from "../prepare/minify.js";
import { compileOurs } from "../prepare/ours.js";
import { prepareWorkload } from "../prepare/workload.js";
import { duration, ratio, table } from "../report/format.js";
import { describeMachine } from "../report/setting.js";
import { race, scheduleOf } from "../timing/race.js";
import { startRunner } from "../timing/runner.js";

const sourceOf = (options) => `import { deriveConverter, type Open } from "derive-converter/macro";
import type { Value } from "./types";
export let reports = 0;
export const { toJs, fromJs, decode, parse } = deriveConverter<Open<Value>>(${options});
`;

const closed = { name: "ours", module: "ours.js" };
const opened = [
  { name: "open", options: "" },
  { name: "open-reporting", options: "{ onUnknown: () => { reports++; } }" },
].map((variant) => ({ ...variant, module: "our-open.js", takesUnknowns: true }));

export async function measureOpen(options) {
  const rows = [];
  for (const workload of options.workloads.filter(({ alsoOpen }) => alsoOpen)) {
    const prepared = await prepareOpen(workload);
    const start = (contender) => startRunner(contender, workload, prepared);
    // The differences are small, so they get more rounds.
    const times = await race([closed, ...opened], start, { ...scheduleOf(workload, options), rounds: 10 });
    rows.push([workload.title, duration(times.ours), ...opened.map(({ name }) => ratio(times[name] / times.ours))]);
  }
  const heading = ["Workload", "`T`", "`Open<T>`", "With `onUnknown`"];
  return { blocks: { open: `${table(heading, rows)}\n\n${describeMachine()}` } };
}

/** All three read the same inputs: those for which `onUnknown` is not called. */
async function prepareOpen(workload) {
  const { folder, caseCount } = await prepareWorkload(workload, { scale: 1, withOurs: true });
  for (const { name, options } of opened) minify(compileOurs(folder, name, sourceOf(options)));

  const reporting = await importGenerated(folder, "open-reporting");
  function isTimed({ input }) {
    const before = reporting.reports;
    reporting.fromJs(input);
    return reporting.reports === before;
  }
  const prepared = await prepareWorkload(workload, { scale: 1, withOurs: true, isTimed });
  const leftOut = caseCount - prepared.caseCount;
  if (leftOut > 0) console.error(`${workload.name}: ${leftOut} valid inputs call onUnknown, and are left out.`);
  return prepared;
}
