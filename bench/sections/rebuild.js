import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { benchFolder, outputFolder, projectFolder } from "../harness/paths.js";
import { median } from "../harness/statistics.js";
import { duration, ratio, table } from "../report/format.js";

/** Each gives the nanoseconds of one sample. */
const tools = {
  jest(node, { folder, env }) {
    const jest = join(projectFolder, "node_modules/jest/bin/jest.js");
    const args = [jest, "--runInBand", "--no-watchman", "--cacheDirectory", join(folder, "node_modules/.cache/jest")];
    const start = process.hrtime.bigint();
    execFileSync(node, args, { cwd: folder, env, stdio: "pipe" });
    return Number(process.hrtime.bigint() - start);
  },
  vite(node, { folder, env, saved }) {
    const script = join(benchFolder, "timing/vite-saves.js");
    return median(JSON.parse(execFileSync(node, [script, saved], { cwd: folder, env, encoding: "utf8" })));
  },
};

const ROUNDS = { jest: 9, vite: 3 };

export function rebuildTable(node, rebuilds, quick) {
  const rows = rebuilds.flatMap(({ name, tool, runs }) => {
    const pairs = runs.map((run, index) =>
      ["1", "0"].map((cache) => ({
        ...run,
        folder: writeProject(`${name}-${index + 1}-cache-${cache}`, run.files),
        env: { ...process.env, DERIVE_CONVERTER_CACHE: cache },
        samples: [],
      })),
    );
    // Jest is warm from its second run on. Vite's script leaves out the first build by itself.
    if (tool === "jest") for (const project of pairs.flat()) tools.jest(node, project);
    for (let round = 0; round < (quick ? 1 : ROUNDS[tool]); round++)
      for (const project of pairs.flat()) project.samples.push(tools[tool](node, project));

    const times = pairs.map((pair) => pair.map(({ samples }) => median(samples)));
    return times.map(([on, off], index) => [
      runs[index].title,
      duration(on),
      runs[index].overFirst ? ratio(on / times[0][0]) : "",
      duration(off),
      ratio(on / off),
    ]);
  });
  return table(["Later build", "Time", "Over the tiny type", "With the cache off", "On over off"], rows);
}

/** A project with a `node_modules` of its own, and so with caches of its own, which start empty. */
export function writeProject(name, files) {
  const folder = join(outputFolder("rebuild"), name);
  rmSync(folder, { recursive: true, force: true });
  const compilerOptions = { strict: true, module: "esnext", moduleResolution: "bundler" };
  const tsconfig = JSON.stringify({ compilerOptions, include: ["src"] });
  for (const [path, text] of Object.entries({ "package.json": "{}", "tsconfig.json": tsconfig, ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(projectFolder, join(folder, "node_modules/derive-converter"), "junction");
  return folder;
}
