import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { benchFolder } from "../harness/paths.js";
import { median } from "../harness/statistics.js";
import { duration, ratio, table } from "../report/format.js";
import { describeMachine } from "../report/setting.js";
import { stripeEvent } from "../subjects/rebuilds.js";
import { writeProject } from "./rebuild.js";

/** By the names that timing/lints.js gives its steps. */
const STEPS = {
  first: "The first time, with an empty cache",
  same: "Again, with the same text",
  edited: "Again, after an edit beside the call",
  wrong: "Again, with an error in another call",
  changed: "After an edit to the imported type",
};

export function measureLint({ quick }) {
  const runs = Array.from({ length: quick ? 1 : 3 }, () => {
    const cwd = writeProject("lint", stripeEvent);
    const env = { ...process.env, DERIVE_CONVERTER_CACHE: "1" };
    return JSON.parse(execFileSync(process.execPath, [join(benchFolder, "timing/lints.js")], { cwd, env }));
  });
  const rows = Object.entries(STEPS).map(([step, title]) => {
    const [withRule, without] = ["withRule", "without"].map((side) =>
      median(runs.map((run) => median(run[step][side]))),
    );
    return [title, duration(withRule), duration(without), ratio(withRule / without)];
  });
  const heading = ["Linting a file that converts `Stripe.Event`", "Time", "Without our rule", "With over without"];
  return { blocks: { lint: `${table(heading, rows)}\n\n${describeMachine()}` } };
}
