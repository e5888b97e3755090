// Each bundler as a user sets it up: it builds `src/main.ts` into `dist/main.js`, with a source map.

const { NODE_24 } = require("./runtimes");

const VITE = "node_modules/vite/bin/vite.js";
const ROLLUP = "node_modules/rollup/dist/bin/rollup";
const WEBPACK = "node_modules/webpack-cli/bin/cli.js";

const TSDOWN = "node_modules/tsdown/dist/run.mjs";

const TSCONFIG = JSON.stringify({
  compilerOptions: { target: "es2022", module: "esnext", moduleResolution: "bundler", sourceMap: true, strict: true },
  include: ["src"],
});

const vite = (name, folder) => ({
  name,
  tools: [["vite", `node_modules/${folder}`]],
  files: {
    "vite.config.js": `import derive from "derive-converter/vite";
      export default {
        plugins: [derive()],
        build: { lib: { entry: "src/main.ts", formats: ["es"], fileName: "main" }, sourcemap: true },
      };`,
  },
  build: [VITE, "build"],
  watch: [VITE, "build", "--watch"],
});

const rollup = (compiler, tools) => ({
  name: `Rollup with ${compiler}`,
  tools: ["rollup", compiler, ...tools],
  files: {
    "tsconfig.json": TSCONFIG,
    "rollup.config.js": `import derive from "derive-converter/rollup";
      import compile from "${compiler}";
      export default { input: "src/main.ts", output: { dir: "dist", sourcemap: true }, plugins: [compile(), derive()] };`,
  },
  build: [ROLLUP, "--config"],
  watch: [ROLLUP, "--config", "--watch"],
});

const webpack = (loader, options, tools) => ({
  name: `webpack with ${loader}`,
  tools: ["webpack", "webpack-cli", loader, ...tools],
  files: {
    "package.json": "{}",
    "tsconfig.json": TSCONFIG,
    "webpack.config.js": `const derive = require("derive-converter/webpack");
      module.exports = {
        mode: "development",
        target: "node",
        devtool: "source-map",
        cache: { type: "filesystem" },
        entry: "./src/main.ts",
        resolve: { extensions: [".ts", ".js"] },
        module: { rules: [{ test: /\\.ts$/, loader: "${loader}", options: ${JSON.stringify(options)} }] },
        plugins: [derive()],
      };`,
  },
  build: [WEBPACK],
  watch: [WEBPACK, "--watch"],
});

const esbuild = {
  name: "esbuild",
  tools: ["esbuild"],
  files: {
    "build.js": `import derive from "derive-converter/esbuild";
      import { build, context } from "esbuild";
      const options = { entryPoints: ["src/main.ts"], outdir: "dist", bundle: true, sourcemap: true, plugins: [derive()] };
      if (process.argv.includes("--watch")) await (await context(options)).watch();
      else await build(options);`,
  },
  build: ["build.js"],
  watch: ["build.js", "--watch"],
};

const rspack = {
  name: "Rspack",
  tools: ["@rspack/core"],
  files: {
    "package.json": "{}",
    "build.mjs": `import { rspack } from "@rspack/core";
      import derive from "derive-converter/webpack";
      const compiler = rspack({
        mode: "development",
        target: "node",
        devtool: "source-map",
        cache: { type: "persistent" },
        entry: "./src/main.ts",
        resolve: { extensions: [".ts", ".js"] },
        module: { rules: [{ test: /\\.ts$/, loader: "builtin:swc-loader", options: { jsc: { parser: { syntax: "typescript" } } } }] },
        plugins: [derive()],
      });
      function report(error, stats) {
        console.log(error ?? stats.toString());
        process.exitCode = error || stats.hasErrors() ? 1 : 0;
      }
      if (process.argv.includes("--watch")) compiler.watch({}, report);
      else compiler.run((...result) => compiler.close(() => report(...result)));`,
  },
  build: ["build.mjs"],
  watch: ["build.mjs", "--watch"],
};

const tsdown = {
  name: "tsdown",
  runtime: NODE_24,
  tools: ["tsdown"],
  files: {
    "tsdown.config.js": `import derive from "derive-converter/rollup";
      export default { entry: "src/main.ts", fixedExtension: false, sourcemap: true, dts: false, plugins: [derive()] };`,
  },
  build: [TSDOWN],
  watch: [TSDOWN, "--watch"],
};

const BUNDLERS = [
  vite("Vite 8", "vite"),
  vite("Vite 7", "vite-7"),
  rollup("rollup-plugin-esbuild", ["esbuild"]),
  rollup("@rollup/plugin-typescript", ["typescript", "tslib"]),
  webpack("babel-loader", { cacheDirectory: true, presets: ["@babel/preset-typescript"] }, [
    "@babel/core",
    "@babel/preset-typescript",
  ]),
  webpack("ts-loader", { transpileOnly: true }, ["typescript"]),
  esbuild,
  rspack,
  tsdown,
];

const BABEL_PACKAGES = ["@babel/core", "@babel/preset-typescript", "@babel/plugin-transform-typescript"];

const BABELS = [
  { name: "Babel 7", major: "7", tools: BABEL_PACKAGES },
  { name: "Babel 8", major: "8", tools: BABEL_PACKAGES.map((name) => [name, `babel-8/node_modules/${name}`]) },
];

module.exports = { BABELS, BUNDLERS, ROLLUP, TSCONFIG, TSDOWN, VITE, WEBPACK };
