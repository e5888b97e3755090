const { capped } = require("./capped");

const CONVERTERS = `
  type Nest = Nest[];
  const any = deriveConverter<unknown>({ json: true });
  const nested = deriveConverter<Nest>({ json: true });
  const said = (converter, text) => converter.decodeJson(text).issues?.[0].message ?? "accepted";`;

test("a text of any depth needs no stack", () => {
  const answers = capped(`${CONVERTERS}
    const deep = (core) => "[".repeat(5e5) + core + "]".repeat(5e5);
    answer(
      said(any, deep("12345678901234567890")),
      said(any, deep('"\\x7f",12345678901234567890')),
      said(any, deep("?")),
      said(nested, deep("12345678901234567890")),
    );`);
  expect(answers).toEqual([
    "accepted",
    "accepted",
    "Expected a value at line 1, column 500001 of the JSON text, received another character",
    expect.stringMatching(/^Expected at most 1000 levels of nesting \(maxDepth\)/),
  ]);
});

test("long runs of one kind take linear time", () => {
  const answers = capped(`${CONVERTERS}
    const long = "12345678901234567890";
    answer(
      said(any, "[" + "7".repeat(1e7) + "]"),
      said(any, '"' + "\\\\n".repeat(5e6)),
      said(any, '"' + "a".repeat(2e7)),
      said(any, "[" + " ".repeat(1e7) + long + " ".repeat(1e7) + "]"),
      said(any, '["' + ("[" + long + ",").repeat(3e5) + '",' + long + "]"),
      any.toJson(any.parseJson("[" + (long + ',"\\x7f0:",').repeat(2e5) + "1]")).length,
    );`);
  expect(answers).toEqual([
    "Expected an integer of at most 10000 digits at line 1, column 2 of the JSON text, received a longer one",
    "Expected a closing quote at line 1, column 10000002 of the JSON text, received the end of the text",
    "Expected a closing quote at line 1, column 20000002 of the JSON text, received the end of the text",
    "accepted",
    "accepted",
    27 * 2e5 + 3,
  ]);
});

test("no key reaches a prototype, and what a prototype has is not walked", () => {
  const answers = capped(`${CONVERTERS}
    Object.prototype.inherited = {};
    const text = '{"__proto__":12345678901234567890,"a":{"__proto__":{"b":12345678901234567890}},"c":"';
    answer(...['"}', '\\x7f"}'].map((end) => any.toJson(any.parseJson(text + end)) === text + end), "b" in {});`);
  expect(answers).toEqual([true, true, false]);
});
