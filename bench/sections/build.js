import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findNode24 } from "../harness/node-24.js";
import { benchFolder, outputFolder } from "../harness/paths.js";
import { median } from "../harness/statistics.js";
import { bytes, duration, ratio, table } from "../report/format.js";
import { describeMachine } from "../report/setting.js";
import { rebuildTable } from "./rebuild.js";

export function measureBuild(options) {
  return { blocks: { build: tablesOn(process.execPath, options) } };
}

export function measureBuildOnNode24(options) {
  const node = findNode24();
  return { blocks: node ? { "build-24": tablesOn(node, options) } : {} };
}

function tablesOn(node, { builds, rebuilds, quick }) {
  return [
    ...(builds.length > 0 ? [coldTable(node, builds, quick)] : []),
    ...(rebuilds.length > 0 ? [rebuildTable(node, rebuilds, quick)] : []),
    describeMachine(node),
  ].join("\n\n");
}

function coldTable(node, builds, quick) {
  const oneLine = save("one-line", "export const one = 1;\n");
  const groups = builds.map(({ name, runs }) =>
    runs.map((run, index) => ({
      ...run,
      files: run.files.map((code, count) => save(`${name}-${index + 1}-${count + 1}`, code)),
      samples: [],
    })),
  );

  // Round by round, so that a slow spell of the machine falls on all alike.
  const checkerTimes = [];
  while (checkerTimes.length < (quick ? 1 : 3)) {
    checkerTimes.push(compile(node, "checker", [oneLine]).times[0]);
    for (const { files, samples } of groups.flat()) samples.push(added(files, node));
  }

  const checker = median(checkerTimes);
  const rows = [
    ["Loading TypeScript and making a checker", duration(checker), ratio(1)],
    ...groups.flatMap((runs) => runs.flatMap((run) => rowsOf(run, runs[0], checker))),
  ];
  const heading = ["Step", "Time", "In starts of a checker", "Over the closed type", "Peak memory"];
  return table(heading, rows);
}

function rowsOf(run, firstRun, checker) {
  const medianOf = (key, { samples }) => median(samples.map((sample) => sample[key]));
  const timed = (time) => [duration(time), ratio(time / checker)];
  const first = medianOf("first", run);
  const overFirst = run.overFirst ? ratio(first / medianOf("first", firstRun)) : "";
  return [
    [run.title, ...timed(first), overFirst, bytes(medianOf("peakBytes", run))],
    ...(run.laterTitle ? [[run.laterTitle, ...timed(medianOf("later", run))]] : []),
  ];
}

function save(name, code) {
  const file = join(outputFolder("build"), `${name}.ts`);
  writeFileSync(file, code);
  return file;
}

/**
 * What our plugin adds to Babel's time for the first file and for a later one, and the peak memory with it. The cache
 * is on and empty, so the time includes writing it.
 */
export function added(files, node = process.execPath) {
  rmSync(join(benchFolder, "node_modules/.cache/derive-converter"), { recursive: true, force: true });
  const [without, { times, peakBytes }] = [compile(node, "babel", files), compile(node, "ours", files)];
  const [first, ...later] = times.map((time, index) => time - without.times[index]);
  return { first, later: median(later), peakBytes };
}

function compile(node, tool, files) {
  const env = { ...process.env, DERIVE_CONVERTER_CACHE: "1" };
  const script = join(benchFolder, "timing/compile.js");
  return JSON.parse(execFileSync(node, [script, tool, ...files], { encoding: "utf8", env }));
}
