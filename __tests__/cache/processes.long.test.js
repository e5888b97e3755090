// The built compiler, installed in a project and run in processes of its own.
const { execFile } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { promisify } = require("node:util");
const { IMPORT, Project } = require("./support");

const ROOT = path.join(__dirname, "../..");
const COMPILER = "node_modules/derive-converter/index.js";

/** The generator is loaded only to print, which a hit does not need. */
const BUILD = `
const { expandPrinted } = require("derive-converter");
exports.build = (name) => {
  const text = ${JSON.stringify(IMPORT)} + 'export const a = deriveConverter<{ ' + name + ': Date }>();';
  const { prelude, fingerprint } = expandPrinted({ path: require("node:path").resolve("main.ts"), text });
  const isHit = !(require.resolve("@babel/generator") in require.cache);
  return { prelude: prelude[0].code, isHit, fingerprint: fingerprint() };
};`;

const library = (name, version) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ version }),
  [`node_modules/${name}/index.js`]: `module.exports = require(${JSON.stringify(require.resolve(name))});`,
});

function install() {
  const compiler = fs.readFileSync(path.join(ROOT, "dist/expand/index.js"), "utf8");
  const libraries = { ...library("@babel/parser", "7.0.0"), ...library("@babel/generator", "7.0.0") };
  return new Project({ [COMPILER]: compiler, "build.js": BUILD, ...libraries });
}

async function run({ root }, expression = `build("apple")`) {
  const script = `const { build } = require("./build.js"); console.log(JSON.stringify(${expression}))`;
  const env = { ...process.env, NODE_PATH: path.join(ROOT, "node_modules") };
  return JSON.parse((await promisify(execFile)(process.execPath, ["-e", script], { cwd: root, env })).stdout);
}

test("other code in the compiler, or another parser or generator, starts afresh", async () => {
  const project = install();
  const changes = [
    { [COMPILER]: `${fs.readFileSync(project.path(COMPILER), "utf8")}\n// Changed under the same version.` },
    library("@babel/parser", "7.0.1"),
    library("@babel/generator", "7.0.1"),
  ];
  let cold = await run(project);
  for (const change of changes) {
    expect(await run(project)).toEqual({ ...cold, isHit: true });
    project.write(change);
    const { fingerprint } = cold;
    cold = await run(project);
    expect([cold.isHit, cold.fingerprint === fingerprint]).toEqual([false, false]);
  }
}, 60_000);

test("a build that is killed while it writes leaves the earlier entry whole", async () => {
  const project = install();
  const apple = await run(project);
  const dying = `(() => {
    const fs = require("node:fs");
    const { writeFileSync } = fs;
    fs.writeFileSync = (file, bytes) => (writeFileSync(file, bytes.subarray(0, 99)), process.kill(process.pid, "SIGKILL"));
    build("mango");
  })()`;
  await expect(run(project, dying)).rejects.toMatchObject({ signal: "SIGKILL" });
  expect(await run(project)).toEqual({ ...apple, isHit: true });
  expect((await run(project, `build("mango")`)).prelude).toBe(apple.prelude.replaceAll("apple", "mango"));
}, 60_000);

test("two builds that replace one entry at once each get their own code", async () => {
  const project = install();
  const turns = (names) => Array.from({ length: 40 }, (_, index) => names[index % 2]);
  const orders = [turns(["apple", "mango"]), turns(["mango", "lemon"])];
  const results = await Promise.all(
    orders.map((names) => run(project, `${JSON.stringify(names)}.map((name) => build(name).prelude)`)),
  );
  const [[apple]] = results;
  expect(apple).toContain("apple");
  expect(results).toEqual(orders.map((names) => names.map((name) => apple.replaceAll("apple", name))));
  expect(project.entries()).toHaveLength(1);
}, 60_000);
