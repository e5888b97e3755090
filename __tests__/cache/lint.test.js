const fc = require("fast-check");
const resolver = require("../../src/resolve");
const { lint } = require("../../src/expand");
const { IMPORT, Project, watched, withoutCache } = require("./support");

const MAIN = `${IMPORT}
import type { Order } from "./order";
const order = deriveConverter<Order>();
const note = deriveConverter<{ text: string }>();
order.parse(1);
`;
const GOOD = "export interface Order { id: string }";
const BAD = "export interface Order { id: symbol }";

function linted(order, main = MAIN) {
  const project = new Project({ "main.ts": main, "order.ts": order });
  project.lint();
  expect(project.lint().isHit).toBe(true);
  return project;
}

test.each([
  ["a comment that shifts every line", `// A comment.\n${MAIN}`],
  ["a use of one more member", `${MAIN}order.toJs({ id: "" });`],
])("%s in the unsaved text is a hit, also while an imported type has an error", (_, text) => {
  expect(linted(GOOD).lint(text)).toEqual({ underlines: [], isHit: true });
  const { underlines, isHit } = linted(BAD).lint(text);
  expect([underlines.map(({ start, end }) => text.slice(start, end)), isHit]).toEqual([
    ["deriveConverter<Order>()"],
    true,
  ]);
});

test("typing in one call does not check the other again", () => {
  const project = linted(GOOD);
  const resolveType = jest.spyOn(resolver, "resolveType");
  const underlines = lint({ path: project.main, text: MAIN.replace("text: string", "text: symbol") }, project.root);
  expect([underlines.length, resolveType.mock.calls.length]).toEqual([1, 1]);
});

test("an error that has only moved is shown where it now is", () => {
  const project = linted(BAD);
  project.write({ "order.ts": `\n\n${BAD}` });
  expect(project.lint().underlines[0].text).toContain("At: order.ts:3:30.");

  const here = MAIN.replace("text: string", "text: symbol");
  const [{ start }] = linted(GOOD, here).lint(`// A comment.\n${here}`).underlines;
  expect(start).toBe(`// A comment.\n${here}`.indexOf("symbol"));
});

test.each([
  ["has a mistake mended", BAD, { "order.ts": GOOD }],
  ["gets the export that it lacked", "export type Other = 1;", { "order.ts": GOOD }],
  ["gets the file that it imports", 'export type { Order } from "./new";', { "new.ts": GOOD }],
])("an error is gone once the imported file %s", (_, order, change) => {
  const project = linted(order);
  expect(project.lint().underlines).toHaveLength(1);
  project.write(change);
  expect(project.lint().underlines).toEqual([]);
});

test("an imported file that does not parse is read again each time", () => {
  const project = new Project({ "main.ts": MAIN, "order.ts": "export interface Order {" });
  expect(project.lint().underlines).toHaveLength(1);
  project.write({ "order.ts": GOOD });
  expect(project.lint().underlines).toEqual([]);
});

test("another option, and another folder to name files from, are noticed", () => {
  const project = linted("export interface Order { userId: 1; user_id: 2 }");
  const text = MAIN.replace("<Order>()", '<Order>({ keys: "snake_case" })');
  expect(project.lint(text).underlines[0].text).toMatch(/^\[duplicate-wire-key\].* At: order\.ts/);
  expect(lint({ path: project.main, text }, project.path("elsewhere"))[0].text).toContain(
    `At: ${project.path("order.ts")}`,
  );
});

test("with the cache off, an entry from before is not used", () => {
  const project = linted(GOOD);
  expect(withoutCache(() => watched(() => lint({ path: project.main, text: MAIN }, project.root))).isHit).toBe(false);
});

const above = fc.constantFrom("", "\n", "// A comment.\n\n", `/* ${"long ".repeat(60)}*/ `);
const field = fc.constantFrom("string", "string", "symbol", "() => void", "Missing");
const call = fc
  .tuple(fc.constantFrom("A", "B", "A[]", "Own", "{ x: symbol }"), fc.constantFrom("", "", "API", "{ bogus: 1 }"))
  .map(([type, options]) => `deriveConverter<${type}>(${options});\n`);
const PARTS = {
  aboveMain: above,
  aboveTypes: above,
  own: field,
  a: field,
  b: field,
  first: call,
  second: call,
  api: fc.constantFrom('keys: "snake_case"', 'key: "snake_case"', "codecs: { A: codec }", "\ncodecs: { Other: codec }"),
};
const edit = fc.oneof(...Object.entries(PARTS).map(([name, part]) => fc.record({ [name]: part })));

test("after any series of edits, the underlines are those of a run without the cache", () => {
  const property = fc.property(fc.record(PARTS), fc.array(edit, { minLength: 12, maxLength: 12 }), (parts, edits) => {
    const project = new Project({});
    for (const change of edits) {
      const { aboveMain, aboveTypes, own, a, b, first, second, api } = Object.assign(parts, change);
      project.write({
        "types.ts": `${aboveTypes}export type A = { a: ${a} };\nexport type B = { b: ${b} };
          export const API = { ${api} } as const;`,
      });
      project.lint(`${aboveMain}${IMPORT} import { API, type A, type B } from "./types";
        type Own = { own: ${own} };\n${first}${second}`);
    }
  });
  fc.assert(property, { numRuns: 25, seed: 1, endOnFailure: true });
});
