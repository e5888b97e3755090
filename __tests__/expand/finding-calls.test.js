const { IMPORT, compile, compileError, evaluate } = require("../support/compile");
const { EVERY_HOST, PLUGIN_HOSTS } = require("../support/hosts");

describe.each(EVERY_HOST)("with %s", (_, host) => {
  const reads = (source) => {
    expect(compile(source, { host })).not.toContain("derive-converter/macro");
    const { fruit } = evaluate(source, { host });
    return [fruit.fromJs("Apple"), fruit.fromJs("Durian")];
  };

  test.each([
    [
      "a renamed import",
      `import { deriveConverter as derive } from "derive-converter/macro"; export const fruit = derive<"Apple">();`,
    ],
    ["an import below its use", `export const fruit = deriveConverter<"Apple">();\n${IMPORT}`],
    [
      "a destructured require",
      `const { deriveConverter: derive } = require("derive-converter/macro"); export const fruit = derive<"Apple">();`,
    ],
    [
      "a whole require",
      `const macro = require("derive-converter/macro"); export const fruit = macro.deriveConverter<"Apple">();`,
    ],
    [
      "a require before another declarator",
      `const { deriveConverter } = require("derive-converter/macro"), one = deriveConverter<"Apple">(); export const fruit = one;`,
    ],
    [
      "a require after another declarator",
      `const one = 1, { deriveConverter } = require("derive-converter/macro"); export const fruit = deriveConverter<"Apple">();`,
    ],
    [
      "a require in a function",
      `function make() { const { deriveConverter } = require("derive-converter/macro"); return deriveConverter<"Apple">(); } export const fruit = make();`,
    ],
    ["a wrapped callee", `${IMPORT} export const fruit = (deriveConverter!)<"Apple">();`],
    ["a wrapped call", `${IMPORT} export const fruit = (deriveConverter<"Apple">()! satisfies object) as any;`],
    ["an arrow's body", `${IMPORT} const make = () => deriveConverter<"Apple">(); export const fruit = make();`],
    [
      "a default parameter",
      `${IMPORT} const make = (made = deriveConverter<"Apple">()) => made; export const fruit = make();`,
    ],
    [
      "a class field",
      `${IMPORT} class Shop { static fruit = deriveConverter<"Apple">(); } export const fruit = Shop.fruit;`,
    ],
    [
      "a namespace",
      `${IMPORT} namespace Shop { export const fruit = deriveConverter<"Apple">(); } export const fruit = Shop.fruit;`,
    ],
  ])("a call is expanded through %s", (_, source) => {
    expect(reads(source)).toEqual(["Apple", undefined]);
  });

  test("the macro may be imported several times", () => {
    const { values } = evaluate(
      `import type { As } from "derive-converter/macro";
       import { deriveConverter } from "derive-converter/macro";
       import { deriveConverter as again } from "derive-converter/macro";
       export const values = [deriveConverter<As<"A", "a">>().fromJs("a"), again<"B">().fromJs("B")];`,
      { host },
    );
    expect(values).toEqual(["A", "B"]);
  });

  test.each([
    ["a parameter", `((deriveConverter) => deriveConverter())(() => "mine")`],
    ["a destructured parameter", `(({ deriveConverter }) => deriveConverter())({ deriveConverter: () => "mine" })`],
    ["a hoisted var", `(() => { { var deriveConverter = () => "mine"; } return deriveConverter(); })()`],
    ["a hoisted function", `(() => { return deriveConverter(); function deriveConverter() { return "mine"; } })()`],
    ["a loop variable", `(() => { for (const deriveConverter of [() => "mine"]) return deriveConverter(); })()`],
    [
      "a caught value",
      `(() => { try { throw () => "mine"; } catch (deriveConverter) { return deriveConverter(); } })()`,
    ],
    ["a function's own name", `(function deriveConverter(again) { return again ? deriveConverter() : "mine"; })(true)`],
    ["a property", `({ deriveConverter: () => "mine" }).deriveConverter()`],
    [
      "a parameter property",
      `new (class { value; constructor(public deriveConverter) { this.value = deriveConverter(); } })(() => "mine").value`,
    ],
  ])("%s of the same name is not the macro", (_, expression) => {
    expect(evaluate(`${IMPORT} export const value = ${expression};`, { host }).value).toBe("mine");
  });

  test("a name in a block hides the macro only there, and a local type does not hide it", () => {
    const source = `${IMPORT}
      function make() {
        { const deriveConverter = 1; }
        type deriveConverter = 2;
        return deriveConverter<"Apple">();
      }
      export const fruit = make();`;
    expect(reads(source)).toEqual(["Apple", undefined]);
  });

  test("the macro may be named in a type", () => {
    const source = `${IMPORT} type Made = ReturnType<typeof deriveConverter>; export const fruit: Made = deriveConverter<"Apple">();`;
    expect(reads(source)).toEqual(["Apple", undefined]);
  });

  test.each([
    `import { type As, Int } from "derive-converter/macro"; export const one: Int = 1;`,
    `import "derive-converter/macro"; export const one = 1;`,
    `import type { As, Int } from "derive-converter/macro"; const one = 1; export { As, one, Int };`,
    `import { type As, type Int } from "derive-converter/macro"; export const one = 1; export { As, Int };`,
  ])("an import that gives only types leaves nothing: %s", (source) => {
    expect(compile(source, { host })).not.toContain("derive-converter");
    expect({ ...evaluate(source, { host }) }).toEqual({ one: 1 });
  });
});

describe.each(PLUGIN_HOSTS)("with %s", (_, host) => {
  test.each([`import * as macro from "derive-converter/macro";`, `import macro = require("derive-converter/macro");`])(
    "the whole module may be imported: %s",
    (line) => {
      const { values } = evaluate(
        `${line} export const values = [macro.deriveConverter<macro.As<"A", "a">>().toJs("A"), macro["deriveDict"]<"k">().build(() => 1)];`,
        { host },
      );
      expect(values).toEqual(["a", { k: 1 }]);
    },
  );

  test.each([
    [`import * as macro from "derive-converter/macro"; use(macro);`, `"derive-converter/macro" is used as a value`],
    [`import * as macro from "derive-converter/macro"; macro.deriveDicts<"a">();`, `Did you mean "deriveDict"?`],
    [`export { deriveConverter } from "derive-converter/macro";`, "deriveConverter cannot be re-exported"],
  ])("%s is a bad call", (source, message) => {
    expect(compileError(source, { host })).toMatch(/^\[bad-call\]/);
    expect(compileError(source, { host })).toContain(message);
  });
});
