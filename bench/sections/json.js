import { minify } from "../prepare/minify.js";
import { compileOurs } from "../prepare/ours.js";
import { prepareWorkload } from "../prepare/workload.js";
import { duration, ratio, table } from "../report/format.js";
import { describeMachine } from "../report/setting.js";
import { race, scheduleOf } from "../timing/race.js";
import { startRunner } from "../timing/runner.js";

const plainSource = `import { deriveConverter } from "derive-converter/macro";
import type { Value } from "./types";
export const { toJs, parse } = deriveConverter<Value>({ bigints: "number" });
`;

const libraries = ["lossless-json", "json-bigint"];
const contenders = [
  { name: "ours", module: "ours.js" },
  ...["engine", ...libraries].map((name) => ({ name, module: `json/${name}.js` })),
];

export async function measureJson(options) {
  const rows = [];
  for (const workload of options.workloads.filter(({ table }) => table === "json")) {
    const prepared = await prepareWorkload(workload, { scale: 1, withOurs: true });
    minify(compileOurs(prepared.folder, "plain", plainSource));
    const running = contenders.filter(({ name }) => !workload.without?.includes(name));
    const start = (contender) => startRunner(contender, workload, prepared);
    const times = await race(running, start, { ...scheduleOf(workload, options), rounds: 10 });
    rows.push([
      workload.title,
      duration(times.ours),
      times.engine ? ratio(times.ours / times.engine) : "–",
      ...libraries.map((name) => ratio(times[name] / times.ours)),
    ]);
  }
  const heading = ["Job", "Ours", "Ours over `JSON`", ...libraries.map((name) => `${name} over ours`)];
  return { blocks: { json: `${table(heading, rows)}\n\n${describeMachine()}` } };
}
