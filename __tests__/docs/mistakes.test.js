// The messages and the JSON in docs/finding-mistakes.md are what the rule and the command give.
const { lint } = require("../../src/expand");
const { project } = require("../cli/support");
const { IMPORT } = require("../support/compile");
const { codeIn, pageNamed } = require("./pages");

const { blocks } = pageNamed("docs/finding-mistakes.md");
const [here, imported, json] = codeIn(blocks, "text").map((text) => text.trim());

const API = `${IMPORT}\nimport type { Order } from "./order";\n\nexport const order = deriveConverter<Order>();`;
const folder = project({
  "src/api.ts": API,
  "src/order.ts": "export interface Order {\n  id: string;\n  onPaid: () => void;\n}",
});

test("the messages of the rule", () => {
  const messageFor = (text) => lint({ path: folder.path("src/api.ts"), text }, folder.path("."))[0].text;
  expect(messageFor(IMPORT + codeIn(blocks, "ts")[0])).toBe(here);
  expect(messageFor(API).replace(/(?<=Fix: ).*/, "…")).toBe(imported);
});

test("the JSON of the command", () => {
  expect(JSON.parse(folder.run("check", "src", "--json").stdout)).toEqual(JSON.parse(json));
});
