// Builds dist/. The pipeline is one file, because the time to load it is added to every user's build.
const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");
const { dependencies, peerDependenciesMeta } = require("../package.json");
const { declarations } = require("./declarations.js");
const { embedRuntime } = require("./embed-runtime.js");
const { licenseNotices } = require("./license-notices.js");

const ROOT = path.resolve(__dirname, "..");
const DIST = path.join(ROOT, "dist");
const ENTRIES = ["babel", "jest", "vite", "rollup", "webpack", "esbuild", "next", "metro", "bun", "eslint"];
/** Entries and parts of entries that have no default export. */
const PARTS = ["node", "node-hooks", "expand-text"];

/** Imports that stay imports of another file in dist/, in place of a copy in each entry. */
const SHARED = /^(\.\.\/expand|(\.|\.\.\/hosts)\/(bundlers|babel|expand-text|node-hooks|next-loader))$/;

const FOR_NODE = {
  absWorkingDir: ROOT,
  outdir: DIST,
  bundle: true,
  platform: "node",
  target: "node20.19",
  // What is not listed here is bundled: unplugin, magic-string and remapping, so that Babel's users load none.
  external: Object.keys({ ...dependencies, ...peerDependenciesMeta }),
  metafile: true,
  write: false,
};

const keepShared = {
  name: "keep-shared",
  setup(build) {
    build.onResolve({ filter: SHARED }, ({ path }) => ({ path, external: true }));
  },
};

/** unplugin loads one of its dependencies in a way that esbuild does not follow. */
const revealRequire = {
  name: "reveal-require",
  setup(build) {
    build.onLoad({ filter: /unplugin[\\/]dist[\\/]index\.mjs$/ }, ({ path }) => ({
      contents: fs.readFileSync(path, "utf8").replace(/__(require\("webpack-virtual-modules"\))/g, "$1"),
    }));
  },
};

function bundles() {
  const stubs = { ...FOR_NODE, entryPoints: ["src/index.ts"], target: "es2019" };
  const hosts = (...names) => Object.fromEntries(names.map((name) => [`hosts/${name}`, `src/hosts/${name}.ts`]));
  return [
    stubs,
    { ...stubs, format: "esm", outExtension: { ".js": ".mjs" } },
    { ...FOR_NODE, entryPoints: { "expand/index": "src/expand/index.ts" } },
    { ...FOR_NODE, entryPoints: { ...hosts(...PARTS), "cli/index": "src/cli/index.ts" }, plugins: [keepShared] },
    {
      ...FOR_NODE,
      entryPoints: hosts("macro", "next-loader", ...ENTRIES),
      plugins: [keepShared],
      // An entry is its default export, whether it is loaded by `require` or by `import`.
      footer: { js: "module.exports = module.exports.default;\nmodule.exports.default = module.exports;" },
    },
    {
      ...FOR_NODE,
      entryPoints: hosts("bundlers"),
      plugins: [keepShared, revealRequire],
      // unplugin is an ES module, and finds its webpack loader beside itself.
      define: { "import.meta.dirname": "__dirname", "import.meta.url": "__filename" },
    },
    {
      ...FOR_NODE,
      entryPoints: { "hosts/webpack/loaders/transform": "unplugin/webpack/loaders/transform" },
      format: "esm",
      outExtension: { ".js": ".mjs" },
    },
  ];
}

/** For each `import * as t`, esbuild would copy all of Babel's exports as getters, which doubles the time to load. */
function withoutCopies(code) {
  return code.replaceAll('__toESM(require("@babel/types"))', 'require("@babel/types")');
}

/** A file appears whole or not at all, so a process that is loading dist/ is not disturbed. */
function write(file, text) {
  if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === text) return;
  const temporary = `${file}.${process.pid}.tmp`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(temporary, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  fs.renameSync(temporary, file);
}

async function build() {
  embedRuntime();
  const results = await Promise.all(bundles().map((options) => esbuild.build(options)));
  for (const { path, text } of results.flatMap((result) => result.outputFiles)) write(path, withoutCopies(text));
  for (const [name, text] of declarations(path.join(ROOT, "src"), ENTRIES)) write(path.join(DIST, name), text);
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs).map((input) => path.join(ROOT, input)));
  write(path.join(DIST, "THIRD-PARTY-LICENSES.txt"), licenseNotices(inputs));
}

module.exports = { build };
if (require.main === module) build();
