const { IMPORT, Project } = require("./support");

const MAIN = `${IMPORT}
import { type Fruit, helper } from "./types";
import type { Key } from "derive-converter/macro";
const SIZES = ["small", "large"] as const;
interface Basket { fruit: Fruit; size: (typeof SIZES)[number]; at: Key<Date, "when"> }
type Unused = 1;
export const { fromJs } = deriveConverter<Basket>({ keys: "snake_case" });
export function load(input: unknown) {
  type Local = { basketId: Basket[] };
  const converter = deriveConverter<Local>();
  helper();
  return converter.fromJs(input);
}
`;

const TYPES = `import type { Color } from "./colors";
export interface Fruit { color: Color; kind: Kind }
enum Kind { Apple = "apple", Pear = "pear" }
export function helper() { return 1; }
`;

const FILES = {
  "main.ts": MAIN,
  "types.ts": TYPES,
  "colors.ts": `export type Color = "red" | "green";`,
  "shades.ts": `export type Color = "light" | "dark";`,
  "more.d.ts": `export {}; declare module "./types" { interface Fruit { extra: 1 } }`,
  "tsconfig.json": `{ "include": ["*.ts"], "exclude": ["more.d.ts"] }`,
};

function afterEdit(file, from, to, files = FILES, main = "main.ts") {
  const project = new Project(files, main);
  const before = project.warm();
  expect(files[file]).toContain(from);
  project.write({ [file]: files[file].replace(from, () => to) });
  return { before, after: project.build() };
}

test.each([
  ["a comment that shifts every line", "main.ts", IMPORT, `// A comment.\n\n${IMPORT}`],
  ["a comment above a type", "main.ts", "interface Basket", "/** A basket. */\ninterface Basket"],
  ["a new function", "main.ts", "type Unused", "export const twice = (n: number) => n * 2;\ntype Unused"],
  ["an edit of the function that holds a call", "main.ts", "helper();", "const count = helper() + 1;"],
  ["an edit of a type that is not converted", "main.ts", "Unused = 1", "Unused = 1 | 2"],
  ["another name in an import", "main.ts", "{ type Fruit,", "{ other, type Fruit,"],
  ["an edit of a function beside an imported type", "types.ts", "return 1", "return 1 + 1"],
  ["a new export above an imported type", "types.ts", "export interface", "export const one = 1;\nexport interface"],
])("%s is a hit", (_, file, from, to) => {
  expect(afterEdit(file, from, to).after.isHit).toBe(true);
});

test.each([
  ["a type argument", "main.ts", "<Local>", "<Local[]>", "Array.isArray"],
  ["a local type", "main.ts", "basketId", "crateId", "crateId"],
  ["a constant that a type is made of", "main.ts", '"large"', '"giant"', '!== "giant"'],
  ["a second declaration of an interface", "main.ts", "type Unused = 1;", "interface Basket { lid: 1 }", ".lid"],
  ["a local type that hides another", "main.ts", "helper();", "type Basket = { hidden: 1 };", ".hidden"],
  ["a type that hides a built-in", "main.ts", "type Unused = 1", "type Date = { day: 1 }", ".day"],
  ["an option", "main.ts", '"snake_case"', '"UPPERCASE"', ".FRUIT"],
  ["a property that is now read", "main.ts", "converter.fromJs", "converter.toJs", "toJs:"],
  ["the name of a property", "main.ts", "{ fromJs }", "{ fromJs: read }", "function read("],
  ["a name that generated code had", "main.ts", "helper();", "const readBasket = 1;", "readBasket2"],
  ["a global that is now hidden", "main.ts", "type Unused = 1", "const Object = 1, Array = 2", "globalThis."],
  ["an import for its effects", "main.ts", "type Unused = 1", 'import "./more"', ".extra"],
  ["a reference in a comment", "main.ts", IMPORT, `/// <reference path="./more.d.ts" />\n${IMPORT}`, ".extra"],
  ["the source of an import", "types.ts", "./colors", "./shades", '"dark"'],
  ["a member of an imported enum", "types.ts", '"pear"', '"plum"', '"plum"'],
])("a change of %s is noticed", (_, file, from, to, sign) => {
  const { before, after } = afterEdit(file, from, to);
  expect(after.code).toContain(sign);
  expect(after.code.split(sign).length).toBeGreaterThan(before.code.split(sign).length);
});

test("an augmentation in the calling file is noticed", () => {
  const block = `declare module "./types" { interface Other { added: 1 } }`;
  const files = { ...FILES, "main.ts": `${MAIN}${block}`, "tsconfig.json": `{ "files": [] }` };
  expect(afterEdit("main.ts", "Other", "Fruit", files).after.code).toContain(".added");
});

test("a new write to a variable whose type is inferred is noticed", () => {
  const text = `${IMPORT} import type { Int } from "derive-converter/macro";
    declare const first: Int;
    let amount = first;
    export function reset() { return 1.5; }
    export const { fromJs } = deriveConverter<typeof amount>();`;
  const { before, after } = afterEdit("main.ts", "return 1.5", "amount = 1.5", { "main.ts": text });
  expect([before, after].map(({ code }) => /isInteger|isSafeInteger/.test(code))).toEqual([true, false]);
});

test("a doc comment counts where a JSON Schema shows it", () => {
  const text = `${IMPORT}\n/** Sweet. */\ninterface A { a: 1 }\nexport const a = deriveConverter<A>({ jsonSchema: true });`;
  expect(afterEdit("main.ts", "Sweet", "Sour", { "main.ts": text }).after.code).toMatch(/description\\?":\\?"Sour/);
});

test("a component's template counts by the names in it", () => {
  const script = `<script setup lang="ts">${IMPORT} const a = deriveConverter<{ a: Date }[]>();</script>`;
  const files = { "a.vue": `${script}<template><p>Hello</p></template>` };
  const { before, after } = afterEdit("a.vue", "Hello", "Goodbye", files, "a.vue");
  expect(after.isHit).toBe(true);
  const [, name] = /function (\w+)/.exec(before.code);
  expect(afterEdit("a.vue", "Hello", `{{ ${name} }}`, files, "a.vue").after.code).toContain(`function ${name}2`);
});

test("each way to lay out the code has its own entry", () => {
  const project = new Project(FILES);
  const codes = [{}, { keepLines: true }, { keepTypes: true }].map((options) => project.warm(options).code);
  expect(new Set(codes).size).toBe(3);
});

test("whichever word of a file is taken out, the result is that of a build without the cache", () => {
  const project = new Project(FILES);
  const verdicts = new Set();
  for (const file of ["main.ts", "types.ts"]) {
    const text = FILES[file];
    for (const { 0: word, index } of text.matchAll(/\b[a-z]+ |as const|\[\]/g)) {
      project.expand();
      project.write({ [file]: text.slice(0, index) + text.slice(index + word.length) });
      const { isHit, message } = project.build();
      verdicts.add(message ? "error" : isHit ? "hit" : "miss");
      project.write({ [file]: text });
    }
  }
  expect([...verdicts].sort()).toEqual(["error", "hit", "miss"]);
});
