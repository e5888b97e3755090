const { IMPORT, evaluate } = require("../support/compile");
const { EVERY_HOST } = require("../support/hosts");
const { capped } = require("./capped");

const TEXTS = [
  '"); throw 1; //',
  "'; throw 1; '",
  "`${process.exit(1)}`",
  "*/ throw 1; /*",
  "\\",
  "\\u0041\n\r\u2028\u2029\0",
  "</script><!--",
  "$& $1 $` $$",
  "(.*)+[",
  "\ud800",
  "é😀",
  "1st",
  "",
];

const inTemplate = (text) => JSON.stringify(text).slice(1, -1).replace(/[`$]/g, "\\$&");

describe.each(EVERY_HOST)("through %s", (_, host) => {
  test.each(TEXTS)("%j stays text as a literal, a key, a tag and a pattern", (text) => {
    const quoted = JSON.stringify(text);
    const { literal, keys, variant, pattern, dict } = evaluate(
      `${IMPORT}
      export const literal = deriveConverter<As<${quoted}, "in"> | As<"out", ${quoted}>>();
      export const keys = deriveConverter<{ ${quoted}: Key<{ at?: Date }, "in">; out: Key<Date[], ${quoted}> }>();
      export const variant = deriveConverter<
        Tag<${quoted}, { ${quoted}: As<"known", ${quoted}> } | Catch<string, { ${quoted}: ${quoted} }>>
      >();
      export const pattern = deriveConverter<\`${inTemplate(text)}\${number}${inTemplate(text)}\`>();
      export const dict = deriveDict<${quoted}>();`,
      { host },
    );
    expect([literal.parse("in"), literal.toJs("out"), literal.values]).toEqual([text, text, [text, "out"]]);
    expect(keys.parse({ in: {}, [text]: [] })).toEqual({ [text]: {}, out: [] });
    expect(variant.parse({ [text]: text })).toEqual({ [text]: "known" });
    expect(variant.toJs(variant.parse({ [text]: "later" }))).toEqual({ [text]: "later" });
    expect(pattern.parse(`${text}12${text}`)).toBe(`${text}12${text}`);
    expect(dict.build(() => 1)).toEqual({ [text]: 1 });
    for (const converter of [literal, keys, variant, pattern])
      expect(converter.decode({ in: {} }).issues[0].message).toMatch(/^.{1,299}$/);
  });

  const EVERYTHING = `{
    at: Key<Date, "AT">; big: bigint; set: Set<Int>; map: Map<Int, \`\${number}px\`>; more?: Everything;
    reply: Tag<"kind", { kind: As<"Ok", 200> } | Catch<Int, { kind: "Other" }>>; either: { a?: Date }[] | { b: Date }[];
  }`;
  const wire = {
    AT: "1970-01-01T00:00:00.000Z",
    big: "1",
    set: [1],
    map: { 1: "1px" },
    reply: { kind: 503 },
    either: [],
  };
  const hide = (names) =>
    names
      .split(" ")
      .map((name) => `${name} = 0`)
      .join(", ");
  const GLOBALS = "Array BigInt Date Error JSON Map Math Number RegExp Set String Symbol TypeError NaN Infinity";
  const LOCALS =
    "wire value at key item depth seen index put own report show STASH readDate isEverything readEverything";

  test.each([
    ["the module hides the globals", `const ${hide(GLOBALS)}; export const converter = CALL;`],
    ["the module hides undefined", `const ${hide("undefined")}; export const converter = CALL;`],
    [
      "a function hides them",
      `export const converter = ((${hide(`${GLOBALS} Object undefined ${LOCALS}`)}) => CALL)();`,
    ],
    ["the module has the generator's names", `export const ${hide(LOCALS)}; export const converter = CALL;`],
  ])("a converter works where %s", (_, statements) => {
    const call = statements.replace("CALL", "deriveConverter<Everything>()");
    const { converter } = evaluate(`${IMPORT} type Everything = ${EVERYTHING}; ${call}`, {
      host,
    });
    const value = converter.parse({ ...wire, more: wire });
    expect(value).toMatchObject({ at: new Date(0), big: 1n, set: new Set([1]), map: new Map([[1, "1px"]]) });
    expect(converter.toJs(value)).toEqual({ ...wire, more: wire });
    expect(converter.fromJs({})).toBeUndefined();
    expect(() => converter.parse({ ...wire, map: { 1: "wide px" } })).toThrow(TypeError);
  });

  test.each(["Ünïcödé", "型", "$", "_", "𝒳", "Object", "wire", "async", "__proto__", "L".repeat(400)])(
    "a type may be called %s",
    (name) => {
      const { converter } = evaluate(
        `${IMPORT} type ${name} = { kind: "end"; at: Date } | { kind: "more"; rest: ${name} };
        export const converter = deriveConverter<${name}>();`,
        { host },
      );
      expect(converter.parse({ kind: "more", rest: { kind: "end", at: "1970-01-01" } }).rest.at).toEqual(new Date(0));
      expect(converter.decode({ kind: "?" }).issues[0].message).toMatch(/^Unknown .{1,30} "\?" at kind: .{1,200}$/);
    },
  );
});

// In a process, as an ES module: the CommonJS that Babel makes needs `Object` itself.
test("a converter works where the module hides Object", () => {
  const answers = capped(`
    const Object = 0;
    const row = deriveConverter<{ id: Key<Int, "ID">; sizes: Map<string, Int> }>();
    answer(row.toJs(row.parse({ ID: 1, sizes: { a: 2 }, more: 3 })));`);
  expect(answers).toEqual([{ ID: 1, sizes: { a: 2 }, more: 3 }]);
});
