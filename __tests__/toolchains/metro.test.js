const fs = require("node:fs");
const { FlattenMap, originalPositionFor } = require("@jridgewell/trace-mapping");
const { AFTER, APP, BEFORE, MISTAKE, MISTAKE_REPORT, NEW_MEMBER } = require("./support/fruit-app");
const { METRO_BUILD, metroProject } = require("./support/metro-app");
const { Project, eventually } = require("./support/project");

const config = (wrap) => ({
  "metro.config.js": `const { getDefaultConfig, mergeConfig } = require("@react-native/metro-config");
    const derive = require("derive-converter/metro");
    module.exports = ${wrap}(mergeConfig(getDefaultConfig(__dirname), {
      resolver: { useWatchman: false },
    }));`,
});

test("builds with the lines of the source, and afresh from a warm cache", () => {
  const project = metroProject({ ...APP, ...config("derive") });
  project.run(...METRO_BUILD, "--source-map");
  expect(project.run("dist/main.js")).toBe(BEFORE);
  const above = (text) => text.slice(0, text.indexOf('"refused"')).split("\n");
  const built = above(project.read("dist/main.js"));
  const map = new FlattenMap(project.read("dist/main.map"));
  expect(originalPositionFor(map, { line: built.length, column: built.at(-1).length })).toMatchObject({
    source: project.path("src/converter.ts"),
    line: above(APP["src/converter.ts"]).length,
  });
  expect(fs.readdirSync(project.path("tmp/metro-cache"))).not.toEqual([]);

  project.write(NEW_MEMBER);
  project.run(...METRO_BUILD);
  expect(project.run("dist/main.js")).toBe(AFTER);
});

test("the dev server follows the imported type, through a mistake and back", async () => {
  const project = metroProject({
    ...APP,
    ...config("derive"),
    "serve.js": `const Metro = require("metro");
      Metro.loadConfig({ port: 0 })
        .then((config) => Metro.runServer(config, { host: "127.0.0.1" }))
        .then(({ httpServer }) => console.log("http://127.0.0.1:" + httpServer.address().port));`,
  });
  const output = project.start("serve.js");
  const url = await eventually(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output())[0]);
  const served = async () => (await fetch(`${url}/src/main.bundle?platform=ios`)).text();
  const prints = (text) =>
    eventually(async () => {
      project.write({ "dist/main.js": await served() });
      expect(project.run("dist/main.js")).toBe(text);
    });

  await prints(BEFORE);
  await project.save(MISTAKE, () => eventually(async () => expect(await served()).toMatch(MISTAKE_REPORT)));
  await project.save(NEW_MEMBER, () => prints(AFTER));
});

test("the Babel plugin builds under Metro too, and is stale until --reset-cache, as the docs warn", () => {
  const project = metroProject({
    ...APP,
    ...config(""),
    "babel.config.json": JSON.stringify({
      presets: ["module:@react-native/babel-preset"],
      plugins: ["derive-converter/babel"],
    }),
  });
  const printed = (...flags) => (project.run(...METRO_BUILD, ...flags), project.run("dist/main.js"));
  expect(printed()).toBe(BEFORE);
  project.write(NEW_MEMBER);
  expect(printed()).toBe(BEFORE);
  expect(printed("--reset-cache")).toBe(AFTER);
});

describe("the entry fails with a message", () => {
  const CALL = ["-e", `require("derive-converter/metro")({})`];

  test("where it is given no config", () => {
    const { output } = new Project([], {}).attempt("-e", `require("derive-converter/metro")()`);
    expect(output).toContain("Error: derive-converter/metro takes your Metro config");
  });

  test("where there is no Metro", () => {
    expect(new Project([], {}).attempt(...CALL).output).toContain("derive-converter/metro found no Metro from");
  });

  test("where Metro lacks the private class", () => {
    const project = new Project([], { "node_modules/metro/package.json": `{ "name": "metro", "version": "9.0.0" }` });
    expect(project.attempt(...CALL).output).toContain("metro/private/Bundler, which Metro 9.0.0 does not have");
  });
});
