// The tables of docs/standard-schema.md, which say where type-fest's wire type and the converter differ.
const { IMPORT, compile, compileError } = require("../support/compile");
const { pageNamed } = require("./pages");

/** The fields in the first column of the table under a heading. */
function fieldsUnder(heading) {
  const section = pageNamed("docs/standard-schema.md").prose.split(`# ${heading}\n`)[1].split("\n#")[0];
  const cells = section.match(/^\| `.+?` +\|/gm).join();
  return Array.from(cells.matchAll(/`(.+?)`/g), ([, field]) => field);
}

function recipeFor(field) {
  return `${IMPORT}
    import type { Jsonify, SnakeCasedPropertiesDeep } from "type-fest";
    type T = { ${field} };
    export const { toJs } = deriveConverter<T, SnakeCasedPropertiesDeep<Jsonify<T>>>({ keys: "snake_case" });`;
}

test.each(fieldsUnder("Where type-fest differs"))("{ %s } is a wire-type error that names a field", (field) => {
  expect(compileError(recipeFor(field))).toMatch(/^\[wire-type\] .+\n\s+In: T\.\w+/);
});

test.each(fieldsUnder("Mismatches that compile"))("{ %s } compiles", (field) => {
  expect(() => compile(recipeFor(field))).not.toThrow();
});

test.each(["addressLine1", "sha256Sum", "userID", "rawHTTPStatus"])("type-fest spells %s as the macro does", (key) => {
  expect(() => compile(recipeFor(`${key}: string`))).not.toThrow();
});
