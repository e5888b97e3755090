const fs = require("node:fs");
const { writeFiles } = require("../support/files");
const { AFTER, BEFORE, MISTAKE, MISTAKE_REPORT, NEW_MEMBER } = require("./support/fruit-app");
const { NEXT, PAGE, nextProject, outputsIn } = require("./support/next-app");
const { eventually } = require("./support/project");

jest.setTimeout(300_000);

/** A function, with a rule of the user's own for each bundler, on the same files as ours. */
const CONFIG = {
  "next.config.ts": `import derive from "derive-converter/next";
    import type { NextConfig } from "next";
    const loader = process.cwd() + "/shout.cjs";
    export default derive(async (): Promise<NextConfig> => ({
      experimental: { turbopackFileSystemCacheForBuild: true, cpus: 1 },
      turbopack: { rules: { "*.ts": { condition: { content: /refused/ }, loaders: [loader] } } },
      webpack(config) {
        config.module.rules.push({ test: /converter\\.ts$/, loader });
        return config;
      },
    }));`,
  "shout.cjs": `module.exports = (code) => code.replace('"refused"', '"REFUSED"');`,
};
const SHOUTED = BEFORE.replace("refused", "REFUSED");

/** The first build writes a tsconfig, so only what the second leaves in the cache is used by the next. */
function warmUp(project, ...flags) {
  project.run(NEXT, "build", ...flags);
  project.run(NEXT, "build", ...flags);
}

function scriptsIn(project, folder) {
  const names = fs.readdirSync(project.path(folder), { recursive: true }).filter((name) => name.endsWith(".js"));
  return names.map((name) => project.read(`${folder}/${name}`)).join("\n");
}

describe.each([
  ["Turbopack", "--turbopack"],
  ["webpack", "--webpack"],
])("Next with %s", (bundler, flag) => {
  test("builds for server and client beside the user's rules, and afresh from a warm cache", () => {
    const project = nextProject({ ...PAGE, ...CONFIG });
    warmUp(project, flag);
    expect(outputsIn(project.read(".next/server/app/index.html"))).toEqual([SHOUTED, BEFORE]);
    expect(scriptsIn(project, ".next/static")).toContain('"Kiwi"');
    expect(scriptsIn(project, ".next/static")).not.toMatch(/called at run time|"Lemon"/);
    expect(fs.readdirSync(project.path(`.next/cache/${bundler.toLowerCase()}`))).not.toEqual([]);

    project.write({ "src/kinds.ts": NEW_MEMBER["src/kinds.ts"].replace('"Apple"', '"Lemon"') });
    project.run(NEXT, "build", flag);
    expect(outputsIn(project.read(".next/server/app/index.html"))).toEqual([AFTER, AFTER]);
    expect(scriptsIn(project, ".next/static")).toContain('"Lemon"');
  });

  test("in development follows the imported type, through a mistake and back", async () => {
    const project = nextProject({ ...PAGE, ...CONFIG });
    const output = project.start(NEXT, "dev", flag, "--hostname", "127.0.0.1", "--port", "0");
    const url = await eventually(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output())[0]);
    const shown = async () => outputsIn(await (await fetch(url)).text());
    await eventually(async () => expect(await shown()).toEqual([SHOUTED, BEFORE]));
    await project.save(MISTAKE, () =>
      eventually(async () => (await shown(), expect(output()).toMatch(MISTAKE_REPORT))),
    );
    await project.save(NEW_MEMBER, () => eventually(async () => expect(await shown()).toEqual([AFTER, AFTER])));
  });
});

test("Turbopack builds afresh when a type changes outside its root, where it can watch nothing", () => {
  const project = nextProject({
    ...PAGE,
    "next.config.js": `import derive from "derive-converter/next";
      export default derive({ typescript: { ignoreBuildErrors: true }, experimental: { turbopackFileSystemCacheForBuild: true } });`,
  });
  const outside = writeFiles({ "kinds.ts": `export type Kind = "Apple";` });
  project.write({ "src/kinds.ts": `export type { Kind } from ${JSON.stringify(`${outside}/kinds`)};` });
  warmUp(project);
  expect(outputsIn(project.read(".next/server/app/index.html"))).toEqual(["refused refused", "refused refused"]);
  writeFiles({ "kinds.ts": `export type Kind = "Durian";` }, outside);
  project.run(NEXT, "build");
  expect(outputsIn(project.read(".next/server/app/index.html"))).toEqual(["refused Durian", "refused Durian"]);
});
