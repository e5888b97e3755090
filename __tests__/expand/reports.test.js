const { codeFrame } = require("../../src/diagnostics/code-frame");
const { report } = require("../../src/diagnostics/report");
const { expand } = require("../../src/expand");
const resolver = require("../../src/resolve");
const { IMPORT, compileError } = require("../support/compile");

/** The origin of the first `part` in a text. */
function at(source, part) {
  const start = source.text.indexOf(part);
  return { source, start, end: start + part.length };
}

const model = { path: "model.ts", text: "interface Order {\n  id: string;\n  pay: () => void;\n}\n" };
const main = { path: "main.ts", text: "derive<Order>();\nderive<Order[]>();\n" };
const finding = {
  code: "unsupported-type",
  message: "A function is no data.",
  remedy: "Leave it out.",
  way: "Order.pay",
  origin: at(model, "() => void"),
};

test("an error has its code, its way, a remedy, and frames at the declaration and at the call", () => {
  expect(report([{ ...finding, call: at(main, "derive<Order>()") }])).toBe(
    [
      "[unsupported-type] A function is no data.",
      "  In: Order.pay",
      "  Fix: Leave it out.",
      "",
      "model.ts:3:8",
      "  1 | interface Order {",
      "  2 |   id: string;",
      "> 3 |   pay: () => void;",
      "    |        ^^^^^^^^^^",
      "  4 | }",
      "",
      "Derived at main.ts:1:1",
      "> 1 | derive<Order>();",
      "    | ^^^^^^^^^^^^^^^",
      "  2 | derive<Order[]>();",
      "",
    ].join("\n"),
  );
});

test("a related place or a call gets a frame only where it is on another line", () => {
  expect(report([{ ...finding, related: at(model, "id") }])).toContain("See also model.ts:2:3");
  expect(report([{ ...finding, related: at(model, "pay"), call: at(model, "void") }])).toBe(report([finding]));
});

test("a mistake that two calls meet is told once", () => {
  const [first, second] = ["derive<Order>()", "derive<Order[]>()"].map((call) => ({
    ...finding,
    call: at(main, call),
  }));
  expect(report([first, second])).toBe(report([first]));
});

test("every error of a file is reported at once, in the order of the source", () => {
  const message = compileError(`${IMPORT}
    deriveConverter<Missing>({ key: "snake_case" });
    deriveConverter<As<"a", "x"> | As<"b", "x"> | (() => void)>();`);
  expect(message).toMatch(/^derive-converter found 4 errors\./);
  expect(message.match(/^\[.*?\]/gm)).toEqual([
    "[unresolved-type]",
    "[bad-call]",
    "[duplicate-wire-value]",
    "[unsupported-type]",
  ]);
});

test.each([
  ["Order", "Order.pay"],
  ["Api.Page<Order>", "Api.Page.items[].pay"],
  ["Order[]", "T[].pay"],
  ["Readonly<Order>", "T.pay"],
  [`Tag<"kind", Order>`, "T.pay"],
])("the way into %s is %s", (type, way) => {
  const message = compileError(`${IMPORT}
    interface Order { kind: "order"; pay: () => void }
    namespace Api { export interface Page<Item> { items: Item[] } }
    deriveConverter<${type}>();`);
  expect(message).toContain(`  In: ${way}\n`);
});

describe("a code frame", () => {
  const frame = (text, part) => codeFrame(at({ path: "a.ts", text }, part));

  test("counts lines that end in CRLF", () => {
    expect(frame("a\r\nb\r\nc\r\nd wrong\r\n", "wrong")).toBe("  2 | b\n  3 | c\n> 4 | d wrong\n    |   ^^^^^");
  });

  test("marks each line of a short declaration, and the first of a long one", () => {
    const declaration = (fields) => `type A = {\n${"  a: 1;\n".repeat(fields)}}`;
    expect(frame(declaration(2), declaration(2)).match(/^>/gm)).toHaveLength(4);
    expect(frame(declaration(500), declaration(500))).toBe("> 1 | type A = {\n    | ^^^^^^^^^^\n  2 |   a: 1;");
  });

  test("shows only the part of a very long line that matters", () => {
    const [line, marks] = frame(`${"a | ".repeat(5000)}wrong${" | b".repeat(5000)}`, "wrong").split("\n");
    expect(line.length).toBeLessThan(220);
    expect(line.slice(marks.indexOf("^"), marks.length)).toBe("wrong");
  });
});

test("a syntax error is the user's, and has a frame", () => {
  const { message } = expand({ path: "/project/broken.ts", text: `${IMPORT}\nconst = 1;` });
  expect(message).toMatch(/^The file cannot be parsed as TypeScript[^]*^> 2 \| const = 1;/m);
});

test("code that nests deeper than the parser can follow is no fault of our own", () => {
  const text = `${IMPORT} type A = ${"{ a: ".repeat(20_000)}1${" }".repeat(20_000)};`;
  expect(expand({ path: "/project/deep.ts", text }).message).toMatch(/^The file cannot be parsed.*nested too deeply/);
});

test("a fault of our own says so, and has no error code", () => {
  const spy = jest.spyOn(resolver, "resolveType").mockImplementation(() => undefined.shape);
  const message = compileError(`${IMPORT} deriveConverter<"a">();`);
  spy.mockRestore();
  expect(message).toMatch(/^Internal error in derive-converter[^]*not a mistake in your code[^]*TypeError/);
  expect(message).not.toMatch(/^\[/m);
});

test("a part that starts far into a long line, and ends on short ones, is shown", () => {
  const source = { path: "long.ts", text: `${"/**/".repeat(60)}type A = {\n  a: 1;\n};\n` };
  expect(codeFrame(at(source, "{\n  a: 1;\n}"))).toContain("type A = {");
});
