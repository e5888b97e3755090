const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");

const OPTIONS = {
  configFile: false,
  presets: ["@babel/preset-typescript"],
  plugins: [
    // Only this repository needs `resolvePath`, because here the package is not in node_modules.
    ["babel-plugin-macros", { resolvePath: (source) => require.resolve(source) }],
    "@babel/plugin-transform-modules-commonjs",
  ],
  cwd: path.dirname(__dirname),
};

/** Compiles an example's TypeScript files into its dist/, where the generated code can be read, and runs main.ts. */
function compileAndRun(folder) {
  const dist = path.join(folder, "dist");
  fs.mkdirSync(dist, { recursive: true });
  for (const name of fs.readdirSync(folder).filter((file) => file.endsWith(".ts"))) {
    const { code } = babel.transformFileSync(path.join(folder, name), OPTIONS);
    const target = path.join(dist, name.replace(/ts$/, "js"));
    // A file appears whole, so that another run at the same time never loads half of it.
    fs.writeFileSync(`${target}.${process.pid}`, code);
    fs.renameSync(`${target}.${process.pid}`, target);
  }
  require(path.join(dist, "main.js"));
}

module.exports = { compileAndRun };
