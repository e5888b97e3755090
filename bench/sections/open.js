import { importGenerated } from "../contenders/support/generated.js";
import { minify } from "../prepare/minify.js";
import { compileOurs } from "../prepare/ours.js";
import { prepareWorkload } from "../prepare/workload.js";
import { duration, ratio, table } from "../report/format.js";
import { describeMachine } from "../report/setting.js";
import { race, scheduleOf } from "../timing/race.js";
import { startRunner } from "../timing/runner.js";
import { createRandom } from "../workloads/inputs.js";

const sourceOf = (options) => `import { deriveConverter, type Open } from "derive-converter/macro";
import type { Value } from "./types";
export let latest: unknown;
export const { toJs, fromJs, decode, parse } = deriveConverter<Open<Value>>(${options});
`;

const closed = { name: "ours", module: "ours.js" };
const opened = [
  { name: "open", options: "" },
  { name: "open-reporting", options: "{ onUnknown: (found) => { latest = found; } }" },
].map((variant) => ({ ...variant, module: "our-open.js", takesUnknowns: true }));
const called = { ...opened[1], name: "open-called" };

export async function measureOpen(options) {
  const rows = [];
  for (const workload of options.workloads.filter(({ alsoOpen }) => alsoOpen)) {
    const { known, unknown } = await prepareOpen(workload);
    const start = (contender) => startRunner(contender, workload, contender === called ? unknown : known);
    // The differences are small, so they get more rounds.
    const times = await race([closed, ...opened, called], start, { ...scheduleOf(workload, options), rounds: 10 });
    const ratios = [...opened, called].map(({ name }) => ratio(times[name] / times.ours));
    rows.push([workload.title, duration(times.ours), ...ratios]);
  }
  const heading = ["Workload", "`T`", "`Open<T>`", "With `onUnknown`", "When it is called"];
  return { blocks: { open: `${table(heading, rows)}\n\n${describeMachine()}` } };
}

/** The inputs for which `onUnknown` is not called, and the same with one unknown value in each. */
async function prepareOpen(workload) {
  const prepare = (name, choose) => prepareWorkload(workload, { scale: 1, withOurs: true, name, choose });
  const { folder, caseCount } = await prepare();
  for (const { name, options } of [...opened, called]) minify(compileOurs(folder, name, sourceOf(options)));

  const reporting = await importGenerated(folder, "open-reporting");
  function isReported({ input }) {
    const before = reporting.latest;
    reporting.fromJs(input);
    return reporting.latest !== before;
  }
  const { withUnknown } = await workload.load();
  const random = createRandom();
  const quiet = (cases) => cases.filter((one) => !isReported(one));
  const changed = ({ input }) => ({ input: withUnknown(input, random) });
  const known = await prepare("known", quiet);
  const unknown = await prepare("unknown", (cases) => quiet(cases).map(changed).filter(isReported));
  const leftOut = caseCount - known.caseCount;
  if (leftOut > 0) console.error(`${workload.name}: ${leftOut} valid inputs call onUnknown, and are left out.`);
  return { known, unknown };
}
