const { shapeOf } = require("./support/resolve");

const MODEL = 'export type A =\n  | "café"\n  | `two\nlines`;\n';
const EXPECTED = '"café" | "two\\nlines"';
const SOURCE = 'import type { A } from "@/a"; type T = A';
const TSCONFIG = '{\n  // paths\n  "compilerOptions": { /* one */ "paths": { "@/*": ["./*",], }, },\n}\n';

const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["as they are", (text) => text],
  ["with a byte-order mark", (text) => `\ufeff${text}`],
  ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["as UTF-16", (text) => utf16(`\ufeff${text}`)],
  ["as big-endian UTF-16", (text) => utf16(`\ufeff${text}`).swap16()],
  ["as UTF-16 without a mark", utf16],
])("a module and a tsconfig may be saved %s", (_, save) => {
  expect(shapeOf(SOURCE, { files: { "a.ts": save(MODEL), "tsconfig.json": save(TSCONFIG) } })).toBe(EXPECTED);
});

test("a path may hold spaces, accents and signs", () => {
  const folder = "my café (1) #2";
  const files = {
    [`${folder}/a.ts`]: MODEL,
    [`${folder}/tsconfig.json`]: TSCONFIG,
    [`${folder}/g.d.ts`]: 'type G = "café";',
  };
  expect(shapeOf(`${SOURCE} | G`, { files, filename: `${folder}/input.ts` })).toBe(EXPECTED);
});

test.each([
  ["decorators", "a.ts", "@sealed export class C { @field() accessor x = 1; constructor(@inject(X) private y: Y) {} }"],
  ["decorators after `export`", "a.ts", "export @sealed class C {}"],
  ["decorators of the older kind", "a.ts", "class C { @a.b().c[0] x = 1 }"],
  ["JSX", "a.tsx", "const view = <p a={1}>it's <b>x</b></p>; const id = <X,>(x: X) => x;"],
  ["type assertions", "a.ts", "const n = <number>x; const id = <X>(x: X) => x;"],
  ["recent syntax", "a.ts", 'import j from "./j.json" with { type: "json" }; using r = open(); await r;'],
  ["an error that tsc would report", "a.ts", "let twice; let twice; const bare;"],
])("a module may also hold %s", (_, name, code) => {
  expect(
    shapeOf(SOURCE, { files: { [name]: `#!/usr/bin/env node\n${code}\n${MODEL}`, "tsconfig.json": TSCONFIG } }),
  ).toBe(EXPECTED);
});

test("a literal that a legacy code page has garbled is refused, and a garbled comment is not", () => {
  const files = { "a.ts": Buffer.from('// café\nexport type A = "café"; export type B = "tea";', "latin1") };
  expect(shapeOf('import("./a").B', { files })).toBe('"tea"');
  expect(() => shapeOf('import("./a").A', { files })).toThrow("could not be decoded");
});
