const fs = require("node:fs");
const path = require("node:path");
const { declarations } = require("../../../scripts/declarations");
const { writeFiles } = require("../../support/files");
const { ROOT } = require("./resolve");

const paths = { "derive-converter/macro": ["./api.d.ts"] };
const API = declarations(path.join(ROOT, "src"), []).get("index.d.ts");
const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, module: "preserve", target: "es2022", lib: ["es2022"], types: [], paths },
});

/** A folder in which the checker finds the markers, and the packages of this project. */
function inferringProject(files = {}) {
  const folder = writeFiles({ "tsconfig.json": TSCONFIG, "api.d.ts": API, ...files });
  fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(folder, "node_modules"), "junction");
  return folder;
}

module.exports = { inferringProject };
