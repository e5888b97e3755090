const fs = require("node:fs");
const path = require("node:path");
const { besideTsc } = require("./support/oracle");

// Each list has its declarations, an empty line, and then one type a line.
describe.each(["operators", "type-fest"])("%s: the shape is the type that tsc reads", (name) => {
  const [declarations, list] = fs.readFileSync(path.join(__dirname, "types", `${name}.txt`), "utf8").split("\n\n");
  const types = list.trim().split("\n");
  const disagreement = besideTsc(declarations, types);

  test.each(types)("%s", (type) => expect(disagreement(type)).toBeUndefined());
});

test("the comparison notices a difference", () => {
  // The resolver takes `Int` to be an integer, and this `Int` is `number` to tsc.
  const declarations = '// @ts-ignore\nimport type { Int } from "derive-converter/macro";';
  expect(besideTsc(declarations, ["{ a: [Int] }"])("{ a: [Int] }")).toMatch(/^T\.a\.0: int where tsc has/);
});
