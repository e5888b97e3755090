const fs = require("node:fs");
const { APP, BEFORE } = require("./support/fruit-app");
const { Project } = require("./support/project");
const { ROLLUP, TSCONFIG, VITE, WEBPACK } = require("./support/set-ups");

const PAGE = fs.readFileSync(require.resolve("../../docs/set-ups.md"), "utf8");
const SAMPLES = Array.from(PAGE.matchAll(/^```\w+\n(.*)\n([^]*?)^```/gm), ([, heading, code]) => [
  heading.replace("// ", ""),
  code,
]);

const BABEL = ["@babel/core", "@babel/preset-typescript"];

/** By the name of a sample's file: what to install, the files around it, and how to get `dist/main.js`. */
const USES = {
  "vite.config.js": { tools: ["vite"], build: [VITE, "build", "--ssr", "src/main.ts"] },
  "rollup.config.js": {
    tools: ["rollup", "@rollup/plugin-typescript", "typescript", "tslib"],
    files: { "tsconfig.json": TSCONFIG },
    build: [ROLLUP, "--config"],
  },
  "webpack.config.cjs": {
    tools: ["webpack", "webpack-cli", "babel-loader", ...BABEL],
    files: { "package.json": "{}" },
    build: [WEBPACK],
  },
  "build.js": { tools: ["esbuild"], build: ["build.js"] },
  "jest.config.js": {
    tools: ["jest", "babel-jest", "@babel/plugin-transform-modules-commonjs", ...BABEL],
    files: {
      "babel.config.json": JSON.stringify({
        presets: ["@babel/preset-typescript"],
        plugins: ["@babel/plugin-transform-modules-commonjs"],
      }),
      "dist/main.js": "",
      "src/read.test.ts": `import { writeFileSync } from "node:fs";
        import { read } from "./converter";
        test("reads", () => writeFileSync("dist/main.js", \`console.log("\${read()}")\`));`,
    },
    build: ["node_modules/jest/bin/jest.js", "--runInBand", "--cacheDirectory", "cache"],
  },
  "babel.config.js": {
    tools: ["babel-plugin-macros", ...BABEL],
    files: {
      "dist/main.js": "",
      "compile.js": `import { writeFileSync } from "node:fs";
        import { transformFileAsync } from "@babel/core";
        writeFileSync("dist/main.js", (await transformFileAsync("src/converter.ts")).code + "console.log(read());");`,
    },
    build: ["compile.js"],
  },
};

test.each(SAMPLES)("the %s in docs/set-ups.md builds a working converter", (name, code) => {
  const { tools, files, build } = USES[name];
  const project = new Project(tools, { ...APP, ...files, [name]: code });
  project.run(...build);
  expect(project.run("dist/main.js")).toBe(BEFORE);
});
