const fs = require("node:fs");
const path = require("node:path");
const { BadLock, readLock } = require("../../src/wire/lock/read");
const { asOfVersion } = require("../../src/wire/lock/write");
const { IMPORT } = require("../support/compile");
const { LOCK, findingsIn, project, row } = require("./support");

const pinned = (version, name) =>
  fs.readFileSync(path.join(__dirname, `../../fixtures/locks/version-${version}`, name), "utf8");
const compared = ({ run }) => findingsIn(run("compare", ".", "--json", "--direction", "both"));
const briefly = (folder) => compared(folder).map(({ severity, converter }) => `${severity} ${converter}`);
const lockOf = (version, converters) => JSON.stringify({ version, converters });

test.each([1, 2])("a lock file of version %i means what it did, also with a byte-order mark and CRLF", (version) => {
  const asOnWindows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  // Another name keeps the texts from being equal, so that the forms are compared.
  const source = pinned(version, "types.ts").replace(/\b(Job|Step|Kinds|Command|Reply|Paging)\b/g, "New$1");
  const folder = project({ [LOCK]: asOnWindows(pinned(version, LOCK)), "types.ts": asOnWindows(source) });
  expect(compared(folder)).toEqual([]);
  folder.write({ "types.ts": source.replace("Default<Int, 3>", "Default<Where<Int, { minimum: 0 }>, 4>") });
  expect(compared(folder)).toMatchObject([
    ...(version === 1
      ? []
      : [{ severity: "warning", message: "The default is 3 in the old type and 4 in the new type" }]),
    { converter: "types.ts#job", severity: "break", direction: "backward", example: { retries: -1 } },
  ]);
});

test("lock writes the pinned file of version 2, and upgrades one of version 1 to the same entries", () => {
  const fresh = project({ "types.ts": pinned(2, "types.ts") });
  expect(fresh.run("lock", ".").status).toBe(0);
  const { converters } = JSON.parse(pinned(2, LOCK));
  expect(JSON.parse(fresh.read(LOCK))).toEqual({ version: 2, converters });

  const old = project({ [LOCK]: pinned(1, LOCK), "types.ts": pinned(1, "types.ts") });
  const entries = old.names().map((name) => [name, converters[name]]);
  expect(old.run("lock", ".").status).toBe(0);
  expect(JSON.parse(old.read(LOCK))).toEqual({ version: 2, converters: Object.fromEntries(entries) });
});

test("a catch-all of keys is unchanged, though an older lock file lacks the keys that it leaves to siblings", () => {
  const [int, string] = [{ kind: "int" }, { kind: "string" }];
  const members = [
    ...["a", "b", "c"].map((key) => ({ kind: "record", fields: [{ key, form: int }] })),
    { kind: "record", fields: [], indexes: [{ key: { ...string, isCatchAll: true }, value: string }] },
  ];
  const type = "{ a: Int } | { b: Int } | { c: Int } | Record<Catch<string>, string>";
  const lock = lockOf(1, { "a.ts#row": { type: { kind: "union", members } } });
  expect(compared(project({ [LOCK]: lock, "a.ts": `${IMPORT}\nconst row = deriveConverter<${type}>();` }))).toEqual([]);
});

describe("under version 1, which has only last names,", () => {
  const withId = (kind) => ({ type: { kind: "record", fields: [{ key: "id", form: { kind } }] } });
  const routes = (ids) =>
    `${IMPORT}\nexport const api = { ${Object.entries(ids).map(([name, id]) => `${name}: { params: deriveConverter<${id}>() }`)} };`;
  const [INT, STRING] = ["{ id: Int }", "{ id: string }"];
  const ONE = { "a.ts#params": withId("int") };
  const TWO = { ...ONE, "a.ts#params~2": withId("string") };

  test.each([
    ["nothing has changed", TWO, { user: INT, post: STRING }, []],
    ["a lone one has changed", ONE, { user: STRING }, ["break a.ts#api.user.params", "break a.ts#api.user.params"]],
    ["one of two is wider", TWO, { user: "{ id: number }", post: STRING }, ["break a.ts#api.user.params"]],
    ["one of the same type is added", ONE, { user: INT, post: INT }, []],
    ["one of another type is added", ONE, { user: "{ key: string }", post: INT }, ["warning a.ts#params"]],
    ["two have changed places", TWO, { user: STRING, post: INT }, ["warning a.ts#params"]],
    ["one is gone", TWO, { user: STRING }, ["warning a.ts#params"]],
  ])("the findings are right where %s", (_, converters, ids, findings) => {
    expect(briefly(project({ [LOCK]: lockOf(1, converters), "a.ts": routes(ids) }))).toEqual(findings);
  });

  test("a type is not taken for a key of version 2 that has its name", () => {
    const types = { neededBeside: withId("int").type };
    expect(asOfVersion({ type: "neededBeside", types }, 1).types).toEqual(types);
  });

  test("the warning names the converters that may hide a break", () => {
    const [{ message }] = compared(project({ [LOCK]: lockOf(1, ONE), "a.ts": routes({ user: STRING, post: INT }) }));
    expect(message).toMatch(/cannot be matched for certain.*hidden in api.user.params or api.post.params$/);
  });

  test("lock on one file leaves the entries of another as they were, and they are still compared", () => {
    const folder = project({ [LOCK]: lockOf(1, ONE), "a.ts": routes({ user: "{ id: number }" }), "b.ts": row("1") });
    expect(folder.run("lock", "b.ts").status).toBe(0);
    expect(JSON.parse(folder.read(LOCK))).toMatchObject({ version: 2, converters: { "a.ts#params": { version: 1 } } });
    expect(briefly(folder)).toEqual(["break a.ts#api.user.params"]);
    folder.run("lock", "a.ts");
    expect(folder.names()).toEqual(["a.ts#api.user.params", "b.ts#row"]);
  });

  test("a # may stand in the file's name and in the converter's", () => {
    const source = `${IMPORT}\nexport const all = { "x#y": deriveConverter<{ id: Int }>() };`;
    const folder = project({ [LOCK]: lockOf(1, { "c#/a.ts#x#y": withId("int") }), "c#/a.ts": source, "b.ts": "" });
    folder.run("lock", "b.ts");
    expect([folder.names(), compared(folder)]).toEqual([["c#/a.ts#x#y"], []]);
  });
});

