const fs = require("node:fs");
const path = require("node:path");
const { Cache } = require("../../src/cache");
const { lint } = require("../../src/expand");
const { expandText } = require("../../src/hosts/expand-text");
const { mapOf } = require("../../src/hosts/source-map");
const resolver = require("../../src/resolve");
const { writeFiles } = require("../support/files");

const IMPORT = `import { deriveConverter } from "derive-converter/macro";`;

beforeEach(() => {
  process.env.DERIVE_CONVERTER_CACHE = "1";
});
afterEach(() => {
  process.env.DERIVE_CONVERTER_CACHE = "0";
  jest.restoreAllMocks();
});

/** Whether `work` got by without resolving a type, beside its result. */
function watched(work) {
  const resolveType = jest.spyOn(resolver, "resolveType");
  const result = work();
  const isHit = resolveType.mock.calls.length === 0;
  resolveType.mockRestore();
  return { result, isHit };
}

function withoutCache(work) {
  process.env.DERIVE_CONVERTER_CACHE = "0";
  try {
    return work();
  } finally {
    process.env.DERIVE_CONVERTER_CACHE = "1";
  }
}

/** Until the test ends, nothing stays in memory, so each build is as that of a new process. */
function forgetMemory() {
  jest.spyOn(Cache.prototype, "keep").mockImplementation((_, entry) => entry);
}

/** A folder with a `node_modules`, and so with a cache of its own. The calls are in `main`. */
class Project {
  constructor(files, main = "main.ts") {
    this.root = writeFiles({ "node_modules/.keep": "", ...files });
    this.main = this.path(main);
    this.cacheFolder = this.path("node_modules/.cache/derive-converter");
  }

  path(name) {
    return path.join(this.root, name);
  }

  /** `null` removes a file. */
  write(files) {
    for (const [name, text] of Object.entries(files)) {
      if (text === null) fs.rmSync(this.path(name), { recursive: true });
      else writeFiles({ [name]: text }, this.root);
    }
  }

  link(name, target) {
    fs.rmSync(this.path(name), { force: true });
    fs.symlinkSync(this.path(target), this.path(name), "junction");
  }

  text() {
    return fs.readFileSync(this.main, "utf8");
  }

  entries() {
    const names = fs.existsSync(this.cacheFolder) ? fs.readdirSync(this.cacheFolder) : [];
    return names.map((name) => path.join(this.cacheFolder, name));
  }

  /** All that a host gets. */
  expand(options) {
    const expansion = expandText({ path: this.main, text: this.text(), ...options });
    const { output, message, dependencies, projects } = expansion;
    const map = output && mapOf(expansion, this.main).toString();
    return { code: output?.toString(), map, message, dependencies, projects, fingerprint: expansion.fingerprint() };
  }

  /** Builds with the cache, and holds the result to that of a build without. */
  build(options) {
    const { result, isHit } = watched(() => this.expand(options));
    expect(result).toEqual(withoutCache(() => this.expand(options)));
    return { ...result, isHit };
  }

  /** Lints with the cache, and holds the result to that of a run without. */
  lint(text = this.text()) {
    const run = () => lint({ path: this.main, text }, this.root);
    const { result, isHit } = watched(run);
    expect(result).toEqual(withoutCache(run));
    return { underlines: result, isHit };
  }

  /** Fills the cache, and shows that it is then hit. */
  warm(options) {
    expect(this.expand(options).message).toBeUndefined();
    const built = this.build(options);
    expect(built.isHit).toBe(true);
    return built;
  }
}

module.exports = { IMPORT, Project, forgetMemory, watched, withoutCache };
