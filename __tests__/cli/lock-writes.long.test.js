const { spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { updateInTurn } = require("../../src/cli/shared-file");
const { COMMAND, LOCK, locked, project, row } = require("./support");

jest.setTimeout(60_000);

const draftsIn = ({ path }) => fs.readdirSync(path(".")).filter((name) => name.endsWith(".tmp"));

/** A script for `--require` that runs `action` when the command has read the lock file and filled its draft. */
const beforeRename = (action) => `
  const fs = require("node:fs");
  const { renameSync } = fs;
  fs.renameSync = (from, to) => { ${action}; renameSync(from, to); };`;

test("commands that run at once keep each other's entries", async () => {
  const files = ["a.ts", "b.ts", "c.ts", "d.ts"];
  const folder = project({
    ...Object.fromEntries(files.map((file) => [file, row("1")])),
    "slow.cjs": beforeRename("Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400)"),
  });
  const commands = files.map((file) => folder.startNode("--require", "./slow.cjs", COMMAND, "lock", file));
  const ends = await Promise.all(commands.map((command) => once(command, "exit")));
  expect(ends.map(([status]) => status)).toEqual([0, 0, 0, 0]);
  expect([folder.names(), draftsIn(folder)]).toEqual([files.map((file) => `${file}#row`), []]);
});

test("a command that is killed leaves the file whole, and the next one clears its draft away", () => {
  const folder = locked({ "src/a.ts": row("1"), "kill.cjs": beforeRename('process.kill(process.pid, "SIGKILL")') });
  const text = folder.read(LOCK);
  folder.write({ "src/b.ts": row("1") });
  expect(folder.node("--require", "./kill.cjs", COMMAND, "lock", "src").status).not.toBe(0);
  expect([folder.read(LOCK), draftsIn(folder).length]).toEqual([text, 1]);
  expect(folder.run("lock", "src/a.ts").status).toBe(0);
  expect([folder.read(LOCK), draftsIn(folder)]).toEqual([text, []]);
});

test("a new draft is not waited for if its process has ended", async () => {
  const { pid } = spawnSync(process.execPath, ["--version"]);
  const folder = project({ [`list.${pid}.0123abcd.tmp`]: "" });
  const update = updateInTurn(folder.path("list"), () => "a");
  expect(draftsIn(folder)).toEqual([]);
  await update;
});

test("an old draft is cleared away though its process number is in use, and other files are not", async () => {
  const [draft, other] = [`list.${process.pid}.0123abcd.tmp`, "list.1.tmp"];
  const folder = project({ [draft]: "", [other]: "" });
  fs.utimesSync(folder.path(draft), 0, 0);
  await updateInTurn(folder.path("list"), () => "a");
  expect([folder.read("list"), draftsIn(folder)]).toEqual(["a", [other]]);
});

test("a command whose draft was taken for abandoned reads the file again", async () => {
  const folder = project({ list: "a" });
  await updateInTurn(folder.path("list"), () => {
    const text = folder.read("list");
    const [draft] = draftsIn(folder);
    if (draft && text === "a") {
      fs.rmSync(folder.path(draft));
      folder.write({ list: "ab" });
    }
    return `${text}c`;
  });
  expect(folder.read("list")).toBe("abc");
});

test("a lock file that is a link stays one", () => {
  const folder = locked({ "src/a.ts": row("1") });
  fs.renameSync(folder.path(LOCK), folder.path("real.json"));
  fs.symlinkSync("real.json", folder.path(LOCK));
  folder.write({ "src/b.ts": row("1") });
  folder.run("lock", "src");
  expect([fs.readlinkSync(folder.path(LOCK)), folder.names().length]).toEqual(["real.json", 2]);
});
