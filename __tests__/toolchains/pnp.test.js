const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { writeFiles } = require("../support/files");

const YARN = path.join(__dirname, "node_modules/@yarnpkg/cli-dist/bin/yarn.js");
const json = JSON.stringify;

/** Babel itself comes from outside the project. Our plugin, TypeScript and all types come out of Yarn's archives. */
const COMPILE = `
  const { code } = require(${json(require.resolve("@babel/core"))}).transformSync(process.argv[2], {
    filename: "src/main.ts",
    configFile: false,
    plugins: [require("derive-converter/babel")],
    presets: [require(${json(require.resolve("@babel/preset-typescript"))})],
  });
  console.log(JSON.stringify(new Function(code.replace("export {};", "") + "; return values;")()));`;

function vendored(name, manifest, files) {
  const entries = Object.entries({ "package.json": json({ name, version: "1.0.0", ...manifest }), ...files });
  return Object.fromEntries(entries.map(([file, text]) => [`vendor/${name}/${file}`, text]));
}

/** The packed package and what it depends on, as folders, so that Yarn needs no registry. */
function packedFolders() {
  const root = process.env.PACKED_NODE_MODULES;
  const namesIn = (name) =>
    name.startsWith("@") ? fs.readdirSync(path.join(root, name)).map((each) => `${name}/${each}`) : name;
  const names = fs
    .readdirSync(root)
    .filter((name) => !name.startsWith("."))
    .flatMap(namesIn);
  return Object.fromEntries(names.map((name) => [name, `file:${path.join(root, name)}`]));
}

let folder;

function yarn(...args) {
  const env = { PATH: process.env.PATH, HOME: folder };
  return execFileSync(process.execPath, [YARN, ...args], { cwd: folder, env, encoding: "utf8" });
}

beforeAll(() => {
  const own = (...names) => Object.fromEntries(names.map((name) => [name, `file:./vendor/${name}`]));
  const dependencies = {
    "derive-converter": "*",
    typescript: `file:${fs.realpathSync(path.join(__dirname, "node_modules/typescript"))}`,
    ...own("outer", "peered", "plain", "@types/plain", "@types/globals", "host"),
  };
  folder = writeFiles({
    "package.json": json({ name: "app", dependencies, resolutions: { ...packedFolders(), ...own("inner") } }),
    "yarn.lock": "",
    ".yarnrc.yml": "enableNetwork: false\nenableTelemetry: false\nenableGlobalCache: false\nenableScripts: false\n",
    "tsconfig.json": json({
      compilerOptions: { strict: true, module: "preserve", target: "es2022" },
      include: ["src"],
    }),
    "compile.cjs": COMPILE,
    ...vendored(
      "outer",
      { exports: { ".": { types: "./t/main.d.ts" }, "./*": "./t/*.js" }, dependencies: { inner: "*" } },
      {
        "t/main.d.ts": 'export type { A } from "inner"; export declare function make(): "made";',
        "t/sub.d.ts": 'export type A = "subpath";',
      },
    ),
    ...vendored("inner", { types: "a.d.ts" }, { "a.d.ts": 'export type A = "inner";' }),
    ...vendored("peered", { peerDependencies: { host: "*" } }, { "index.d.ts": 'export type { A } from "host";' }),
    ...vendored("host", {}, { "index.d.ts": 'export type A = "peer";' }),
    ...vendored("plain", {}, { "index.js": "" }),
    ...vendored("@types/plain", {}, { "index.d.ts": 'export type A = "at types";' }),
    ...vendored("@types/globals", {}, { "index.d.ts": 'type Everywhere = "global";' }),
  });
  yarn("install");
  expect(fs.readdirSync(folder)).not.toContain("node_modules");
});

function valuesOf(type, declarations = "") {
  const source = `import { deriveConverter } from "derive-converter/macro"; ${declarations}
    const { values } = deriveConverter<${type}>();`;
  return JSON.parse(yarn("node", "compile.cjs", source));
}

test.each([
  ["a package's own dependency", 'import("outer").A', "inner"],
  ["a subpath of `exports`", 'import("outer/sub").A', "subpath"],
  ["a peer dependency", 'import("peered").A', "peer"],
  ["`@types`", 'import("plain").A', "at types"],
  ["a global of `@types`", "Everywhere", "global"],
  ["TypeScript's library", 'Extract<RequestCache, "reload">', "reload"],
])("under Plug'n'Play, a type is read from %s", (_, type, value) => expect(valuesOf(type)).toEqual([value]));

test("under Plug'n'Play, a type is inferred", () => {
  const declarations = 'import type { make } from "outer"; const run = (f: typeof make) => f();';
  expect(valuesOf("ReturnType<typeof run>", declarations)).toEqual(["made"]);
});
