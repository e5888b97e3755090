const fs = require("node:fs");
const path = require("node:path");
const { writeFiles } = require("./files");
const { macroHost, macrosPlugin } = require("./hosts");

const ROOT = path.resolve(__dirname, "../..");

const TO_COMMONJS = ["@babel/plugin-transform-export-namespace-from", "@babel/plugin-transform-modules-commonjs"];

/**
 * Where a source text stands: in a new folder beside `files` (texts by relative path) if there are any, else in this
 * project, where it sees the packages in node_modules. An absolute `filename` is taken as it is.
 */
function pathOf({ files, filename = "input.ts" }) {
  return path.resolve(files ? writeFiles(files) : ROOT, filename);
}

function transform(source, filename, { host = macroHost }, plugins = []) {
  const presets = [["@babel/preset-typescript", { allowDeclareFields: true }]];
  return host(source, { filename, cwd: ROOT, babelrc: false, configFile: false, plugins, presets });
}

/** The ES module that the macro makes of a TypeScript source. `host` takes the macro's place. */
function compile(source, options = {}) {
  return transform(source, pathOf(options), options).code;
}

/** The message with which a source is refused, without Babel's prefix. Throws if the source compiles. */
function compileError(source, options = {}) {
  const filename = pathOf(options);
  try {
    compile(source, { host: options.host, filename });
  } catch (error) {
    return error.message.replace(`${filename}: `, "").replaceAll(`${path.dirname(filename)}${path.sep}`, "");
  }
  throw new Error(`Expected a compile error, but this compiled:\n${source}`);
}

const AsyncFunction = (async () => {}).constructor;

/**
 * Compiles and runs a source, and gives its exports. It can import the TypeScript files beside it, and packages. With
 * `topLevelAwait`, the source may use `await` outside a function, and the result is a promise of the exports.
 */
function evaluate(source, options = {}) {
  const loaded = new Map();

  function run(text, filename, topLevelAwait = false) {
    const module = { exports: {} };
    loaded.set(filename, module);
    const load = (specifier) => (specifier.startsWith(".") ? loadFile(specifier, filename) : require(specifier));
    const { code } = transform(text, filename, options, TO_COMMONJS);
    const body = new (topLevelAwait ? AsyncFunction : Function)("module", "exports", "require", code);
    const finished = body(module, module.exports, load);
    return topLevelAwait ? finished.then(() => module.exports) : module.exports;
  }

  function loadFile(specifier, importer) {
    const base = path.resolve(path.dirname(importer), specifier.replace(/\.[jt]s$/, ""));
    const filename = [`${base}.ts`, `${base}.tsx`, path.join(base, "index.ts")].find((file) => fs.existsSync(file));
    if (!filename) return require(path.resolve(path.dirname(importer), specifier));
    return loaded.get(filename)?.exports ?? run(fs.readFileSync(filename, "utf8"), filename);
  }

  return run(source, pathOf(options), options.topLevelAwait);
}

const IMPORT =
  'import { deriveConverter, deriveDict, type As, type Catch, type Default, type ExternalTag, type Int, type Key, type Open, type Tag, type Unboxed, type Where } from "derive-converter/macro";';

module.exports = { IMPORT, compile, compileError, evaluate, macrosPlugin };
