const { execFileSync } = require("node:child_process");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "..");

// The whole sweep is too long for a test, so nothing else would show that it has stopped working.
test("the corpus sweeps a package, and derives each of its types", () => {
  const printed = execFileSync(process.execPath, ["corpus/run.js", "--from", ROOT, "geojson"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(printed).toMatch(/^([1-9]\d*) of \1 data types derive, closed and open\.$/m);
}, 120_000);
