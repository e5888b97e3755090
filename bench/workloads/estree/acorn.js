import { parse } from "acorn";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { damaged, refusals, repeat } from "../inputs.js";

export const types = `import type { Program } from "estree";
export type Value = Program;
export type Wire = Program;
`;

export const derive = `{
  codecs: { RegExp: { toJs: (value) => value, fromJs: (wire) => (wire instanceof RegExp ? wire : undefined) } },
}`;

function treeOf(code) {
  const tree = parse(code, { ecmaVersion: "latest" });
  // JSON has no RegExp, and ESTree lets `null` stand for one.
  return JSON.parse(JSON.stringify(tree, (key, value) => (value instanceof RegExp ? null : value)));
}

export function cases({ scale }) {
  const tree = treeOf(readFileSync(createRequire(import.meta.url).resolve("acorn"), "utf8"));
  return [{ input: { ...tree, body: repeat(tree.body, scale) } }];
}

export function probes() {
  const tree = treeOf("f(a + 1)");
  const sum = ["body", 0, "expression", "arguments", 0];
  const modern = treeOf("class A extends B { static #c = 1; async *d({ e = `${this.#c}`, ...f }) { yield g?.[0]; } }");
  return [
    { input: modern },
    ...refusals(
      damaged(tree, [...sum, "operator"], "<=>"),
      damaged(tree, [...sum, "left"], { type: "EmptyStatement" }),
      damaged(tree, [...sum, "left", "name"], 1),
      damaged(tree, [...sum, "right", "value"], {}),
      damaged(tree, [...sum, "range"], [0]),
      damaged(tree, [...sum, "loc"], { start: {}, end: {} }),
      damaged(tree, [...sum, "trailingComments"], [{ type: "Line" }]),
      [],
      null,
    ),
  ];
}
