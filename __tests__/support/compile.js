const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");
const macro = require("../../src/hosts/macro").default;
const { writeFiles } = require("./files");

const ROOT = path.resolve(__dirname, "../..");

/** babel-plugin-macros, with `derive-converter/macro` taken from src/ so that tests need no build. */
const macrosPlugin = [require("babel-plugin-macros"), { resolvePath: (source) => source, require: () => macro }];

const TO_COMMONJS = ["@babel/plugin-transform-export-namespace-from", "@babel/plugin-transform-modules-commonjs"];

/**
 * Where a source text stands: in a new folder beside `files` (texts by relative path) if there are any, else in this
 * project, where it sees the packages in node_modules. An absolute `filename` is taken as it is.
 */
function pathOf({ files, filename = "input.ts" }) {
  return path.resolve(files ? writeFiles(files) : ROOT, filename);
}

function transform(source, filename, plugins) {
  const presets = [["@babel/preset-typescript", { allowDeclareFields: true }]];
  return babel.transformSync(source, { filename, cwd: ROOT, babelrc: false, configFile: false, plugins, presets });
}

/** The ES module that the macro makes of a TypeScript source. `plugins` replaces the macro as the host. */
function compile(source, options = {}) {
  return transform(source, pathOf(options), options.plugins ?? [macrosPlugin]).code;
}

/** The message with which a source is refused, without Babel's prefix. Throws if the source compiles. */
function compileError(source, options = {}) {
  const filename = pathOf(options);
  try {
    compile(source, { plugins: options.plugins, filename });
  } catch (error) {
    return error.message.replace(`${filename}: `, "").replaceAll(`${path.dirname(filename)}${path.sep}`, "");
  }
  throw new Error(`Expected a compile error, but this compiled:\n${source}`);
}

/** Compiles and runs a source, and gives its exports. It can import the TypeScript files beside it, and packages. */
function evaluate(source, options = {}) {
  const plugins = [...(options.plugins ?? [macrosPlugin]), ...TO_COMMONJS];
  const loaded = new Map();

  function run(text, filename) {
    const module = { exports: {} };
    loaded.set(filename, module);
    const load = (specifier) => (specifier.startsWith(".") ? loadFile(specifier, filename) : require(specifier));
    new Function("module", "exports", "require", transform(text, filename, plugins).code)(module, module.exports, load);
    return module.exports;
  }

  function loadFile(specifier, importer) {
    const base = path.resolve(path.dirname(importer), specifier.replace(/\.[jt]s$/, ""));
    const filename = [`${base}.ts`, `${base}.tsx`, path.join(base, "index.ts")].find((file) => fs.existsSync(file));
    if (!filename) return require(path.resolve(path.dirname(importer), specifier));
    return loaded.get(filename)?.exports ?? run(fs.readFileSync(filename, "utf8"), filename);
  }

  return run(source, pathOf(options));
}

const IMPORT =
  'import { deriveConverter, deriveDict, type As, type Catch, type Int, type Key, type Tag, type Unboxed } from "derive-converter/macro";';

module.exports = { IMPORT, compile, compileError, evaluate, macrosPlugin };
