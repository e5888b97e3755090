const { IMPORT } = require("../support/compile");
const { LOCK, findingsIn, locked, row } = require("./support");

test("a finding has its converter, its place, an example and a remedy", () => {
  const { run, write } = locked({ "src/row.ts": row('{ lines: { n: Int }[]; note?: string; state: "a" }') });
  write({ "src/row.ts": row('{ lines: { n: Int; at: Date }[]; state: "a" | "b" }'), "src/new.ts": row("1") });
  expect(run("compare", "src", "--direction", "both")).toMatchObject({
    status: 1,
    stderr: "",
    stdout: `src/row.ts#row
  break (backward) at lines[0].at: The new type requires this key, which the old type does not write.
    Example: {"lines":[{"n":0}],"state":"a"}
    Fix: Give the field a Default, or make it optional.
  break (forward) at state: The new type writes "b", which the old type refuses.
    Example: {"lines":[],"state":"b"}
    Fix: First, release readers that have a catch-all. Open adds no catch-all to this union, because the union has only one member. Name the tag: Open<T, "state">.
  warning (backward) at note: The old type writes this key, which the new type does not declare.
    Fix: If the field was renamed, keep reading the old key with Key<T, ["new", "old"]>.

Not in the lock file yet: src/new.ts#row

2 breaks and 1 warning in 1 converter.
`,
  });
});

test("converters go by their names, and a run on some paths leaves the others alone", () => {
  const calls =
    "export const { toJs } = deriveConverter<Row>(), all = { rows: deriveConverter<Row[]>() };\nderiveConverter<Row>().toJs(1);";
  const { run, read, write } = locked({
    "src/a/row.ts": row("1") + calls,
    "src/b.ts": row("1"),
    "src/node_modules/c.ts": row("1"),
  });
  const text = read(LOCK);
  expect(Object.keys(JSON.parse(text).converters)).toEqual(
    ["Row", "Row~2", "all.rows", "row"].map((name) => `src/a/row.ts#${name}`).concat("src/b.ts#row"),
  );
  write({ "src/b.ts": "" });
  expect(run("lock", "./src/a/").status).toBe(0);
  expect(read(LOCK)).toBe(text);
  expect(findingsIn(run("compare", "src/a", "--json"))).toEqual([]);
  const gone = run("compare", "src", "--json");
  expect([gone.status, findingsIn(gone)]).toMatchObject([
    0,
    [{ converter: "src/b.ts#row", severity: "warning", path: [] }],
  ]);
});

test("converters of one name are not held to each other when one is added before them", () => {
  const calls = (...types) => IMPORT + types.map((type) => `\nderiveConverter<${type}>().parse(0);`).join("");
  const { run, write } = locked({ "src/a.ts": calls("{ a: Int }", "{ b: Int; c: Int }"), "lib/none.ts": "" });
  write({ "src/a.ts": calls("{ z: string }", "{ a: Int }", "{ b: Int; c: string }") });
  expect(findingsIn(run("compare", "src", "--json"))).toMatchObject([{ severity: "break", path: ["c"] }]);
  expect(run("compare", "lib")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("No converter was found under lib"),
  });
});

test("a source or a lock file that cannot be used ends with 2, and the lock file stays", () => {
  const { run, read, write } = locked({ "src/row.ts": row("1") });
  const text = read(LOCK);
  const failure = (words) => ({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
  expect(run("compare", "src", "--file", "none.json")).toMatchObject(failure("There is no file none.json"));
  expect(run("compare", "scr")).toMatchObject(failure("There is no file or folder scr"));
  write({ "src/row.ts": row("Missing") });
  expect(run("lock", "src")).toMatchObject(failure("[unresolved-type]"));
  expect(read(LOCK)).toBe(text);
  write({ "src/row.ts": row("1"), [LOCK]: '{ "version": 3 }' });
  expect(run("lock", "src")).toMatchObject(failure(`${LOCK} has version 3, but this release only reads`));
  expect(read(LOCK)).toBe('{ "version": 3 }');
});

test("a converter's name is its whole path", () => {
  const call = "deriveConverter<Row>()";
  const { names } = locked({
    "src/a.ts": `${row("1")}
      export const api = { getUser: { params: ${call} }, "GET /a#b": [{ 404: ${call} }], [Route.Home]: ${call} };
      export function load() { const own = ${call}; return ${call}.parse(own); }
      export const save = (given = ${call}) => route(${call} as Converter<Row>);
      class Store { static own = ${call}; #hidden = ${call}; constructor() { this.made = ${call}; } get() { ${call}; } }
      namespace Old.Api { export const own = ${call}; }
      exports.all["x-y"] = ${call};
      export const outer = deriveConverter<Row[]>({ codecs: { Row: ${call} } });`,
  });
  expect(names().map((name) => name.replace("src/a.ts#", ""))).toEqual([
    "Old.Api.own",
    "Store.#hidden",
    "Store.constructor.made",
    "Store.get.Row",
    "Store.own",
    "api.getUser.params",
    'api["GET /a#b"][404]',
    "api[Route.Home]",
    'exports.all["x-y"]',
    "load.Row",
    "load.own",
    "outer",
    "outer.codecs.Row",
    "row",
    "save.Row",
    "save.given",
  ]);
});

describe("where one converter changes, and a new one of its last name has its old type,", () => {
  const [before, changed] = ["Int", "string"].map((id) => `deriveConverter<{ id: ${id} }>()`);
  function findingsOf(wrap) {
    const { run, write } = locked({ "src/a.ts": `${IMPORT}\n${wrap("getUser", before)}` });
    write({ "src/a.ts": `${IMPORT}\n${wrap("getPost", before)}\n${wrap("getUser", changed)}` });
    return findingsIn(run("compare", "src", "--json")).map(({ severity, converter }) => `${severity} ${converter}`);
  }

  test.each([
    ["getUser.params", (name, call) => `const ${name} = { params: ${call} };`],
    ["getUser.own", (name, call) => `function ${name}() { const own = ${call}; }`],
    ["getUser.T", (name, call) => `const ${name} = route(${call});`],
  ])("the break of %s is found", (name, wrap) => {
    expect(findingsOf(wrap)).toEqual([`break src/a.ts#${name}`]);
  });

  test("there is a warning if their whole names are the same too", () => {
    expect(findingsOf((name, call) => `app.get("${name}", ${call});`)).toEqual(["warning src/a.ts#T"]);
  });
});
