const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");
const { parse } = require("@babel/parser");
const { pack, unpack } = require("../../src/cache");
const { RUNTIME } = require("../../src/generate/code/embedded");
const { copyTree } = require("../../src/generate/code/tree");
const plugin = require("../../src/hosts/babel").default;
const { IMPORT, Project, forgetMemory, watched, withoutCache } = require("./support");

const FIXTURES = path.join(__dirname, "../../fixtures");

function compile(project, plugins = []) {
  const presets = [require("@babel/preset-typescript")];
  const options = {
    filename: project.main,
    configFile: false,
    sourceMaps: true,
    presets,
    plugins: [plugin, ...plugins],
  };
  const { code, map, metadata } = babel.transformSync(project.text(), options);
  return { code, map, metadata };
}

const throughCache = (tree) => unpack(JSON.parse(JSON.stringify(pack(tree))));

test("a packed tree keeps the values that JSON loses, and the keys of each object", () => {
  const long = Array.from({ length: 5000 }, (_, index) => `text ${index}`);
  const tree = [
    undefined,
    NaN,
    -0,
    0,
    -Infinity,
    1.5,
    "1.5",
    "\ud800",
    long,
    { type: "A", a: 1 },
    { type: "A", b: [] },
    { type: "A" },
  ];
  expect(throughCache(tree)).toStrictEqual(tree);
});

test("every helper of generated code can be packed", () => {
  const helpers = Object.values(RUNTIME).map(({ source }) => copyTree(parse(source).program.body[0]));
  expect(JSON.stringify(throughCache(helpers))).toBe(JSON.stringify(helpers));
});

test("under Babel, a hit gives the code, the map and the dependencies of a build without the cache", () => {
  forgetMemory();
  const outputs = fs.readdirSync(FIXTURES, { recursive: true }).filter((name) => path.basename(name) === "output.js");
  const names = outputs.map(path.dirname).filter((name) => fs.existsSync(path.join(FIXTURES, name, "code.ts")));
  expect(names.length).toBeGreaterThan(20);
  for (const name of names.filter((_, index) => index % 4 === 0)) {
    const project = new Project({}, "code.ts");
    fs.cpSync(path.join(FIXTURES, name), project.root, { recursive: true });
    compile(project);
    project.write({ "code.ts": `// Every line shifts.\n${project.text()}` });
    const { result, isHit } = watched(() => compile(project));
    expect([name, isHit, result]).toEqual([name, true, withoutCache(() => compile(project))]);
  }
});

test("what another plugin does to the nodes of one build does not reach the next", () => {
  const project = new Project({ "main.ts": `${IMPORT} export const a = deriveConverter<{ a: "apple"; at: Date }>();` });
  const spoiler = { visitor: { Identifier: ({ node }) => void (node.name += "_") } };
  const expected = withoutCache(() => compile(project));
  for (let count = 0; count < 2; count++) expect(compile(project, [spoiler]).code).not.toBe(expected.code);
  expect(watched(() => compile(project))).toEqual({ result: expected, isHit: true });
});
