const path = require("node:path");
const { declarations } = require("../../scripts/declarations");
const { parseFile } = require("../../src/resolve/files/source-file");
const { fileScope } = require("../../src/resolve/scopes/bind");
const { originalMarker } = require("../../src/resolve/scopes/inlined-markers");
const { packageFile } = require("../../src/resolve/scopes/library");
const { ROOT, shapeOf } = require("./support/resolve");

const API = declarations(path.join(ROOT, "src"), []).get("index.d.ts");
const TABLE = fileScope(packageFile()).exports;
const MARKERS = TABLE.keys().flatMap((name) =>
  TABLE.get(name)[0].node.typeAnnotation?.type === "TSIntrinsicKeyword" ? name : [],
);

test.each(MARKERS)("a copy of `%s` is known, renamed and without comments", (name) => {
  const text = API.replace(/\/\*[^]*?\*\//g, "").replace(new RegExp(`(?<!:)\\b${name}\\b`, "g"), `${name}$$1`);
  const [copy] = fileScope(parseFile("bundle.d.ts", text)).locals.get(`${name}$1`);
  expect(originalMarker(copy)).toBe(TABLE.get(name));
});

/** As a bundler prints what release 0.1.0 declared. */
const FIRST_RELEASE = `
  declare const caught: unique symbol;
  declare enum UnknownString$1 { value = "<unknown>", }
  declare enum UnknownNumber { value = -9007199254740992 }
  interface Caught_2 { readonly [caught]: true; }
  type Literal$1 = string | number | boolean | null;
  /** A number that is checked to be an integer. */
  type Int$1 = number;
  type As$1<T extends Literal$1, Wire extends Literal$1 | readonly [Literal$1, ...Literal$1[]]> = T;
  declare type Key_2<T, Name extends string> = T;
  type Catch<P extends string | number, Case extends object = never> = [Case] extends [never] ? (P extends string ? UnknownString$1 : UnknownNumber) & Caught_2 : Case & Caught_2;
  type As<T, Wire> = T;
  type Int = number;
  type Key<T, Name> = T;`;

test.each([
  ['{ a: Key_2<Int$1, "A">; b: As$1<"b", 2> | Catch<string> }', '{ a@A: int; b: As<"b", 2> | Catch<string> }'],
  ['"a" | (UnknownString$1 & Caught_2)', '"a" | Catch<string>'],
  ['{ a: Key<Int, "A">; b: As<"b", 2> }', '{ a: number; b: "b" }'],
])("in a bundle of the first release, %s", (type, shape) => {
  const files = { "bundle.d.ts": `${FIRST_RELEASE}\nexport type A = ${type};\nexport {};` };
  const bare = { "bundle.d.ts": files["bundle.d.ts"].replace(/\/\*.*\*\//, "") };
  expect([files, bare].map((each) => shapeOf('import("./bundle").A', { files: each }))).toEqual([shape, shape]);
});

test("an alias in the user's sources is theirs, even where it is spelled as ours was", () => {
  const files = { "own.ts": 'type Key<T, Name extends string> = T; export type A = { a: Key<1, "A"> };' };
  expect(shapeOf('import("./own").A', { files })).toBe("{ a: 1 }");
});
