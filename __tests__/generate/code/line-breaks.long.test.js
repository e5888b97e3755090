const { IMPORT, compile, evaluate } = require("../../support/compile");
const { EVERY_HOST } = require("../../support/hosts");

const many = (item) => Array.from({ length: 120 }, (_, at) => item(at));
const SOURCE = `${IMPORT}
  type Wide = { ${many((at) => `/** 😀😀😀 */ someField${at}: ${at % 2 ? "Date" : `Where<Int, { minimum: ${at} }>`}`).join("; ")} };
  type Names = ${many((at) => `"some name ${at}"`).join(" | ")};
  type Cases = ${many((at) => `{ type: "case ${at}"; value${at}: bigint }`).join(" | ")};
  type Overlapping = ${many((at) => `{ key${at}: bigint; more${at}?: string }`).join(" | ")};
  export const converter = deriveConverter<Wide | Names | Cases[] | [Overlapping, 1]>({ keys: "snake_case", jsonSchema: true });`;

test.each(EVERY_HOST)("no line that is generated through %s is long", (_, host) => {
  const lengths = compile(SOURCE, { host })
    .split("\n")
    .map(({ length }) => length);
  expect(Math.max(...lengths)).toBeLessThan(700);
});

test("a text that is broken over lines stays whole", () => {
  const schema = JSON.stringify(evaluate(SOURCE).converter.jsonSchema());
  expect(schema.match(/"😀😀😀"/g)).toHaveLength(120);
});
