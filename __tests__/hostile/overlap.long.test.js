// Each member of these unions descends into the same input, so trying them in turn would take 2^200 steps.
const { capped } = require("./capped");

const UNIONS = [
  ["optional fields", "{ inner: T | null; a?: string } | { inner: T | null; b?: string }", "({ inner })"],
  ["a field that is tested last", "{ inner: T | null; z: 1[] } | { inner: T | null; z: 2[] }", "({ inner, z: [2] })"],
  ["all but a field's kind", "{ inner: T | null; z: string } | { inner: T | null; z: number }", "({ inner, z: 1 })"],
  [
    "all but a converted field's kind",
    "{ inner: T | null; z: Date[] } | { inner: T | null; z: Date }",
    "({ inner, z: DATE })",
  ],
  ["fields to convert", "{ inner: T | null; z: bigint[] } | { inner: T | null; z: Date[] }", "({ inner, z: [DATE] })"],
  [
    "renamed fields",
    '{ next: Key<T | null, "inner">; a: Key<Date, "A"> } | { next: Key<T | null, "inner">; b: Key<Date, "B"> }',
    "({ inner, B: DATE })",
  ],
  ["tuples", "[T | null, bigint] | [T | null, Date]", "[inner, DATE]"],
  ["the program alone", '[As<"a", 1>, T | null, bigint] | [As<"a", 2>, T | null, Date]', "[2, inner, DATE]"],
  ["arrays", "(T | null | 1)[] | (T | null | Date)[]", "[inner, DATE]"],
  ["sets", "Set<[T | null, bigint]> | Set<[T | null, Date]>", "[[inner, DATE]]"],
  ["dictionaries", "{ [key: string]: T | null | 1 } | { [key: string]: T | null | Date }", "({ inner, z: DATE })"],
  [
    "Unboxed cases",
    'Unboxed<{ kind: "A"; a: [T | null, bigint] }> | Unboxed<{ kind: "B"; b: [T | null, Date] }>',
    "[inner, DATE]",
  ],
  [
    "a union inside an Unboxed case",
    '1 | Unboxed<{ kind: "A"; a: { inner: T | null; z: bigint[] } | { inner: T | null; z: Date[] } }>',
    "({ inner, z: [DATE] })",
  ],
  [
    "a tag and a wide member",
    '{ kind: "a"; inner: T | null; z: bigint[] } | { kind: string; inner: T | null; z: Date[] }',
    '({ kind: "a", inner, z: [DATE] })',
  ],
  [
    "members of two types",
    "{ inner: A | null; z: bigint[] } | { inner: B | null; z: Date[] }; type A = T | 1; type B = T | 2",
    "({ inner, z: [DATE] })",
  ],
];

describe.each(UNIONS)("members that overlap in %s", (_, type, level) => {
  test("are read, written and refused in linear time, with unknown keys kept, stripped or rejected", () => {
    const answers = capped(`
      type T = ${type};
      const DATE = "2026-01-01T00:00:00.000Z";
      const [good, bad] = [null, true].map((core) => nest(200, (inner) => ${level}, core));
      const converters = [
        deriveConverter<T>(),
        deriveConverter<T>({ unknownKeys: "strip" }),
        deriveConverter<T>({ unknownKeys: "reject" }),
      ];
      answer(...converters.map((converter) => ({
        isLossless: isDeepStrictEqual(converter.toJs(converter.parse(good)), good),
        received: converter.decode(bad).issues.map(({ received }) => received),
      })));
      import { isDeepStrictEqual } from "node:util";`);
    expect(answers).toEqual(Array(3).fill({ isLossless: true, received: expect.arrayContaining(["true"]) }));
  });
});

test("untagged unions that nest without recursion look at each part a few times", () => {
  const answers = capped(`
    type Level<X> = { in: X; a: Date } | { in: X; b: Date };
    type Eight<X> = Level<Level<Level<Level<Level<Level<Level<Level<X>>>>>>>>;
    const { decode, parse, toJs } = deriveConverter<Eight<Eight<Eight<Eight<{ n: Int }>>>>>();
    const around = (n) => nest(32, (inner) => ({ in: inner, b: "2026-01-01T00:00:00.000Z" }), { n });
    answer(decode(around("x")).issues.length, JSON.stringify(toJs(parse(around(1)))) === JSON.stringify(around(1)));`);
  expect(answers).toEqual([1, true]);
});

test("catch-alls that yield to each other all through two recursive unions do not unroll them", () => {
  const version = (name, types) => `
    interface ${name}Parts { not?: ${name}; extra?: boolean | ${name}; first?: ${name} }
    type ${name} =
      | { ref: string }
      | (${name}Parts & { type: "array"; items: ${name} })
      | (${name}Parts & { type?: ${types} })
      | (${name}Parts & { type?: (${types})[]; items?: ${name} });`;
  const answers = capped(`
    ${version("Old", '"x" | "y"')}
    ${version("New", '"x" | "y" | "z"')}
    const { fromJs } = deriveConverter<Open<Old | New | (Old & New)>>();
    answer(...[{ not: { type: "future" } }, { not: { type: 1 } }].map((wire) => fromJs(wire) === wire));`);
  expect(answers).toEqual([true, false]);
});
