const { transformSync } = require("esbuild");
const { expandText, orThrow } = require("../../src/hosts/expand-text");
const { IMPORT } = require("../support/compile");

const expanded = (path, text, more) =>
  orThrow(expandText({ path: `/project/${path}`, text, ...more }))?.output.toString();

function exportsOf(text) {
  const module = {};
  new Function("module", transformSync(text, { loader: "ts", format: "cjs" }).code)(module);
  return module.exports;
}

test.each(["index.d.ts", "index.d.mts"])("%s keeps its import of the markers", (name) => {
  expect(expanded(name, `${IMPORT}\nexport type A = As<"A", "a">;`)).toBeUndefined();
});

test.each(["\n", "\r\n"])("keepLines leaves each written line in its place, with the line end %j", (end) => {
  const lines = [
    `import {`,
    `  deriveConverter, type As } from "derive-converter/macro"`,
    `type A = As<"A", "a">; // 2`,
    `export const {`,
    `  toJs } = deriveConverter<A[]>() // 4`,
    `export const list = deriveConverter<`,
    `  A>().values as string[] // 6`,
    `export const coded = deriveConverter<`,
    `  Date[]>({ // 8`,
    `  codecs: { Date: { toJs: Number, fromJs: Date } } }), // 9`,
    `  last = 1; // 10`,
  ];
  const output = expanded("main.ts", lines.join(end), { keepLines: true });
  const marks = (all) => all.map((line) => /\/\/ (\d+)$/.exec(line)?.[1]);
  expect(marks(output.split(end))).toEqual(marks(lines));
  const { toJs, list, coded } = exportsOf(output);
  expect([toJs(["A"]), list, coded.toJs([new Date(7)])]).toEqual([["a"], ["A"], [7]]);
});

describe("a component", () => {
  const CALL = `${IMPORT} const a = deriveConverter<"a">(); a.toJs("a");`;

  test("keeps all outside its script, and the members that only its template may read", () => {
    const head = `<!-- <script lang="ts">not code</script> -->\n<template><p>🍎 {{ a.decode(1) }}</p></template>\n`;
    const tag = `<script setup lang="ts" generic="T extends Array<string>">`;
    const tail = `</script>\n<script type="application/ld+json">{ "a": 1, "b": 2 }</script>`;
    const output = expanded("App.vue", head + tag + CALL + tail);
    expect(output.startsWith(head + tag) && output.endsWith(tail)).toBe(true);
    const script = output.slice((head + tag).length, -tail.length);
    expect(exportsOf(`${script} export { a };`).a.decode("a")).toEqual({ ok: true, value: "a" });
  });

  test("gives no generated function a name that its template uses", () => {
    const script = `<script lang="ts">${CALL}</script>`;
    const [, name] = /function (\w+)/.exec(expanded("App.svelte", script));
    expect(expanded("App.svelte", `${script}{${name}}`)).not.toContain(`function ${name}(`);
  });

  test("is not cut short by a literal that spells the end of a script", () => {
    const output = expanded("App.svelte", `<script lang="ts">${IMPORT} deriveConverter<"<\\/script>">();</script>`);
    expect(output.split("</script>")).toHaveLength(2);
  });

  test("has its errors reported at the lines of the file", () => {
    const text = `<template>\n</template>\n<script lang="ts">${IMPORT}\nderiveConverter<Nowhere>();</script>`;
    expect(() => expanded("App.vue", text)).toThrow(/\[unresolved-type\][^]*App\.vue:4:17/);
  });

  test("that names the macro only in its markup stays as it is", () => {
    expect(expanded("App.svelte", "Import from derive-converter/macro, {name}!")).toBeUndefined();
  });
});

describe("a file in another syntax", () => {
  const FLOW = "// @flow\nopaque type A = {| a: ?string |};\n";

  test.each([
    '// import { deriveConverter } from "derive-converter/macro";',
    'import notes from "./derive-converter/macro.md";',
    "/* See\nrequire('derive-converter/macro') */",
    'const help = `import x from "derive-converter/macro"`, name = "derive-converter/macro";',
  ])("stays as it is where it only mentions the macro, as in %s", (mention) => {
    expect(expanded("a.js", FLOW + mention)).toBeUndefined();
  });

  test.each([
    'const url = "//a"; import { deriveConverter } from "derive-converter/macro";',
    "require('derive-converter/macro');",
  ])("is an error where it has %s", (line) =>
    expect(() => expanded("a.js", FLOW + line)).toThrow("cannot be parsed as TypeScript"),
  );
});

test.each([{}, { keepLines: true }, { forCoverage: true }])(
  "each generated line leads to its call, under %j",
  (style) => {
    const { TraceMap, originalPositionFor } = require("@jridgewell/trace-mapping");
    const { mapOf } = require("../../src/hosts/source-map");
    const text = `${IMPORT}\nexport const a = deriveConverter<Date[]>();\n\nexport const b = deriveConverter<{ big: bigint }>();`;
    const expansion = expandText({ path: "/project/a.ts", text, ...style });
    const map = new TraceMap(mapOf(expansion, "a.ts").toString());
    const lineOf = (words) => {
      const before = expansion.output.toString().split(words)[0].split("\n");
      return originalPositionFor(map, { line: before.length, column: before.at(-1).length }).line;
    };
    expect(["toISOString", ".big", "export const a", "export const b"].map(lineOf)).toEqual([2, 4, 2, 4]);
  },
);
