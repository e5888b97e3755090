const fs = require("node:fs");
const { parse } = require("@babel/parser");
const { IMPORT } = require("../support/compile");
const { COMMAND, LOCK, findingsIn, locked, project, row } = require("./support");

const [COMPOSED, DECOMPOSED] = ["caf\u00e9", "cafe\u0301"];
const briefly = (result) => findingsIn(result).map(({ severity, converter }) => `${severity} ${converter}`);
const keyed = (key) => (type) =>
  `${IMPORT}\nexport const all = { ${JSON.stringify(key)}: deriveConverter<${type}>() };`;

test.each([
  ["a decomposed accent in a file", `src/${DECOMPOSED}.ts`, row, `src/${COMPOSED}.ts#row`],
  ["one in a folder", `src/${DECOMPOSED}/${COMPOSED}/a.ts`, row, `src/${COMPOSED}/${COMPOSED}/a.ts#row`],
  ["a # in a file", "src/c#.ts#/a#b.ts", row, "src/c#.ts#/a#b.ts#row"],
  ["a # in a key", "src/a.ts", keyed("x#y"), 'src/a.ts#all["x#y"]'],
  ["a key that looks like a file", "src/a.ts", keyed("b.ts#c"), 'src/a.ts#all["b.ts#c"]'],
])(
  "a converter with %s outlasts lock on another file, is compared, and goes with its file",
  (_, file, source, name) => {
    const { run, write, names, path } = locked({ [file]: source("1"), "src/other.ts": "" });
    expect(run("lock", "src/other.ts").status).toBe(0);
    expect([names(), findingsIn(run("compare", "src", "--json"))]).toEqual([[name], []]);
    write({ [file]: source("2") });
    expect(briefly(run("compare", file, "--json"))).toEqual([`break ${name}`]);
    fs.rmSync(path(file));
    run("lock", "src/other.ts");
    expect(names()).toEqual([]);
  },
);

test("two files whose names differ only in that way are refused, where the disk can hold both", () => {
  const { run, path } = project({ [`src/${COMPOSED}.ts`]: row("1"), [`src/${DECOMPOSED}.ts`]: row("2") });
  const { status, stderr } = run("lock", "src");
  const areTwo = fs.readdirSync(path("src")).length === 2;
  expect([status, stderr.startsWith("Two files are named")]).toEqual(areTwo ? [2, true] : [0, false]);
});

test("an entry of a file that a search passes over is not taken for gone", () => {
  const { run, names } = project({ ".server/a.ts": row("1"), "b.ts": row("1") });
  run("lock", ".server");
  run("lock", ".");
  expect([names(), findingsIn(run("compare", ".", "--json"))]).toEqual([[".server/a.ts#row", "b.ts#row"], []]);
});

test("a linked folder is searched once, under its real path", () => {
  const { run, write, names, path } = project({
    "src/a.ts": row("1"),
    "lib/b.ts": row("1"),
    "packages/c.ts": row("1"),
  });
  const links = { "src/one": "lib", "src/two": "lib", "lib/back": "src", "src/node_modules": "packages" };
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(path(target), path(link), "junction");
  expect(run("lock", "src")).toMatchObject({ status: 0, stderr: "" });
  expect(names()).toEqual(["lib/b.ts#row", "src/a.ts#row"]);
  write({ "lib/b.ts": row("2") });
  expect(briefly(run("compare", "src", "--json"))).toEqual(["break lib/b.ts#row"]);
  write({ "lib/b.ts": "" });
  expect(briefly(run("compare", "src", "--json"))).toEqual(["warning lib/b.ts#row"]);
});

test("a link that leads nowhere is named", () => {
  const { run, path } = project({ "src/a.ts": row("1") });
  fs.symlinkSync(path("gone"), path("src/shared"), "junction");
  fs.symlinkSync("loop.ts", path("src/loop.ts"));
  const { status, stderr } = run("lock", "src");
  expect([status, stderr.match(/[\w.]+(?= is a broken symbolic link)/g)]).toEqual([0, ["loop.ts", "shared"]]);
});

describe("a name with control characters", () => {
  const NAME = "a\nb\u001b[2J\u009b\u2028\u202ec";
  const SHOWN = "a\\nb\\u001b[2J\\u009b\\u2028\\u202ec";

  function expectEscaped({ stdout, stderr }) {
    expect(stdout + stderr).toContain(SHOWN);
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u2028\u202e]/u);
    expect(stdout + stderr).not.toContain("a\nb");
  }

  test("is escaped in the findings, as text and as JSON", () => {
    const [file, key] = [`src/${NAME}.ts`, JSON.stringify(NAME).replace("\u2028", "\\u2028")];
    const { run, write } = locked({ [file]: row(`{ ${key}: 1 }`) });
    write({ [file]: `${row(`{ ${key}: 2 }`)}\nconst more = deriveConverter<1>();` });
    expectEscaped(run("compare", "src"));
    const json = run("compare", "src", "--json");
    expectEscaped(json);
    expect(findingsIn(json)).toMatchObject([{ converter: `${file}#row`, path: [NAME] }]);
  });

  test.each([
    ["lock", "good.ts", "--file", NAME],
    ["lock", "bad"],
    ["lock", "unparsable"],
    ["lock", `${NAME}.js`],
    ["lock", "good.ts", "--file", `good.ts/${NAME}/${LOCK}`],
    ["lock", `--${NAME}`],
    ["expand", `bad/${NAME}.ts`],
    ["expand", "good.ts", "--out", `${NAME}.ts`, "--check"],
  ])("is escaped in what %s prints for %j", (...args) => {
    const { run } = project({
      "good.ts": row("1"),
      [`bad/${NAME}.ts`]: row("/* \u001b[2J */ Missing"),
      [`unparsable/${NAME}.ts`]: row("\u001b"),
    });
    expectEscaped(run(...args));
  });

  test("is escaped in the line of progress", () => {
    const { node } = project({
      [`${NAME}.ts`]: row("1"),
      "tty.cjs": 'process.stderr.isTTY = true; process.env.TERM = "xterm";',
    });
    const { stderr } = node("--require", "./tty.cjs", COMMAND, "lock", ".");
    expectEscaped({ stdout: "", stderr: stderr.replaceAll("\r\u001b[K", "") });
  });

  test("stays text in the file that expand writes", () => {
    const folder = `${NAME}\\"'\`\${x}`;
    const source = `${row("1")}\nimport "./b";\nimport(\`./b\`);\nnew URL("c.svg", import.meta.url);`;
    const { run, read } = project({ [`${folder}/${NAME}.ts`]: source });
    expect(run("expand", `${folder}/${NAME}.ts`, "--out", "out.ts").status).toBe(0);
    const { comments, program } = parse(read("out.ts"), { sourceType: "module", plugins: ["typescript"] });
    expect(comments[0].value).toMatch(/\.ts\. Do not edit\.$/);
    const [imported, later, url] = program.body.slice(-3);
    expect(imported.source.value).toBe(`./${folder}/b`);
    expect(later.expression.arguments[0].quasis.map(({ value }) => value.cooked)).toEqual([`./${folder}/b`]);
    expect(decodeURIComponent(url.expression.arguments[0].value)).toBe(`./${folder}/c.svg`);
    expect(run("expand", `${folder}/${NAME}.ts`, "--out", "out.ts", "--check").status).toBe(0);
  });
});
