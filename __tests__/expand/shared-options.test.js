const path = require("node:path");
const { expand } = require("../../src/expand");
const { IMPORT, compile, compileError, evaluate } = require("../support/compile");
const { writeFiles } = require("../support/files");

const SNAKE = '{ keys: "snake_case" }';
const files = {
  "options.ts": `export const API = ${SNAKE} as const; export default ${SNAKE}; export let LOOSE = ${SNAKE};`,
  "index.ts":
    'export * from "./options"; import { API } from "./options"; export const MORE = { ...API, maxDepth: 5 };',
  "money.ts": `export interface Money { cents: number }
    export interface Order { total: Money }
    export const money = { toJs: ({ cents }) => cents, fromJs: (cents) => ({ cents }) };`,
  "shared.ts": `import { money, type Money } from "./money";
    export const SHARED = { codecs: { Money: money }, checks: { Money: ({ cents }) => (cents < 0 ? "Owed" : undefined) } };`,
  "unscoped.ts": 'import { money } from "./money"; export const UNSCOPED = { codecs: { Money: money } };',
  "declared.d.ts": 'export declare const API: { keys: "snake_case" };',
};

const run = (source) => evaluate(`${IMPORT}\n${source}`, { files }).default;
const errorOf = (source) => compileError(`${IMPORT}\n${source}`, { files });

test.each([
  [`const API = ${SNAKE};`, "API"],
  [`const API = Object.freeze(${SNAKE}); const SAME = API;`, "SAME as object"],
  [`const ALL = { api: ${SNAKE} };`, "ALL.api"],
  [`namespace Shared { export const API = ${SNAKE}; }`, "Shared.API"],
  ['const CASING = "snake_case";', "{ keys: CASING }"],
  [`const API = ${SNAKE};`, '{ keys: "UPPERCASE", ...API }'],
  ['const API = { keys: "UPPERCASE", literals: "UPPERCASE" };', '{ ...API, keys: "snake_case", literals: undefined }'],
  ['import { API as OURS } from "./options";', "OURS"],
  ['import API from "./options";', "{ ...API }"],
  ['import * as options from "./options";', "options.API"],
  ['import { API } from "./index";', "API"],
  ['import { MORE } from "./index";', "MORE"],
])("after %s the options may be %s", (declarations, options) => {
  const { toJs } = run(`${declarations} export default deriveConverter<{ userId: "a" }>(${options});`);
  expect(toJs({ userId: "a" })).toEqual({ user_id: "a" });
});

test("the nearest const counts", () => {
  const source = `const API = { keys: "UPPERCASE" };
    export default () => { const API = ${SNAKE}; return deriveConverter<{ userId: 1 }>(API); };`;
  expect(run(source)().toJs({ userId: 1 })).toEqual({ user_id: 1 });
});

test.each([
  ['import { LOOSE } from "./options"; deriveConverter<1>(LOOSE);', "[bad-call] The options are not"],
  ['import { API } from "./declared"; deriveConverter<1>(API);', "[bad-call] The options are not"],
  [`const API = ${SNAKE}; (API) => deriveConverter<1>({ ...API });`, "[bad-call] The value that is spread"],
  [`const ALL = { api: ${SNAKE} }; deriveConverter<1>(ALL.web);`, "[bad-call] The options are not"],
  ["const A = { ...B }, B = { ...A }; deriveConverter<1>(A);", "[bad-call] The value that is spread"],
  ["const A = B, B = A; deriveConverter<1>(A);", "[bad-call] The options are not"],
  ['import { API } from "./missing"; deriveConverter<1>(API);', "[unresolved-type]"],
])("%s is one error", (source, start) => {
  expect(errorOf(source).slice(0, start.length)).toBe(start);
});

test("a mistake in shared options is shown once, in their file", () => {
  const source = `${IMPORT} import { API } from "./wrong"; deriveConverter<1>(API); deriveConverter<2>(API);`;
  const message = compileError(source, { files: { "wrong.ts": 'export const API = { key: "snake_case" };' } });
  expect(message).toMatch(/^\[bad-call\] There is no option "key"\.[^]*\nwrong\.ts:1:22\n/);
});

describe("a shared codec or check", () => {
  const imports =
    'import { SHARED } from "./shared"; import { UNSCOPED } from "./unscoped"; import type { Order } from "./money";';

  test("is for the type that its own file means", () => {
    const source = `${imports} type Money = string; export default deriveConverter<Order & { tip: Money }>(SHARED);`;
    expect(run(source).parse({ total: 5, tip: "a" })).toEqual({ total: { cents: 5 }, tip: "a" });
    expect(() => run(source).parse({ total: -5, tip: "a" })).toThrow("Owed");
  });

  test("is else for the type of that name at the call", () => {
    const source = `${imports} import type { Money } from "./money"; export default deriveConverter<Order>(UNSCOPED);`;
    expect(run(source).parse({ total: 5 })).toEqual({ total: { cents: 5 } });
  });

  test("is not passed over where neither file has the name, and the type holds it", () => {
    expect(errorOf(`${imports} deriveConverter<Order>(UNSCOPED);`)).toMatch(
      /^\[unused-codec\] The codec `Money` is not named after any type/,
    );
  });

  test("is not passed over where its name has a dot", () => {
    const source = `${imports} const API = { checks: { "Shop.Money": () => "No" } }; deriveConverter<Order>(API);`;
    expect(errorOf(source)).toMatch(/^\[unused-check\] The check `Shop.Money` is not named after any type/);
  });

  test("may go unused, and then leaves no code", () => {
    const codeWith = (options) =>
      compile(`${IMPORT} ${imports} export const { fromJs } = deriveConverter<1>(${options});`, { files });
    for (const options of ["SHARED", "UNSCOPED", "{ codecs: SHARED.codecs }"])
      expect(codeWith(options).replace(/^import .*\n/gm, "")).toBe(codeWith(""));
  });

  test("can be spread beside one of the call's own, which must be used", () => {
    const call = (type) => `${imports} const day = { toJs: String, fromJs: () => "day" };
      export default deriveConverter<${type}>({ codecs: { ...SHARED.codecs, Date: day } });`;
    expect(run(call("[Order, Date]")).parse([{ total: 1 }, 0])).toEqual([{ total: { cents: 1 } }, "day"]);
    expect(errorOf(call("Order"))).toMatch(/^\[unused-codec\] The codec `Date` is never used/);
  });
});

test("a shared onUnknown hears of a shared converter that is a codec", () => {
  const found = run(`type Plan = "free" | Catch<string>; const found = []; const plan = deriveConverter<Plan>();
    const API = { codecs: { Plan: plan }, onUnknown({ path }) { found.push(path); } };
    deriveConverter<{ plan: Plan }>(API).parse({ plan: "gold" }); export default found;`);
  expect(found).toEqual([["plan"]]);
});

test("the files on the way to the options are dependencies, also where the build fails", () => {
  const folder = writeFiles(files);
  function dependenciesOf(name) {
    const text = `${IMPORT} import { ${name} } from "./index"; deriveConverter<1>(${name});`;
    const { ok, dependencies } = expand({ path: path.join(folder, "input.ts"), text });
    return [ok, ...dependencies.files.filter((file) => file.startsWith(folder)).map((file) => path.basename(file))];
  }
  expect(dependenciesOf("MORE")).toEqual([true, "index.ts", "options.ts"]);
  expect(dependenciesOf("LOOSE")).toEqual([false, "index.ts", "options.ts"]);
});
