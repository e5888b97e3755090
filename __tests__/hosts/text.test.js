const { expand } = require("../../src/expand");
const { applyToText } = require("../../src/hosts/apply-to-text");
const { IMPORT } = require("../support/compile");

function expandText(text, request) {
  const expansion = expand({ path: "/project/main.tsx", text, ...request });
  if (!expansion.ok) throw new Error(expansion.message);
  return applyToText(text, expansion).toString();
}

test("all that is not a call or an import of the macro stays as it was written", () => {
  const head = "\uFEFF/** @jsxImportSource preact */\r\nimport   other from 'other'\r\n";
  const middle = "\r\n/** Größe 🍎 */\r\n@sealed class A<T> { x = <b/> }\r\nexport const fruit = ";
  const tail = " // the end\r\n";
  const output = expandText(`${head}${IMPORT}${middle}deriveConverter<"a">()${tail}`);
  expect(output.startsWith(head)).toBe(true);
  expect(output).toContain(middle);
  expect(output.endsWith(tail)).toBe(true);
  expect(output).not.toContain("deriveConverter");
});

test("a hashbang stays first", () => {
  const output = expandText(
    `#!/usr/bin/env node\nconst { deriveConverter } = require("derive-converter/macro");\nuse(deriveConverter<"a">());`,
  );
  expect(output).toMatch(/^#!\/usr\/bin\/env node\n/);
});

describe("a text that a compiler has taken the types out of", () => {
  const written = `${IMPORT}\nexport const { toJs: a } = deriveConverter<As<"A", 1>, number>(), b = deriveConverter<As<"B", "b">>();`;
  const compiled = `import { deriveConverter } from "derive-converter/macro";\nexport const { toJs: a } = deriveConverter(), b = deriveConverter();`;

  test("is expanded with the types of the written file", () => {
    expect(expandText(compiled, { readWritten: () => written })).toBe(expandText(written));
  });

  test("is refused where its calls are not those of the written file", () => {
    const readWritten = () => `${written} deriveConverter<"c">();`;
    expect(() => expandText(compiled, { readWritten })).toThrow("needs a type argument");
  });
});
