const { EventEmitter } = require("node:events");
const { watchTypes } = require("../../src/hosts/metro-watching");

const watch = (watcher, path, dependencies) => watchTypes(watcher, path, { dependencies, projects: [] });

/** The files that Metro's own listener hears were modified. */
function modifiedAfter(watcher, changes) {
  const event = { rootDir: "/app", changes: { addedFiles: [], modifiedFiles: [], removedFiles: [], ...changes } };
  let heard;
  watcher.once("change", ({ changes }) => (heard = changes.modifiedFiles.map(([path]) => path)));
  watcher.emit("change", event);
  return heard;
}

test("a file is reported along with a type that changes, appears or goes, for as long as it depends on it", () => {
  const watcher = new EventEmitter();
  watch(watcher, "/app/a.ts", { files: ["/app/b.ts"], missing: ["/app/new.ts"] });
  watch(watcher, "/app/b.ts", { files: ["/app/a.ts"], missing: [] });
  expect(modifiedAfter(watcher, { modifiedFiles: [["b.ts", {}]] })).toEqual(["b.ts", "a.ts"]);
  expect(modifiedAfter(watcher, { addedFiles: [["new.ts", {}]] })).toEqual(["a.ts"]);
  expect(modifiedAfter(watcher, { removedFiles: [["b.ts", {}]] })).toEqual(["a.ts"]);
  expect(modifiedAfter(watcher, { addedFiles: [["other.ts", {}]] })).toEqual([]);

  watch(watcher, "/app/a.ts", { files: [], missing: [] });
  expect(modifiedAfter(watcher, { modifiedFiles: [["b.ts", {}]] })).toEqual(["b.ts"]);
});

test("a watcher whose events have another form is warned of once", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const watcher = new EventEmitter();
  watch(watcher, "/app/a.ts", { files: ["/app/b.ts"], missing: [] });
  for (let count = 0; count < 2; count++) watcher.emit("change", { eventsQueue: [] });
  expect(warn.mock.calls).toEqual([[expect.stringContaining("Restart Metro after a type changes")]]);
  warn.mockRestore();
});
