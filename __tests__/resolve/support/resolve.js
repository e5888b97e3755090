const path = require("node:path");
const { traverseFast } = require("@babel/types");
const { openFile, resolveType } = require("../../../src/resolve");
require("../../support/node-system");
const { writeFiles } = require("../../support/files");
const { print } = require("./print");

const ROOT = path.resolve(__dirname, "../../..");
const MARKERS =
  'import type { As, Catch, Caught, Default, Int, Key, Known, Open, Tag, Unboxed, Where } from "derive-converter/macro";';

/**
 * Resolves the alias `T` of a source, or a source that is just a type. It stands in `folder`, in a new one with
 * `files`, or else in this project.
 */
function resolve(source, { files, folder, filename = "input.ts", codecs = [], ...casings } = {}) {
  const text = `${MARKERS}\n${/\btype T =/.test(source) ? source : `type T = ${source};`}`;
  const file = openFile(path.join(folder ?? (files ? writeFiles(files) : ROOT), filename), text);
  let node;
  traverseFast(file.program, (each) => {
    if (each.type === "TSTypeAliasDeclaration" && each.id.name === "T") node = each.typeAnnotation;
  });
  const origin = { source: file, start: node.start, end: node.end };
  return resolveType({ file, node, label: "T", codecs: codecs.map((name) => ({ name, origin })), ...casings });
}

function textAt({ source, start, end }) {
  return source.text.slice(start, end);
}

/** The printed shape of a type that must resolve. */
function shapeOf(source, options) {
  const { shape, diagnostics } = resolve(source, options);
  if (diagnostics.length > 0)
    throw new Error(diagnostics.map((each) => `${each.message} ${textAt(each.origin)}`).join("\n"));
  return print(shape);
}

/** Each error as its code, the text that it points at, and the way there. */
function errorsOf(source, options) {
  return resolve(source, options).diagnostics.map(({ code, origin, way }) => [code, textAt(origin), way]);
}

module.exports = { ROOT, errorsOf, resolve, shapeOf, textAt };
