// Values that meet in one inferred type. Each row has a title, a source, and the shape that `T` must come to where
// `Cents` has a codec.
const DECLARED = `type Cents = Int;
  interface Line { price: Cents }
  declare const a: { v: Cents }, b: { v: number }, twin: { v: Cents }, line: Line, raw: { price: number }, on: boolean;
  declare function same<V>(value: V): V;
  declare function either<V>(one: V, other: V): V;
  declare function toCents(text: string): Cents;`;

const KEPT = "{ v: codec(Cents) }";
const LOST = "{ v: number }";

const result = (body, before = "") => `${before} function f() { ${body} } type T = ReturnType<typeof f>`;
const value = (expression) => `const x = ${expression}; type T = typeof x`;
const written = (change, shape) => [result(`let v = line.price; ${change}; return { v };`), shape];

const ROWS = [
  ["a variable that is assigned again", ...written("v = 1.5", LOST)],
  ["a variable that is assigned a whole number", ...written("v = 2", "{ v: int }")],
  ["a variable that is added to", ...written("v += 1", LOST)],
  ["a variable that is counted up", ...written("v++", LOST)],
  ["a variable that is assigned by a pattern", ...written("({ v } = b)", LOST)],
  ["a variable that a loop assigns", ...written("for (v of [1.5]);", LOST)],
  ["a variable that a callback assigns", ...written("[1].forEach((n) => (v = n))", LOST)],
  ["a variable that is never assigned", ...written("", KEPT)],
  ["a variable that is assigned the same type", ...written('v = a.v; v ??= on ? twin.v : toCents("1")', KEPT)],
  ["a variable whose namesake is assigned", ...written("{ let v = 1; v = 1.5; }", KEPT)],
  ["a variable that is assigned itself", ...written("v = on ? v : a.v", KEPT)],
  ["a variable with an annotation", result("let v: Cents = line.price; v = 1.5; return { v };"), KEPT],
  ["a copy of an assigned variable", result("let n = line.price; n = 1.5; const v = n; return { v };"), LOST],
  ["a variable at the top of the file", "let x = line.price; x = 1.5; type T = typeof x", "number"],
  ["a variable that holds a record", result("let x = a; x = b; return x;"), LOST],
  ["a variable that holds a record, in syntax", "let x = a; x = b; type T = typeof x", LOST],
  ["a variable without a first value", result("let x; if (on) x = a; else x = b; return x;"), LOST],
  ["a field that is assigned", result("const x = { v: line.price }; x.v = 1.5; return x;"), LOST],
  ["a field that is assigned, in syntax", "const x = { o: { v: a.v } }; x.o.v /= 2; type T = typeof x.o", LOST],
  [
    "a field that is assigned by its key",
    result('const x = { v: line.price }; x["v"] = b.v; return { x };'),
    `{ x: ${LOST} }`,
  ],
  ["a field of a class that is assigned", "class C { v = a.v; constructor() { this.v = 1.5; } } type T = C", LOST],
  [
    "a field of a class that is not",
    "class C { v = a.v; w = 1; constructor() { this.w = 1.5; } } type T = C",
    "{ v: codec(Cents); w: number }",
  ],
  ["a variable that is assigned behind an assertion", ...written("(v as number) = 1.5", LOST)],
  ["a field that is assigned through a second name", result("const x = { v: a.v }, y = x; y.v = 1.5; return x;"), LOST],
  ["a field that `Object.assign` sets", result("const x = { v: a.v }; Object.assign(x, b); return x;"), LOST],
  ["a field beside one that it sets", result("const x = { v: a.v }; Object.assign(x, { w: 1.5 }); return x;"), KEPT],
  ["a field of a rest element", result("const { ...x } = a; x.v = 1.5; return x;"), LOST],
  ...[
    ["all[0].v = 1.5", LOST],
    ["all[0] = b", LOST],
    ["all.push({ v: 1.5 })", LOST],
    ["for (const each of all) each.v /= 2", LOST],
    ["all.forEach((each) => each.v++)", LOST],
    ["all.push(a); all[0].v = twin.v", KEPT],
    ["const other = { v: a.v }; other.v = 1.5", KEPT],
  ].map(([change, shape]) => [
    `the results of a callback, after \`${change}\``,
    result(`const all = [line].map((each) => ({ v: each.price })); ${change}; return all;`),
    `Array<${shape}>`,
  ]),
  [
    "the results of a callback that are changed at the top of the file",
    "const x = [line].map((each) => ({ v: each.price })); x[0].v = 1.5; type T = typeof x",
    `Array<${LOST}>`,
  ],
  ["a set that is added to", result("const all = new Set([a]); all.add(b); return all;"), `Set<${LOST}>`],
  [
    "a map that is added to",
    result('const all = new Map([["k", a]]); all.set("l", b); return all;'),
    `Map<string, ${LOST}>`,
  ],
  ["a set with a type argument", result("const all = new Set<typeof a>(); all.add(b); return all;"), `Set<${KEPT}>`],
  [
    "an annotated array that is pushed to",
    result("const all = list(); all.push(b); return all;", "declare function list(): (typeof a)[];"),
    `Array<${KEPT}>`,
  ],
  [
    "a field of an interface that shares its name with a value",
    result("const x = get(); x.v = 1.5; return x;", "interface P { v: Cents } const P = 1; declare function get(): P;"),
    KEPT,
  ],
  ["an annotated field that is assigned", result("const x = { a }; x.a.v = 1.5; return x.a;"), KEPT],

  ["an array", result("return [a, b];"), `Array<${LOST}>`],
  ["an array, the other way round", result("return [b, a];"), `Array<${LOST}>`],
  ["an array, in syntax", value("[a, b]"), `Array<${LOST}>`],
  ["an array of numbers, in syntax", value("[a.v, b.v]"), "Array<number>"],
  ["an array of literals", result("return [{ v: line.price }, { v: 1.5 }];"), `Array<${LOST}>`],
  ["an array of literals, in syntax", value("[{ v: line.price }, { v: 1.5 }]"), `Array<${LOST}>`],
  ["an array of the same type", result("return [a, twin, { v: line.price }];"), `Array<${KEPT}>`],
  ["an array of arrays", result("return [[a], [b]];"), `Array<Array<${LOST}>>`],
  ["an array with a spread", result("return [...[a], b];"), `Array<${LOST}>`],
  ["an array that is pushed to", result("const all = [a]; all.push(b); return all;"), `Array<${LOST}>`],
  ["an array that starts empty", result("const all = []; all.push(a); all.push(b); return all;"), `Array<${LOST}>`],
  [
    "an array of numbers that is pushed to",
    result("const all = [a.v]; all.push(1.5); return { all };"),
    "{ all: Array<number> }",
  ],
  ["an array that is pushed a spread", result("const all = [a]; all.push(...[b]); return all;"), `Array<${LOST}>`],
  ["an array that is filled", result("const all = [a]; all.fill(b); return all;"), `Array<${LOST}>`],
  [
    "what a generator yields",
    result("return [...g()];", "function* g() { yield a; if (on) yield b; }"),
    `Array<${LOST}>`,
  ],
  ["an array that is spliced", result("const all = [a]; all.splice(0, 1, b); return all;"), `Array<${LOST}>`],
  ["a choice in a tuple", result("return [on ? a : b] as const;"), `[${LOST}]`],
  [
    "an array with a record of another tag",
    result("return [p, q, r];", "declare const p: { k: 1; v: Cents }, q: { k: 1; v: Cents }, r: { k: 2; v: number };"),
    "Array<{ k: 1; v: codec(Cents) } | { k: 2; v: number }>",
  ],
  ["arrays that are joined", result("return [a].concat([b]);"), `Array<${LOST}>`],
  ["a tuple", result("return [a, b] as const;"), `[${KEPT}, ${LOST}]`],
  [
    "an array with a wider record, in syntax",
    `declare const c: { v: number; w: 1 }; ${value("[a, c]")}`,
    `Array<${KEPT} | { v: number; w: 1 }>`,
  ],

  ["a conditional", result("return on ? a : b;"), LOST],
  ["a fallback", result("return (on ? a : undefined) ?? b;"), LOST],
  ["two returns", result("if (on) return { v: line.price }; return { v: 1.5 };"), LOST],
  [
    "two returns with other tags",
    result('if (on) return { k: "a" as const, v: a.v }; return { k: "b" as const, v: 1.5 };'),
    '{ k: "a"; v: codec(Cents) } | { k: "b"; v: number }',
  ],
  [
    "two returns of an async function",
    "async function f() { if (on) return a; return b; } type T = Awaited<ReturnType<typeof f>>",
    LOST,
  ],
  ["two promises", "const x = on ? Promise.resolve(a) : Promise.resolve(b); type T = Awaited<typeof x>", LOST],
  ["two maps", result('return on ? new Map([["k", a]]) : new Map([["k", b]]);'), `Map<string, ${LOST}>`],
  ["the entries of a map", result('return new Map([["k", a], ["l", b]]);'), `Map<string, ${LOST}>`],
  [
    "two dictionaries",
    result("return on ? p : q;", "declare const p: Record<string, Cents>, q: Record<string, number>;"),
    "{ [string]: number }",
  ],
  ["records inside records", result("return on ? { o: a } : { o: b };"), `{ o: ${LOST} }`],
  [
    "recursive types",
    result(
      "return on ? p : q;",
      "interface P { v: Cents; next?: P } interface Q { v: number; next?: Q } declare const p: P, q: Q;",
    ),
    "{ v: number; next?: ^P }",
  ],
  ["a spread that may replace a field", result("return { ...a, ...(on ? b : {}) };"), LOST],
  ["a spread of either", result("return { ...(on ? a : b) };"), LOST],
  ["a spread that is sure to replace a field", result("return { ...b, ...a };"), KEPT],
  [
    "a mapped type that replaces each field",
    `declare function halve<V>(value: V): { [K in keyof V]: number }; ${value("halve(a)")}`,
    LOST,
  ],
  [
    "a mapped type that keeps each field",
    `declare function copy<V>(value: V): { [K in keyof V]: V[K] }; ${value("copy(a)")}`,
    KEPT,
  ],

  ["the arguments of one type parameter", value("either(a, b)"), LOST],
  ["the arguments of a rest parameter", `declare function any<V>(...all: V[]): V; ${value("any(a, twin, b)")}`, LOST],
  [
    "the arguments of one declared type",
    `declare function sum<V>(one: typeof a, other: typeof a, by: V): typeof a; ${value("sum(a, b, 1)")}`,
    KEPT,
  ],
  ["the arguments of two", `declare function first<V, W>(one: V, other: W): V; ${value("first(a, b)")}`, KEPT],
  [
    "the argument of a function that says what it returns",
    `declare function pick(all: unknown): typeof a; ${value("pick([a, b])")}`,
    KEPT,
  ],
  ["what passes through a generic function", value("same({ all: [a, b] })"), `{ all: Array<${LOST}> }`],
  ["what passes through a callback", value("[a, b].map((each) => ({ v: each.v }))"), `Array<${LOST}>`],
  ["what a callback returns", value("[1].map((n) => (n ? a : b))"), `Array<${LOST}>`],
  ["what another function returns", result("return g();", "const g = () => (on ? a : b);"), LOST],
  [
    "what a function with an annotation returns",
    result("return g();", "function g(): typeof a { if (on) return a; return b; }"),
    KEPT,
  ],
  ["what a method returns", result("return new C().get();", "class C { get() { return on ? a : b; } }"), LOST],
  [
    "what a function that calls itself returns",
    "function f(n: number) { if (n) return a; if (on) return f(1); return b; } type T = ReturnType<typeof f>",
    LOST,
  ],
  ["what is taken apart", result("const [first] = [a, b].reverse(); return first;"), LOST],
  ["what is looped over", result("for (const each of [a, b]) return { v: each.v }; throw 1;"), LOST],
  ["a field beside the array", result("return { all: [a, b], first: a };"), `{ all: Array<${LOST}>; first: ${KEPT} }`],
  ["an array that is not returned", result("const all = [a, b]; return a;"), KEPT],
  ["a value that is asserted", result("return (on ? a : b) as { v: Cents };"), KEPT],

  ["a named type and a look-alike", result("return [line, raw];"), "Array<{ price: number }>"],
  [
    "a named type and a constant that fits",
    result("return (on ? line : undefined) ?? { price: 0 };"),
    "{ price: codec(Cents) }",
  ],
  ["a named type and a constant that does not", result("return [line, { price: 0.5 }];"), "Array<{ price: number }>"],
  [
    "a named type and its heir",
    result("return [line, sale];", "interface Sale extends Line { off: 1 } declare const sale: Sale;"),
    "Array<{ price: codec(Cents) }>",
  ],
  [
    "the other markers",
    result(
      "return [p, q];",
      `declare const p: { c: Cents; k: Key<Int, "K">; f: As<"a", "b">; w: Where<string, { minLength: 1 }>; same: Key<Int, "S"> },
         q: { c: Cents; k: Int; f: "a"; w: string; same: Key<Int, "S"> };`,
    ),
    'Array<{ c: codec(Cents); k: int; f: "a"; w: string; same@S: int }>',
  ],
];

// `Cents` is named in each, so that its codec is never unused.
const MERGED = ROWS.map(([title, source, shape]) => [
  title,
  `${DECLARED} ${source.replace(/type T = (.*)$/, "type T = [$1, Cents]")}`,
  `[${shape}, codec(Cents)]`,
]);

module.exports = { MERGED };
