const fs = require("node:fs");
const { codeIn, pageNamed } = require("../docs/pages");
const { APP, BEFORE } = require("./support/fruit-app");
const { METRO_BUILD, metroProject } = require("./support/metro-app");
const { NEXT, PAGE: NEXT_PAGE, nextProject, outputsIn } = require("./support/next-app");
const { Project } = require("./support/project");
const { NODE_24, findBun, findDeno } = require("./support/runtimes");
const { ROLLUP, TSCONFIG, TSDOWN, VITE, WEBPACK } = require("./support/set-ups");

const PAGE = fs.readFileSync(require.resolve("../../docs/set-ups.md"), "utf8");
const SAMPLES = Array.from(PAGE.matchAll(/^```js(?:onc)?\n(.*)\n([^]*?)^```/gm), ([, heading, code]) => [
  heading.replace("// ", ""),
  code,
]);

const COMMANDS = Array.from(PAGE.matchAll(/^```sh\n(.*)\n```/gm), ([, line]) => line);

const JEST = ["node_modules/jest/bin/jest.js", "--runInBand", "--cacheDirectory", "cache"];
const JEST_FILES = {
  "dist/main.js": "",
  "src/read.test.ts": `import { writeFileSync } from "node:fs";
    import { read } from "./converter";
    test("reads", () => writeFileSync("dist/main.js", \`console.log("\${read()}")\`));`,
};

/** Wrangler would otherwise report its use, look for an update, and keep logs in the home folder. */
const WRANGLER_OFFLINE = { WRANGLER_SEND_METRICS: "false", WRANGLER_HIDE_BANNER: "true", WRANGLER_WRITE_LOGS: "false" };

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
      ...JEST_FILES,
    },
    build: JEST,
  },
  "jest.config.cjs": {
    tools: ["jest", "ts-jest", "typescript"],
    files: { ...JEST_FILES, "tsconfig.json": JSON.stringify({ compilerOptions: { isolatedModules: true } }) },
    build: JEST,
  },
  "jest.config.mjs": {
    create: (files) => nextProject(files, ["jest"]),
    files: { ...NEXT_PAGE, ...JEST_FILES },
    build: JEST,
  },
  "tsdown.config.js": {
    runtime: NODE_24,
    tools: ["tsdown"],
    build: [TSDOWN],
    printed: (project) => project.run("dist/main.mjs"),
  },
  "next.config.js": {
    create: nextProject,
    files: NEXT_PAGE,
    build: [NEXT, "build"],
    printed: (project) => outputsIn(project.read(".next/server/app/index.html"))[0],
  },
  "metro.config.js": { create: metroProject, build: METRO_BUILD },
  "bundle.js": { runtime: findBun(), tools: [], build: ["bundle.js"] },
  "expand.js": {
    tools: ["@playwright/test"],
    files: {
      "dist/main.js": "",
      "playwright.config.js": 'export default { globalSetup: "./expand.js" };',
      "src/read.spec.ts": `import { test } from "@playwright/test";\n${JEST_FILES["src/read.test.ts"].replace("./converter", "./converter.gen")}`,
    },
    build: ["node_modules/@playwright/test/cli.js", "test"],
  },
  "wrangler.jsonc": {
    create: (files) => new Project(["wrangler"], files).under(NODE_24, WRANGLER_OFFLINE),
    files: {
      "src/main.ts": 'import { read } from "./converter.gen";\nexport default { fetch: () => new Response(read()) };',
    },
    build: ["node_modules/wrangler/bin/wrangler.js", "deploy", "--dry-run", "--outdir", "dist"],
    printed: (project) =>
      project.run(
        "--input-type=module",
        "-e",
        'import worker from "./dist/main.js"; console.log(await worker.fetch().text())',
      ),
  },
  "deno.jsonc": {
    create: (files) => new Project([], files).under(findDeno(), { DENO_NO_UPDATE_CHECK: "1" }),
    files: {
      "package.json": JSON.stringify({ type: "module", devDependencies: { "derive-converter": "*" } }),
      "src/main.ts": APP["src/main.ts"].replace("./converter", "./converter.gen.ts"),
    },
    build: ["task", "start"],
    printed: (project) => project.run("task", "start"),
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

// eslint.test.js runs the other one.
const BUILDS = SAMPLES.filter(([name]) => name !== "eslint.config.js");

test.each(BUILDS)("the %s in docs/set-ups.md builds a working converter", (name, code) => {
  const { runtime = process.execPath, tools, files, build } = USES[name];
  const { create = (all) => new Project(tools, all).under(runtime) } = USES[name];
  const { printed = (project) => project.run("dist/main.js") } = USES[name];
  const project = create({ ...APP, ...files, [name]: code });
  project.run(...build);
  expect(printed(project)).toBe(BEFORE);
});

test.each(COMMANDS)("`%s` in docs/set-ups.md gives a working converter", (line) => {
  const [program, ...args] = line.split(" ");
  const main = (from) => ({ "src/main.ts": APP["src/main.ts"].replace("./converter", from) });
  const project = new Project(["tsx"], { ...APP, ...main("./converter.ts") });
  if (program === "npx") {
    project.run(`node_modules/.bin/${args[0]}`, ...args.slice(1));
    project.write(main("./converter.gen.ts"));
    expect(project.under(NODE_24).run("src/main.ts")).toBe(BEFORE);
  } else {
    expect(project.under({ node: NODE_24, bun: findBun() }[program]).run(...args)).toBe(BEFORE);
  }
});

test.each(["api-responses", "webhooks", "forms", "storing-data", "model-tools"])(
  "the first sample of docs/%s.md runs as docs/set-ups.md says, and reaches each result that it shows",
  (name) => {
    const [sample] = codeIn(pageNamed(`docs/${name}.md`).blocks, "ts");
    const { blocks } = pageNamed("docs/set-ups.md").sections.find(({ heading }) => heading === "Try a sample");
    const [, command] = /^node (.*)$/m.exec(codeIn(blocks, "sh")[0]);
    const counting = `${sample.replaceAll("console.log(", "results.push(")}\nconsole.log(results.length);`;
    const project = new Project(["tsx"], { "main.ts": `const results = [];\n${counting}` });
    expect(project.run(...command.split(" "))).toBe(String(sample.match(/\/\/ →/g).length));
  },
);
