import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { benchFolder, outputFolder, projectFolder } from "../harness/paths.js";
import { median } from "../harness/statistics.js";
import { duration, ratio, table } from "../report/format.js";
import { describeMachine } from "../report/setting.js";
import { stripe } from "../subjects/sources.js";
import { added } from "./build.js";

const versionIn = (folder, name) =>
  JSON.parse(readFileSync(join(folder, "node_modules", name, "package.json"), "utf8")).version;

export function measureCompare({ quick }) {
  const folder = outputFolder("compare");
  const file = join(folder, "event.ts");
  function command(...args) {
    const start = process.hrtime.bigint();
    const script = join(projectFolder, "dist/cli/index.js");
    const options = { cwd: folder, encoding: "utf8", maxBuffer: Infinity };
    const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args, file], options);
    if (status !== 0 && status !== 1) throw new Error(stderr);
    return { time: Number(process.hrtime.bigint() - start), stdout };
  }

  const releases = [
    ["stripe-22", versionIn(benchFolder, "stripe-22")],
    ["stripe", versionIn(projectFolder, "stripe")],
  ].map(([name, version]) => {
    const lock = join(folder, `${name}.json`);
    rmSync(lock, { force: true });
    writeFileSync(file, stripe("Stripe.Event", name));
    command("lock", "--file", lock);
    return { version, lock, runs: [] };
  });

  const buildTimes = [];
  while (buildTimes.length < (quick ? 1 : 3)) {
    buildTimes.push(added([file]).first);
    for (const { lock, runs } of releases)
      runs.push(command("compare", "--direction", "both", "--json", "--file", lock));
  }

  const rows = releases.map(({ version, runs }) => {
    const { findings } = JSON.parse(runs[0].stdout);
    const count = (test) => String(findings.filter(test).length);
    const time = median(runs.map((run) => run.time));
    return [
      `${version} to ${releases[1].version}`,
      ...["backward", "forward"].map((way) => count((one) => one.severity === "break" && one.direction === way)),
      count((one) => one.severity === "warning"),
      duration(time),
      ratio(time / median(buildTimes)),
    ];
  });
  const heading = ["`Stripe.Event`", "Backward breaks", "Forward breaks", "Warnings", "Time", "Over its build time"];
  return { blocks: { compare: `${table(heading, rows)}\n\n${describeMachine()}` } };
}
