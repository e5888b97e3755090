// Each type derives or is refused within a heap of 1 GB. The benchmark has the times.
const { Project } = require("./support/project");

const many = (count, make, separator) => Array.from({ length: count }, (_, index) => make(index)).join(separator);

function expand(type, tools = []) {
  const source = `import { deriveConverter, type Open } from "derive-converter/macro";
    export const converter = deriveConverter<${type}>();`;
  const cli = "node_modules/derive-converter/dist/cli/index.js";
  return new Project(tools, { "main.ts": source }).attempt(
    "--max-old-space-size=1024",
    cli,
    "expand",
    "main.ts",
    "--out",
    "out.ts",
  );
}

const MAPLIBRE = "@maplibre/maplibre-gl-style-spec";
const STYLE = `import("${MAPLIBRE}").StyleSpecification`;

test.each([STYLE, `Open<${STYLE}>`])("%s derives", (type) => {
  const tools = [MAPLIBRE, ["@types/geojson", "../../node_modules/@types/geojson"]];
  expect(expand(type, tools)).toMatchObject({ ok: true, output: "" });
});

test.each([
  ["an opened Recipe of schema.org", 'Open<import("schema-dts").Recipe>', /In: Recipe\.\w+[^]*schema\.d\.ts:\d+/],
  [
    "12 intersected unions",
    many(12, (n) => `({ a${n}: Date } | { b${n}: 1[] })`, " & "),
    /union, which has 4,096 members/,
  ],
  [
    "unions of optional fields",
    many(12, (n) => `({ a${n}?: Date } | { b${n}?: 1[] })`, " & "),
    /Fix: Give the union's/,
  ],
])("%s is too large", (_, type, words) => {
  const { output } = expand(type, ["schema-dts"]);
  expect(output).toMatch(/^\[too-large\] /);
  expect(output).toMatch(words);
});
