// Generated code in which values flow together. The generator knows whether one without the codec can reach the result.
const fc = require("fast-check");
const { inferringProject } = require("./support/inferring-project");
const { print } = require("./support/print");
const { resolve } = require("./support/resolve");

const SEED = Number(process.env.SEED ?? 1);
const VALUES = Number(process.env.VALUES ?? 120);

const DECLARED = `type Cents = Int;
  declare const a: { v: Cents }, twin: { v: Cents }, b: { v: number }, on: boolean;
  declare function same<V>(value: V): V;
  declare function either<V>(one: V, other: V): V;`;

const LEAVES = [
  ...["a", "twin", "({ v: a.v })", "({ ...a })"].map((text) => ({ text, isPlain: false })),
  ...["b", "({ v: 1.5 })"].map((text) => ({ text, isPlain: true })),
];

/** The result is either of the two operands. */
const JOINS = [
  (x, y) => `(on ? ${x} : ${y})`,
  (x, y) => `((on ? ${x} : null) ?? ${y})`,
  (x, y) => `[${x}, ${y}][0]`,
  (x, y) => `[...[${x}], ${y}].at(0)!`,
  (x, y) => `[${x}].concat(${y})[0]`,
  (x, y) => `either(${x}, ${y})`,
  (x, y) => `({ ...${x}, ...(on ? ${y} : {}) })`,
  (x, y) => `(on ? { o: ${x} } : { o: ${y} }).o`,
  (x, y) => `(() => { const { o } = on ? { o: ${x} } : { o: ${y} }; return o; })()`,
  (x, y) => `[{ o: ${x} }, { o: ${y} }].map(({ o }) => o)[0]`,
  (x, y) => `(() => { if (on) return ${x}; return ${y}; })()`,
  (x, y) => `(() => { let o = ${x}; if (on) o = ${y}; return o; })()`,
  (x, y) => `(() => { const all = [${x}]; all.push(${y}); return all[0]; })()`,
  (x, y) => `(() => { const all = new Set([${x}]); all.add(${y}); return [...all][0]; })()`,
  (x, y) =>
    `(() => { const all = [0].map(() => ({ o: ${x} })); for (const each of all) each.o = ${y}; return all[0].o; })()`,
  (x, y) => `[...(function* () { yield ${x}; yield ${y}; })()][0]`,
];

/** The result is the operand. */
const PASSAGES = [
  (x) => `same(${x})`,
  (x) => `({ ...${x} })`,
  (x) => `({ o: ${x} }).o`,
  (x) => `[${x}].map((each) => each)[0]`,
  (x) => `(() => { const { o } = { o: ${x} }; return o; })()`,
  (x) => `(() => { const o = ${x}; return { v: o.v }; })()`,
];

function valueOf(depth) {
  const leaf = fc.constantFrom(...LEAVES);
  if (depth === 0) return leaf;
  const inner = valueOf(depth - 1);
  return fc.oneof(
    leaf,
    fc.tuple(fc.constantFrom(...PASSAGES), inner).map(([pass, x]) => ({ ...x, text: pass(x.text) })),
    {
      weight: 3,
      arbitrary: fc
        .tuple(fc.constantFrom(...JOINS), inner, inner)
        .map(([join, x, y]) => ({ text: join(x.text, y.text), isPlain: x.isPlain || y.isPlain })),
    },
  );
}

test(`a field keeps its codec just where every value has it, in ${VALUES} values of seed ${SEED}`, () => {
  const folder = inferringProject();
  const values = fc.sample(valueOf(3), { seed: SEED, numRuns: VALUES });
  const wrong = values.flatMap(({ text, isPlain }) => {
    const source = `${DECLARED} const f = () => ${text}; type T = [ReturnType<typeof f>, Cents]`;
    const { shape: read, diagnostics } = resolve(source, { folder, codecs: ["Cents"] });
    const shape = diagnostics[0]?.message ?? print(read);
    return shape === `[{ v: ${isPlain ? "number" : "codec(Cents)"} }, codec(Cents)]` ? [] : `${text} gives ${shape}`;
  });
  expect(wrong.sort((one, other) => one.length - other.length).slice(0, 8)).toEqual([]);
  expect(new Set(values.map(({ isPlain }) => isPlain)).size).toBe(2);
}, 600_000);
