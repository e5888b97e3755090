const { parse } = require("@babel/parser");
const { IMPORT, compile, evaluate } = require("../support/compile");
const { EVERY_HOST } = require("../support/hosts");

const FRUIT = `${IMPORT}\ntype Fruit = "Apple" | As<"Kiwi", "miniCoconut">;\n`;
const ALL = ["decode", "fromJs", "isKnown", "parse", "toJs", "values", "~standard"];

const statementsOf = (code) => parse(code, { sourceType: "module" }).program.body;

/** The keys of the object literal that the variable declared last is initialized with. */
function lastObjectKeys(code) {
  const { init } = statementsOf(code)
    .flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])
    .at(-1);
  return init.properties.map(({ key }) => key.name ?? key.value).sort();
}

describe.each(EVERY_HOST)("with %s", (_, host) => {
  test("functions destructured at the top level become declarations, and nothing else is left", () => {
    const source = `${FRUIT}export const { toJs: write, fromJs } = deriveConverter<Fruit>() satisfies object;`;
    const declared = statementsOf(compile(source, { host })).map(({ declaration }) => [
      declaration.type,
      declaration.id.name,
    ]);
    expect(declared.sort()).toEqual([
      ["FunctionDeclaration", "fromJs"],
      ["FunctionDeclaration", "write"],
    ]);
    const { write, fromJs } = evaluate(source, { host });
    expect([write("Kiwi"), fromJs("miniCoconut")]).toEqual(["miniCoconut", "Kiwi"]);
  });

  test("a value among the functions is declared under its own name too", () => {
    const source = `${FRUIT}export const { toJs, values: fruits } = deriveConverter<Fruit>();`;
    expect(compile(source, { host })).toContain(`export const fruits = ["Apple", "Kiwi"];`);
    expect(evaluate(source, { host }).toJs("Kiwi")).toBe("miniCoconut");
  });

  test("functions that were not exported stay so, and can be exported later", () => {
    const exports = evaluate(`${FRUIT}const { toJs, fromJs } = deriveConverter<Fruit>(); export { toJs as write };`, {
      host,
    });
    expect(Object.keys(exports)).toEqual(["write"]);
    expect(exports.write("Kiwi")).toBe("miniCoconut");
  });

  test.each([
    ["one of two declarators", `export const one = 1, { toJs, values } = CALL;`, ["toJs", "values"]],
    ["a member taken twice", `export const { toJs: a, toJs: b } = CALL;`, ["toJs"]],
    ["a default", `export const { parse = null } = CALL;`, ["parse"]],
    ["a let", `export let { decode } = CALL;`, ["decode"]],
    ["a nested pattern", `export const { "~standard": { validate } } = CALL;`, ["~standard"]],
    [
      "a constant that is only read from",
      `const c = CALL; use(c.toJs, c?.values, (c as any)["parse"]);`,
      ["parse", "toJs", "values"],
    ],
    ["a constant that is destructured", `const c = CALL; function f() { const { isKnown } = c; }`, ["isKnown"]],
    ["a constant whose name is used again inside", `const c = CALL; use(c.toJs, (c) => c.parse(c));`, ["toJs"]],
    ["a constant that a type names", `const c = CALL; type C = typeof c; use(c.toJs);`, ["toJs"]],
    ["a rest", `export const { toJs, ...rest } = CALL;`, ALL],
    ["an exported constant", `export const c = CALL; use(c.toJs);`, ALL],
    ["a constant that is exported later", `const c = CALL; use(c.toJs); export { c };`, ALL],
    ["a constant that is passed on", `const c = CALL; use(c.toJs, { c });`, ALL],
    ["a constant with a computed read", `const c = CALL; use(c[name]);`, ALL],
    ["a constant that is asked what it has", `const c = CALL; c.hasOwnProperty("toJs");`, ALL],
  ])("%s gets the members that it can reach", (_, code, members) => {
    expect(lastObjectKeys(compile(FRUIT + code.replace("CALL", "deriveConverter<Fruit>()"), { host }))).toEqual(
      members,
    );
  });

  test("a member read straight from the call is the only one emitted", () => {
    const source = `${FRUIT}export const write = deriveConverter<Fruit>().toJs;`;
    expect(compile(source, { host })).not.toMatch(/fromJs|parse|decode/i);
    expect(evaluate(source, { host }).write("Kiwi")).toBe("miniCoconut");
  });

  test("generated names keep clear of the module's own, in any scope", () => {
    const call = `export const fruit = deriveConverter<Fruit>();`;
    const generated = statementsOf(compile(FRUIT + call, { host })).flatMap(
      ({ id, declarations }) => id?.name ?? declarations?.map((declarator) => declarator.id.name) ?? [],
    );
    expect(generated.length).toBeGreaterThan(0);
    const { fruit } = evaluate(`${FRUIT}export const fruit = ((${generated}) => deriveConverter<Fruit>())();`, {
      host,
    });
    expect([fruit.parse("miniCoconut"), fruit.decode("Durian").ok]).toEqual(["Kiwi", false]);
  });

  test("codecs are evaluated once at the call, and may hold calls of their own", () => {
    const { made, basket } = evaluate(
      `${FRUIT}export const made = [];
       const note = (codec) => (made.push("codec"), codec);
       type Item = { never: () => void };
       made.push("before");
       export const basket = deriveConverter<Item[]>({ codecs: { Item: note(deriveConverter<Fruit>()) } } as const);
       made.push("after");`,
      { host },
    );
    expect(basket.fromJs(["miniCoconut", "Apple"])).toEqual(["Kiwi", "Apple"]);
    expect(made).toEqual(["before", "codec", "after"]);
  });

  test("a call with codecs is marked pure, and keeps the import that only its codec uses", () => {
    const source = `${IMPORT} import { stamp } from "./stamp"; export const { toJs } = deriveConverter<Date>({ codecs: { Date: stamp } });`;
    const files = {
      "stamp.ts": `export const stamp = { toJs: (date) => date.getTime(), fromJs: (ms) => new Date(ms) };`,
    };
    expect(compile(source, { host, files })).toMatch(/\/\*#__PURE__\*\/\s*\w+\(\{\s*codecs/);
    expect(evaluate(source, { host, files }).toJs(new Date(5))).toBe(5);
  });

  test("code without semicolons keeps its statements apart", () => {
    const { seen } = evaluate(
      `export const seen = []
       ${IMPORT}
       [1].forEach((item) => seen.push(item))
       deriveConverter<"a">()?.values.forEach((item) => seen.push(item))
       deriveConverter<"b">().values.forEach((item) => seen.push(item))`,
      { host },
    );
    expect(seen).toEqual([1, "a", "b"]);
  });

  test("a member stays apart from the keyword before it", () => {
    expect(evaluate(`${FRUIT}export const type = typeof(deriveConverter<Fruit>()).toJs;`, { host }).type).toBe(
      "function",
    );
  });

  test("a directive stays first", () => {
    const code = compile(`"use client"\nexport const fruit = deriveConverter<"a">();\n${IMPORT}`, { host });
    expect(parse(code, { sourceType: "module" }).program.directives.map(({ value }) => value.value)).toEqual([
      "use client",
    ]);
  });
});

test("a converter in a hoisted function works before its module has run", () => {
  const { IMPORT, evaluate } = require("../support/compile");
  const members = Array.from({ length: 20 }, (_, at) => `"m${at}"`).join(" | ");
  const files = {
    "converter.ts": `${IMPORT}
      import "./early";
      export function converter() {
        return deriveConverter<{ at: Key<Date, "AT">; big: bigint; m: ${members}; p: Where<string, { pattern: "a" }> }>();
      }`,
    "early.ts": `import { converter } from "./converter";
      export const value = converter().parse({ AT: "1970-01-01", at: 1, big: "1", m: "m7", p: "a" });
      export const refusal = converter().decode({}).ok;`,
  };
  const { value, refusal } = evaluate('import "./converter"; export * from "./early";', { files });
  expect([value, refusal]).toMatchObject([{ at: new Date(0), big: 1n }, false]);
});
