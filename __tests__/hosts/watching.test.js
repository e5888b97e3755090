const { EventEmitter } = require("node:events");
const path = require("node:path");
const { expandText } = require("../../src/hosts/expand-text");
const { watchTypes } = require("../../src/hosts/metro-watching");
const { Watching } = require("../../src/hosts/watching");
const { IMPORT } = require("../support/compile");
const { writeFiles } = require("../support/files");

const ADDS_MANGO = "export {}; declare global { interface Basket { mango: true } }";

/** Each gives a function that reports a saved file, and tells whether `main` is then reported too. */
const WATCHERS = {
  "Vite's dev server"(main, expansion) {
    const [watching, watcher] = [new Watching(), new EventEmitter()];
    watching.serve({ watcher });
    watching.register({ addWatchFile() {} }, main, expansion);
    const changed = [];
    watcher.on("change", (file) => changed.push(file));
    return (file) => (watcher.emit("all", "add", file), changed.includes(main));
  },
  Metro(main, expansion) {
    const watcher = new EventEmitter();
    watchTypes(watcher, main, expansion);
    return (file) => {
      const rootDir = path.dirname(main);
      const addedFiles = [[path.relative(rootDir, file), {}]];
      const event = { rootDir, changes: { addedFiles, modifiedFiles: [], removedFiles: [] } };
      watcher.emit("change", event);
      return event.changes.modifiedFiles.some(([name]) => name === "main.ts");
    };
  },
};

afterEach(() => jest.restoreAllMocks());

test.each(Object.keys(WATCHERS))("%s learns of a file that newly adds to a global, and of no other", (name) => {
  // A project of this size is not listed again while the clock stands still.
  jest.spyOn(Date, "now").mockReturnValue(Date.now());
  const many = Object.fromEntries(Array.from({ length: 101 }, (_, index) => [`src/${index}.txt`, ""]));
  const root = writeFiles({
    ...many,
    "tsconfig.json": `{ "include": ["src"] }`,
    "src/a.d.ts": "interface Basket { a: 1 }",
  });
  const request = {
    path: path.join(root, "src/main.ts"),
    text: `${IMPORT} export const a = deriveConverter<Basket>();`,
  };
  const report = WATCHERS[name](request.path, expandText(request));
  const save = (file, text) => (writeFiles({ [file]: text }, root), report(path.join(root, file)));

  const others = [save("src/plain.ts", "export {};"), save("src/empty.ts", ""), save("outside.ts", ADDS_MANGO)];
  expect(others).toEqual([false, false, false]);
  expect(save("src/more.ts", ADDS_MANGO)).toBe(true);
  expect(expandText(request).output.toString()).toContain("mango");
});
