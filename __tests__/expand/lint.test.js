const fs = require("node:fs");
const path = require("node:path");
const { expandUncached, lint } = require("../../src/expand");
const generate = require("../../src/generate");
const { OverBudget } = require("../../src/ir/budget");
const resolver = require("../../src/resolve");
const { IMPORT } = require("../support/compile");
const { writeFiles } = require("../support/files");

afterEach(() => jest.restoreAllMocks());

/** Each underline as the text that it marks, with its message. The open file is never on the disk. */
function underlined(code, others = {}) {
  const root = writeFiles(others);
  const text = `${IMPORT}\n${code}`;
  return lint({ path: path.join(root, "src/main.ts"), text }, root).map((one) => [
    text.slice(one.start, one.end),
    one.text,
  ]);
}

const ORDER = { "src/order.ts": "export interface Order {\n  pay: () => void;\n}" };
const IMPORT_ORDER = 'import type { Order } from "./order";';
const FIX = "Fix: Leave it out with `Omit` or `Pick`, or name its type and give that a codec.";

test("an error is underlined at its place, with its code and its remedy on one line", () => {
  expect(underlined("interface Order { pay: () => void }\nderiveConverter<Order>();")).toEqual([
    ["() => void", `[unsupported-type] A function has no wire form. In: Order.pay. ${FIX}`],
  ]);
});

test("an error in another file is underlined at each call that meets it, and names that file", () => {
  const calls = ["deriveConverter<Order>()", "deriveConverter<Order[]>()"];
  const text = (way) => `[unsupported-type] A function has no wire form. At: src/order.ts:2:8. In: ${way}. ${FIX}`;
  expect(underlined(`${IMPORT_ORDER} ${calls.join(";\n")}`, ORDER)).toEqual([
    [calls[0], text("Order.pay")],
    [calls[1], text("T[].pay")],
  ]);
});

test("a mistake in the open file is underlined once, however many calls meet it", () => {
  expect(underlined("type A = { a: symbol };\nderiveConverter<A>();\nderiveConverter<A[]>();")).toHaveLength(1);
});

test("a mistake in imported options is underlined at the call", () => {
  const others = { "src/api.ts": 'export const API = { key: "snake_case" } as const;' };
  expect(underlined('import { API } from "./api";\nderiveConverter<1>(API);', others)).toEqual([
    ["deriveConverter<1>(API)", expect.stringMatching(/^\[bad-call\] .* At: src\/api\.ts:1:22\. Fix: /)],
  ]);
});

test("a second place is named, unless it is on the line of the first", () => {
  const textFor = (gap) => underlined(`type B = As<"b", "x">;${gap}deriveConverter<As<"a", "x"> | B>();`)[0][1];
  expect(textFor("\n")).toMatch(/\. See also: src\/main\.ts:\d:\d+\.$/);
  expect(textFor(" ")).not.toContain("See also");
});

test("of a long call, only the first line is underlined", () => {
  const call = `deriveConverter<Order>({${"\n".repeat(8)}})`;
  expect(underlined(`${IMPORT_ORDER}\n  ${call}`, ORDER)[0][0]).toBe("deriveConverter<Order>({");
});

test("errors in options and in types come in the order of the text", () => {
  const marked = underlined('deriveConverter<symbol>({ key: "x" });\nderiveConverter();').map(([text]) => text);
  expect(marked).toEqual(["symbol", "key", "deriveConverter()"]);
});

test("a file that imports the open one back gets the unsaved text", () => {
  const others = {
    "src/main.ts": "export type Id = string;",
    "src/order.ts": 'import type { Id } from "./main"; export type Order = { id: Id };',
  };
  const found = underlined(`${IMPORT_ORDER} export type Id = symbol; deriveConverter<Order>();`, others);
  expect(found.map(([text]) => text)).toEqual(["symbol"]);
});

test("a syntax error and a fault of our own are underlined too", () => {
  expect(underlined("const = 1;")).toEqual([["", expect.stringMatching(/^The file cannot be parsed as TypeScript/)]]);
  jest.spyOn(resolver, "resolveType").mockImplementation(() => undefined.shape);
  expect(underlined("deriveConverter<1>();")).toEqual([["", expect.stringMatching(/^Internal error[^]*TypeError/)]]);
});

test("the linter generates no code, and the command does", () => {
  const refuse = () => {
    throw new OverBudget();
  };
  jest.spyOn(generate, "createGenerator").mockReturnValue({ properties: refuse });
  expect(underlined("deriveConverter<1>();")).toEqual([]);
  const { errors } = expandUncached({ path: "main.ts", text: `${IMPORT} deriveConverter<1>();` });
  expect(errors).toMatchObject([{ code: "too-large" }]);
});

const FIXTURES = path.join(__dirname, "../../fixtures/errors");

test.each(fs.readdirSync(FIXTURES))("the fixture %s has the errors of its build", (name) => {
  const [text, message] = ["code.ts", "error.txt"].map((file) =>
    fs.readFileSync(path.join(FIXTURES, name, file), "utf8"),
  );
  const headings = lint({ path: path.join(FIXTURES, name, "code.ts"), text }, ".").map((one) => one.text);
  expect(headings).toEqual(message.match(/^\[.*/gm).map((heading) => expect.stringContaining(heading)));
});
