const path = require("node:path");
const fc = require("fast-check");
const { aliasesOf, programFor } = require("../../corpus/checker");
const { typeOutliner } = require("../../corpus/outlines");
const { IMPORT, evaluate } = require("../support/compile");
const { HELPERS, arbitraryType, arbitraryValue } = require("./support/arbitrary-types");
const { besideTsc } = require("./support/oracle");
const { ROOT } = require("./support/resolve");

const seed = Number(process.env.SEED ?? 1);
const types = [...new Set(fc.sample(arbitraryType(2), { seed, numRuns: Number(process.env.TYPES ?? 150) }))];
const VALUES_PER_TYPE = 12;

// tsc refuses an object that shares no key with an all-optional type, where a converter lets unknown keys through.
// An index signature turns that check off, and one on symbols asks nothing else of JSON.
// `Claim` is the converter's own rule for such a type: beside a sibling's key, the object must have one of its own.
// `Items` has another: an item that takes `undefined` reads `null`.
const OPEN = `
  type Parts<T> = { [K in keyof T]: Open<T[K]> };
  type Items<T> = { [K in keyof T]: Open<T[K]> | (undefined extends T[K] ? null : never) };
  type Filled<T, K = keyof T> = K extends keyof T ? ([T[K]] extends [undefined] ? never : string extends K ? never : K) : never;
  type KeysIn<All> = All extends unknown[] ? never : All extends object ? Filled<All> : never;
  type Having<K> = K extends string ? Record<K, unknown> : never;
  type Claim<T, All> = string extends keyof T ? unknown : {} extends T ? { [K in Exclude<KeysIn<All>, keyof T> & string]?: never } | Having<keyof T> : unknown;
  type Open<T, All = T> = T extends unknown[] ? Items<T> : T extends object ? ([keyof T] extends [never] ? T : Parts<T> & Claim<T, All> & { [key: symbol]: unknown }) : T;
`;

/** What tsc makes of each of the types, in one program. */
function readByTsc(texts) {
  const source = HELPERS + OPEN + texts.map((text, index) => `export type T${index} = ${text};`).join("\n");
  const checked = programFor(path.join(ROOT, "differential.ts"), source, { types: [], lib: ["lib.es2022.d.ts"] });
  const aliases = aliasesOf(checked);
  return { ...checked, read: texts.map((_, index) => aliases.get(`T${index}`)) };
}

test("a generated type resolves to what tsc reads", () => {
  const disagreement = besideTsc(HELPERS, types);
  expect(types.flatMap((type) => (disagreement(type) ? [[type, disagreement(type)]] : []))).toEqual([]);
});

test("a converter accepts a value exactly where tsc finds it assignable", () => {
  const first = readByTsc(types);
  const outline = typeOutliner(first.program);
  const trials = first.read.flatMap((type, index) => {
    const values = fc.sample(arbitraryValue(outline(type)), { seed: seed + index, numRuns: VALUES_PER_TYPE });
    return values.map((value) => ({ index, value }));
  });

  const { checker, read } = readByTsc([
    ...types.map((type) => `Open<${type}>`),
    ...trials.map(({ value }) => JSON.stringify(value)),
  ]);
  const calls = types.map((type) => `deriveConverter<${type}, unknown>().decode`);
  const { decoders } = evaluate(`${IMPORT}\n${HELPERS}\nexport const decoders = [${calls}];`);
  const verdicts = trials.map(({ index, value }, position) => ({
    type: types[index],
    value,
    ours: decoders[index](value).ok,
    tsc: checker.isTypeAssignableTo(read[types.length + position], read[index]),
  }));

  expect(verdicts.filter(({ ours, tsc }) => ours !== tsc).map((each) => JSON.stringify(each))).toEqual([]);
  const accepted = verdicts.filter(({ tsc }) => tsc).length / verdicts.length;
  expect(Math.min(accepted, 1 - accepted)).toBeGreaterThan(0.2);
});
