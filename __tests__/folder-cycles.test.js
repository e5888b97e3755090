const path = require("node:path");
const { Linter } = require("eslint");
const { folderCycles } = require("../scripts/folder-cycles");
const { writeFiles } = require("./support/files");

/** The files whose one import the rule refuses. */
function refusedIn(imports) {
  const files = Object.fromEntries(Object.entries(imports).map(([name, to]) => [name, `import {} from "${to}";`]));
  const root = writeFiles(files);
  const config = {
    files: ["**/*.ts"],
    plugins: { local: { rules: { cycles: folderCycles(root) } } },
    rules: { "local/cycles": 2 },
  };
  return Object.keys(files).filter(
    (name) => new Linter({ cwd: root }).verify(files[name], config, path.join(root, name)).length > 0,
  );
}

test.each([
  ["siblings deep down", { "g/a/x.ts": "../b/x", "g/b/x.ts": "../c/x", "g/c/x.ts": "../a/x" }],
  ["a folder and its parent", { "g/x.ts": "./a/x", "g/a/x.ts": "../x" }],
  ["the parents of unrelated folders", { "a/p/x.ts": "../../b/q/y", "b/r/x.ts": "../../a/s/y" }],
])("ESLint refuses a cycle between %s", (_, imports) => {
  expect(refusedIn(imports)).toEqual(Object.keys(imports));
});

test("ESLint allows imports in one direction, and cycles within a folder", () => {
  expect(refusedIn({ "g/x.ts": "./a/x", "g/a/x.ts": "./y", "g/a/y.ts": "./x", "g/b/x.ts": "../a/x" })).toEqual([]);
});
