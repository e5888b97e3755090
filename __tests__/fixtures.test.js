// docs/architecture.md describes a fixture's files. `npm run update-fixtures` rewrites the snapshots.
const fs = require("node:fs");
const path = require("node:path");
const { pluginTester } = require("babel-plugin-tester");
const { ERROR_CODES } = require("../src/diagnostics/diagnostic");
const { macrosPlugin } = require("./support/compile");

const FIXTURES = path.join(__dirname, "../fixtures");
const GROUPS = ["variants", "shapes", "calls"];
const IS_UPDATE = process.env.UPDATE_FIXTURES === "1";

const [plugin, pluginOptions] = macrosPlugin;
const TESTER = {
  plugin,
  pluginOptions,
  pluginName: "derive-converter",
  titleNumbering: false,
  babelOptions: { configFile: false, presets: ["@babel/preset-typescript"] },
};

const casesIn = (group) => fs.readdirSync(path.join(FIXTURES, group));

describe.each(GROUPS)("%s", (group) => {
  const fileOf = (name, file) => path.join(FIXTURES, group, name, file);

  // The tester writes a snapshot that is missing, and passes.
  if (IS_UPDATE) for (const name of casesIn(group)) fs.rmSync(fileOf(name, "output.js"), { force: true });
  else {
    test("every case has a snapshot", () => {
      expect(casesIn(group).filter((name) => !fs.existsSync(fileOf(name, "output.js")))).toEqual([]);
    });
  }

  pluginTester({ ...TESTER, title: false, fixtures: path.join(FIXTURES, group), fixtureOutputExt: ".js" });

  test.each(casesIn(group))("what %s emits passes its check, and needs nothing at run time", (name) => {
    require(fileOf(name, "check.js"));
    const output = fs.readFileSync(fileOf(name, "output.js"), "utf8");
    expect(output).not.toMatch(/\b(import|require|eval|Function)\b/);
  });
});

function errorTest(name) {
  const folder = path.join(FIXTURES, "errors", name);
  const [codeFixture, snapshot] = ["code.ts", "error.txt"].map((file) => path.join(folder, file));
  function throws(error) {
    const message = error.message.replace(`${codeFixture}: `, "").replace(/\S+(?=code\.ts:\d)/g, "");
    if (IS_UPDATE) fs.writeFileSync(snapshot, message);
    expect(message).toBe(fs.readFileSync(snapshot, "utf8"));
    if (ERROR_CODES.includes(name)) expect(new Set(message.match(/^\[[a-z-]+\]/gm))).toEqual(new Set([`[${name}]`]));
    return true;
  }
  return { title: name, codeFixture, throws };
}

pluginTester({ ...TESTER, title: "errors", tests: casesIn("errors").map(errorTest) });

test("every error code has a fixture", () => {
  expect(casesIn("errors")).toEqual(expect.arrayContaining([...ERROR_CODES]));
});
