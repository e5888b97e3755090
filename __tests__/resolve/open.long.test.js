// The resolver knows `Open` as a marker. It must read it as tsc reads its definition.
const fc = require("fast-check");
const { HELPERS, arbitraryType } = require("./support/arbitrary-types");
const { besideTsc } = require("./support/oracle");

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.TYPES ?? 60);

const DECLARATIONS = `import type { Catch, Open } from "derive-converter";
  ${HELPERS}
  enum Size { Small = "s", Large = "l" }
  enum Code { A = 1, B = 2 }
  class Pod { phase!: "up" | "down" }
  type Expr = { op: "lit"; size: Size } | { op: "add" | "sub"; args: Expr[] };`;

const EXAMPLES = [
  "Size | Code | null | boolean",
  "Pod[] | Expr",
  '"a" | "b" | (string & {})',
  '"a" | "b" | `x-${number}`',
  '("a" & { brand: 1 }) | "b"',
  "{ at: Date; m: Map<Size, Set<Code>>; r: ReadonlyMap<string, Size>; d: Record<Size, Code> }",
  "readonly [Size, Code?, ...Expr[]]",
  '["a", 1] | ["b", 2]',
  '{ type: "a" } | { type: "b" } | { type: Catch<string>; size: Size }',
  '{ type: "a" } | { type: "b" } | { other: Size }',
  '{ type: "a" } | { type: "b" } | Date | string[]',
  "{ ok: true; size: Size } | { ok: false }",
  '{ type: "a"; onDone?: () => void } | { type: 2 }',
  '({ type: "a" } | { type: "b" }) & { size: Size }',
  "Open<Expr>",
  '{ id: "dog"; status: "ok" | "sick" } | { id: "cat"; status: "ok" | "napping" }',
  '{ op: 0; t: "a" } | { op: 0; t: "b" } | { op: 1; t: null }, "op", "t"',
  '{ method: "a" } | { id: Size }, "method"',
  '{ one: { type: "a" }; many: { type: "a" | "b" } }, "type"',
  '{ type: "a" } | { type: string; size: Size }, "type"',
  'Expr, "missing"',
  '{ op: Code.A; t: Size.Small } | { op: Code.A; t: Size.Large } | { op: Code.B }, "op", "t"',
  '{ type: 1 } | { type: number; size: Size } | { type: Catch<number> }, "type"',
  '{ type: "a" } | { type: `x-${string}` }, "type"',
  '{ type: "a" } | { type: string & { brand: 1 } }, "type"',
  '{ type: "a"; sub: Size[] } | { type: { size: Size } }, "type", "sub"',
  'Record<string, "a">, "type"',
  'Record<string, string> | { type: "a" }, "type"',
  '{ type: string; [key: string]: unknown } | { type: "a" }, "type"',
];

const pick = (...texts) => fc.constantFrom(...texts);
const tagField = fc.tuple(
  pick("type", "kind", "status"),
  pick(": ", ": ", "?: "),
  pick('"x"', '"y"', '"x" | "z"', "1", '"y" | null', "string"),
);
const taggedUnion = fc
  .array(fc.tuple(fc.uniqueArray(tagField, { selector: ([name]) => name, minLength: 2 }), arbitraryType(1)), {
    minLength: 2,
    maxLength: 3,
  })
  .map((cases) =>
    cases
      .map(([tags, payload], at) => `{ ${tags.map((parts) => parts.join("")).join("; ")}; p${at}: ${payload} }`)
      .join(" | "),
  );

const generated = [arbitraryType(2), taggedUnion].flatMap((arbitrary) => fc.sample(arbitrary, { seed, numRuns }));
const named = fc.sample(fc.tuple(taggedUnion, pick('"type"', '"kind", "type"', '"status", "kind"')), { seed, numRuns });
const types = [
  ...new Set([...EXAMPLES, ...generated, ...named.map((parts) => parts.join(", "))].map((type) => `Open<${type}>`)),
];

test("Open<T> resolves to what tsc makes of its definition", () => {
  const disagreement = besideTsc(DECLARATIONS, types);
  expect(types.flatMap((type) => (disagreement(type) ? [[type, disagreement(type)]] : []))).toEqual([]);
});