test.each([
  ["nothing", () => "", "it is empty"],
  ["half", (text) => text.slice(0, 500), "it is not JSON"],
  ["a conflict", (text) => text.replace("\n", "\n<<<<<<< HEAD\n"), "conflict marker in line 2"],
  ["other JSON", () => "[]", "it has no version"],
  ["an unknown kind", (text) => text.replace('"date"', '"constructor"'), "not a valid wire form"],
  ["a misspelled key", (text) => text.replace('"presence"', '"presense"'), "not a valid wire form"],
  ["a bad rule", (text) => text.replace('"uuid"', '"guid"'), "not a valid wire form"],
  ["a lost type", (text) => text.replace('"Id": {', '"Gone": {'), 'has no type "Id"'],
  ["an endless union", (text) => text.replace(/("name": "Step",\s+"members": \[)/, '$1"Step",'), "its own member"],
  ["a name without a file", (text) => text.replace("types.ts#job", "job"), '"job" is not a valid converter entry'],
  [
    "an entry of another file",
    (text) => text.replace('"file": "types.ts"', '"file": "b.ts"'),
    "is not a valid converter entry",
  ],
])("a lock file that holds %s is refused", (_, damage, words) => {
  const read = () => readLock(damage(pinned(2, LOCK)));
  expect(read).toThrow(BadLock);
  expect(read).toThrow(words);
});

describe("a lock file that is nested too deeply", () => {
  const nested = (open, close) => `${open.repeat(20_000)}{"kind":"int"}${close.repeat(20_000)}`;
  const inPlace = (type) => `{"version":2,"converters":{"a.ts#row":{"type":${type}}}}`;
  function byName(length, formOf) {
    const types = Array.from({ length }, (_, index) => [index, formOf(String(index + 1))]);
    return lockOf(2, { "a.ts#row": { type: "0", types: { ...Object.fromEntries(types), [length]: { kind: "int" } } } });
  }

  test.each([
    ["in its lists", inPlace(nested('{"kind":"list","rest":', "}")), "nested more than 500 levels"],
    ["in a catch-all", inPlace(nested('{"kind":"int","except":[', "]}")), "nested more than 500 levels"],
    ["by the names of unions", byName(20_000, (next) => ({ kind: "union", members: [next] })), "nested too deeply"],
    ["by unions that double", byName(60, (next) => ({ kind: "union", members: [next, next] })), "nested too deeply"],
  ])("%s is refused without a trace", (_, text, words) => {
    const { run, read } = project({ [LOCK]: text, "a.ts": row("string") });
    for (const command of ["lock", "compare"]) {
      const { status, stderr } = run(command, ".");
      expect([status, stderr]).toEqual([2, expect.stringMatching(`^${LOCK} is damaged: .*${words}.*\n$`)]);
    }
    expect(read(LOCK) === text).toBe(true);
  });

  test("by the names of records cannot be compared, and says so", () => {
    const text = byName(8000, (next) => ({ kind: "record", fields: [{ key: "a", form: next }] }));
    const { status, stderr } = project({ [LOCK]: text, "a.ts": row("string") }).run("compare", ".");
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^a.ts#row is nested too deeply to be compared.*\n$/)]);
  });
});
