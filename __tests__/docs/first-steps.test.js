// The README's first screen, followed to the letter in an empty folder. Links stand in for the download.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { writeFiles } = require("../support/files");
const { ROOT, codeIn, pageNamed } = require("./pages");

function link(target, file) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.symlinkSync(target, file);
}

test("the README's commands compile and run its sample", () => {
  const { blocks } = pageNamed("README.md");
  const [install, commands] = codeIn(blocks, "sh");
  const folder = writeFiles({ "package.json": "{}", "fruit.ts": codeIn(blocks, "ts")[0] });

  for (const wanted of install.replace("npm install --save-dev ", "").trim().split(" ")) {
    const name = wanted.replace(/@\d+$/, "");
    const installed = name === "derive-converter" ? ROOT : path.join(ROOT, "node_modules", name);
    link(installed, path.join(folder, "node_modules", name));
  }
  link(path.join(folder, "node_modules/@babel/cli/bin/babel.js"), path.join(folder, "node_modules/.bin/babel"));

  const env = { ...process.env, FORCE_COLOR: "0", npm_config_offline: "true" };
  const script = commands.trim().replaceAll("\n", " && ");
  const { stdout, stderr } = spawnSync(script, { shell: true, cwd: folder, env, encoding: "utf8" });
  expect(stderr).toContain('Unknown Fruit "Durian" at fruits[1]\n');
  expect(stdout).toBe("miniCoconut\nKiwi\nundefined\n{ fruits: [ 'Kiwi', 'Durian' ] }\n");
}, 60_000);
