const { expectIssuesAt, given } = require("../../support/converters");
const { ask, coercing } = require("./support");

const { derive, read } = coercing();

function formOf(...entries) {
  const form = new FormData();
  for (const entry of entries) form.append(...entry);
  return form;
}

test("a query, a form, headers and an object without a prototype are read alike", () => {
  const entries = [
    ["page-size", "5"],
    ["utm", "x"],
  ];
  const bare = Object.assign(Object.create(null), Object.fromEntries(entries));
  for (const input of [ask(entries), formOf(...entries), new Headers(entries), bare]) {
    expect(read("{ pageSize: Int }", input, { keys: "kebab-case" })).toStrictEqual({ pageSize: 5, utm: "x" });
    expect(read("Record<string, string>", input)).toEqual(Object.fromEntries(entries));
    expect(read("{ pageSize: Int }", input, { keys: "kebab-case", unknownKeys: "reject" })).toEqual([
      "Unexpected key at utm",
    ]);
  }
});

test("they are read inside another input, and as a Map", () => {
  expect(read("{ query: Map<Int, boolean> }", { query: ask("1=on") })).toEqual({ query: new Map([[1, true]]) });
});

test("only the name of a header matches in any letter case", () => {
  const type = '{ left?: Key<Int, "X-Left"> }';
  expect(read(type, new Headers({ "x-left": "1" }))).toEqual({ left: 1 });
  expect(read(`${type} | { other: Int }`, new Headers({ "x-left": "1" }))).toEqual({ left: 1 });
  expect(read(type, "x-left=1")).toEqual({ "x-left": "1" });
});

test("a Promise or a Map is still refused", () => {
  for (const input of [Promise.resolve(), new Map([["a.b", "1"]])]) {
    expect(read("{ a?: { b: Int } }", input)).toEqual([expect.stringMatching(/received a (Promise|Map)$/)]);
    expect(read("Record<string, Int>", input)).toHaveLength(1);
  }
});

test("the getters of an instance are fields", () => {
  class Row {
    extra = "1";
    "c.d" = "4";
    get a() {
      return "2";
    }
    get b() {
      return "3";
    }
  }
  const options = { unknownKeys: "strip" };
  expect(read('{ a: Int; b: Key<Int, ["b", "B"]> }', new Row(), options)).toEqual({ a: 2, b: 3 });
  expect(read("{ a: string; c: { d: Int } }", new Row(), options)).toEqual({ a: "2", c: { d: 4 } });
  expect(read("{ a: string; [key: string]: string | Int[] }", new Row()).a).toBe("2");
});

test("a list is a repeated key or a lone value, and no other field may be repeated", () => {
  expect(read("{ a: Int[]; b: Set<boolean>; c: [Int, boolean]; d: string[] }", "a=1&a=2&a=3&b=on&c=1&c=1&d=x")).toEqual(
    {
      a: [1, 2, 3],
      b: new Set([true]),
      c: [1, true],
      d: ["x"],
    },
  );
  expect(read("{ a: Int[] | null; b: { n: Int }[] }", { a: null, b: { n: "1" } })).toEqual({ a: null, b: [{ n: 1 }] });
  expectIssuesAt(derive("{ a: string; b: Int; c: [Int] }"), ask("a=1&a=1&b=1&b=2&c=1&c=2"), ["a"], ["b"], ["c"]);
  expect(read("{ a: Where<Int[], { uniqueItems: true }> }", "a=1&a=01")).toEqual([
    expect.stringContaining("uniqueItems"),
  ]);
});

test("a lone value is not put into lists without end", () => {
  const { read } = coercing("type Nest = Nest[]; type Tree = Int | Tree[];");
  expect(read("{ a: Nest }", "a=x")).toEqual(['Expected an array at a, received "x"']);
  expect(read("{ a: Tree; b: Tree[]; c: Int[][] }", "a=1&b=2&c=3")).toEqual({ a: 1, b: [2], c: [[3]] });
  expect(read("{ a: Tree }", "a=x")).toEqual(['Expected an integer or an array at a, received "x"']);
});

test("toJs, the schema and onUnknown are those of the wire form", () => {
  const found = [];
  const type = "{ size: Default<Int, 1>; levels: Open<1 | 2>[] }";
  const options = { jsonSchema: true, onUnknown: ({ path, value }) => found.push([path, value]) };
  const converter = derive(type, options);
  expect(converter.toJs(converter.parse(ask("levels[4]=1&levels[9]=3")))).toEqual({ size: 1, levels: [1, 3] });
  expect(found).toEqual([[["levels", 1], 3]]);
  expect(converter.jsonSchema()).toEqual(given("").derive(type, options).jsonSchema());
});

describe("a file", () => {
  const photo = new File(["abc"], "cat.png");
  const none = new File([], "");

  test("is passed on both ways", () => {
    const converter = derive("{ photo: File; more: Blob[]; either: File | URL; n: Int }");
    const value = converter.parse(formOf(["photo", photo], ["more", photo], ["either", photo], ["n", "1"]));
    expect([value.photo.name, value.more.length, value.either.size]).toEqual(["cat.png", 1, 3]);
    expect(converter.toJs(value).photo).toBe(value.photo);
    expect(derive("File | { name?: Int }").parse(photo)).toBe(photo);
  });

  test("is no text, and a Blob is no File", () => {
    expect(read("{ a: File; b: File; c: string }", { a: "cat.png", b: new Blob(["a"]), c: photo })).toEqual([
      'Expected a File at a, received "cat.png"',
      "Expected a File at b, received an object",
      "Expected a string at c, received an object",
    ]);
  });

  test.each(["Record<string, Int>", "{ n?: Int }", "Map<string, Int>", "{ n?: Int } | string"])("is no %s", (type) => {
    expect(read(`{ a: ${type} }`, { a: photo })).toEqual(["Expected an object at a, received a File"]);
  });

  test("is absent where none was chosen, and not where the chosen one is empty", () => {
    const type = "{ a?: File; b: Blob | null; c?: File[]; d: File[]; e?: File }";
    const empty = new File([], "empty.txt");
    const value = read(type, { a: none, b: none, c: none, d: [none, photo], e: empty });
    expect(value).toStrictEqual({ b: null, d: [photo], e: empty });
    expect(read("{ a: File }", { a: none })).toEqual(["Expected a File at a, received undefined"]);
  });

  test("is binary in a schema, needs coerce, and takes no rule", () => {
    const { input, output } = derive("File", { jsonSchema: true })["~standard"].jsonSchema;
    expect(input()).toMatchObject({ type: "string", format: "binary" });
    expect(output).toThrow("cannot write its File");
    expect(given("").errorsOf("{ a: File; b: Blob }")).toEqual(["unsupported-type", "unsupported-type"]);
    expect(given("").errorsOf("Where<File, { maxLength: 5 }>", { coerce: true })).toEqual(["bad-rule"]);
  });
});
