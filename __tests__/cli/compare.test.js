const fs = require("node:fs");
const path = require("node:path");
const { BadLock, readLock } = require("../../src/wire/lock/read");
const { IMPORT } = require("../support/compile");
const { project } = require("./support");

const LOCK = "wire.lock.json";
const row = (type) => `${IMPORT}\ntype Row = ${type};\nexport const row = deriveConverter<Row>();\n`;
const findingsIn = ({ stdout }) => JSON.parse(stdout).findings;
const pinned = (name) => fs.readFileSync(path.join(__dirname, "../../fixtures/locks/version-1", name), "utf8");

function locked(files) {
  const folder = project(files);
  expect(folder.run("lock", "src")).toMatchObject({ status: 0, stderr: "" });
  return folder;
}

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
    Fix: Ship readers with a catch-all first. Open leaves this union closed, because it has only one member. Name the tag: Open<T, "state">.
  warning (backward) at note: The old type writes this key, which the new type does not declare.
    Fix: If the field was renamed, keep the old key as a second one, as in Key<T, ["new", "old"]>.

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
    ["Row", "Row~2", "row", "rows"].map((name) => `src/a/row.ts#${name}`).concat("src/b.ts#row"),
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
    stderr: expect.stringContaining("No converter is under lib"),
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
  write({ "src/row.ts": row("1"), [LOCK]: '{ "version": 2 }' });
  expect(run("lock", "src")).toMatchObject(failure(`${LOCK} is of the newer version 2`));
  expect(read(LOCK)).toBe('{ "version": 2 }');
});

test.each([
  ["nothing", () => "", "it is empty"],
  ["half", (text) => text.slice(0, 500), "it is not JSON"],
  ["a conflict", (text) => text.replace("\n", "\n<<<<<<< HEAD\n"), "conflict marker in line 2"],
  ["other JSON", () => "[]", "it has no version"],
  ["an unknown kind", (text) => text.replace('"date"', '"constructor"'), "no wire form"],
  ["a misspelled key", (text) => text.replace('"presence"', '"presense"'), "no wire form"],
  ["a bad rule", (text) => text.replace('"uuid"', '"guid"'), "no wire form"],
  ["a lost type", (text) => text.replace('"Id": {', '"Gone": {'), 'has no type "Id"'],
  ["an endless union", (text) => text.replace(/("name": "Step",\s+"members": \[)/, '$1"Step",'), "its own member"],
])("a lock file that holds %s is refused", (_, damage, words) => {
  const read = () => readLock(damage(pinned(LOCK)));
  expect(read).toThrow(BadLock);
  expect(read).toThrow(words);
});

test("a lock file of version 1 means what it did, also with a byte-order mark and CRLF", () => {
  const asOnWindows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  // Another name keeps the texts from being equal, so that the forms are compared.
  const source = pinned("types.ts").replace(/\b(Job|Step|Kinds)\b/g, "New$1");
  const { run, write } = project({ [LOCK]: asOnWindows(pinned(LOCK)), "types.ts": asOnWindows(source) });
  const compare = () => findingsIn(run("compare", ".", "--json", "--direction", "both"));
  expect(compare()).toEqual([]);
  write({ "types.ts": source.replace("Default<Int, 3>", "Where<Int, { minimum: 0 }>") });
  expect(compare()).toMatchObject([
    { converter: "types.ts#job", severity: "break", direction: "backward", example: { retries: -1 } },
  ]);
});
