const { brief, findings } = require("./findings");

const CASES = '{ t: "a"; n: Int } | { t: "b"; s: string }';

test.each([
  // Fields
  ["{ a: Int }", "{ a: number; b?: Date; c: Default<Int, 1> }", [], ["break a"]],
  ["{ a: Int }", "{ b: Int }", ["break b"], ["break a"]],
  [
    '{ userId: Int }@unknownKeys: "reject"',
    '{ userId: Int }@unknownKeys: "reject", keys: "snake_case"',
    ["break user_id"],
    ["break userId"],
  ],
  ["{ a: Int }", '{ b: Key<Int, ["b", "a"]> }', [], ["break a"]],
  ["{ a: Int; b?: string }", '{ a: Key<Int, ["b", "a"]> }', ["warning b", "break b"], ["break a", "break b"]],
  ["{ a: Default<Int, 1> }", "{ a: Int }", ["warning a"], []],
  ["{ a?: Int }", "{ a: Int }", ["break a"], []],
  ["{ a: Int; b: Int }", "{ a: Int }", ["warning b"], ["break b"]],
  ['{ a: Int }@unknownKeys: "reject"', '{ a: Int; b?: Int }@unknownKeys: "reject"', [], ["break b"]],
  ["{ a: Int | null }", '{ a?: Int }@nulls: "absent"', [], ["break a"]],
  ["{ a: Int; b: Int }", '{ a: Key<Int, "b">; b: Key<Int, "a"> }', ["warning a"], []],
  ["{ a: string; b: string }", "{ a: Int; b: Int }", ["break a", "break b"], ["break a", "break b"]],
  ["{ a: unknown }", "{ a?: { x: 1; y: 2 } }", ["break a"], []],
  ["{ a: string; none: never }", "{ a: Int; none: never }", [], []],
  // One change that is met in several places
  [
    '{ a: S; b?: S | null; c: S[] };; type S = "x" | "y" | "z"',
    '{ a: S; b?: S | null; c: S[] };; type S = "x" | "y"',
    ["break a"],
    [],
  ],
  ["{ a: Id; b?: Id };; type Id = string", "{ a: Id; b?: Id };; type Id = Int", ["break a"], ["break a"]],
  ["{ a: U; b: U | null };; type U = { n: number }", "{ a: U; b: U | null };; type U = { n: Int }", ["break a.n"], []],
  [
    '(B & { t: "a" }) | (B & { t: "b"; n: Int });; type B = { id: Int }',
    '(B & { t: "a" }) | (B & { t: "b"; n: Int });; type B = { id: Int; org: Int }',
    ["break org"],
    [],
  ],
  [CASES, CASES.replaceAll("t:", "k:"), ["break k"], ["break t"]],
  ["{ a: unknown }", "{ a: string }", ["break a"], []],
  // Literals and catch-alls
  ["E;; enum E { Admin, User }", "E;; enum E { Guest, Admin, User }", ["warning"], ["break"]],
  ['{ e?: E };; enum E { A = "a", B = "b" }', '{ e?: E };; enum E { A = "b", B = "a" }', ["warning e"], []],
  ["E;; enum E { Admin, User }", "E;; enum E { Owner, User }", [], []],
  ["number", "Where<number, { maximum: 1e308 }>", ["break"], []],
  ["{ t: Int }", "{ t: Where<Int, { minimum: 200; maximum: 299 }>; n: Int } | { t: Catch<Int> }", ["break"], []],
  [
    "Partial<Record<E, Int>>;; enum E { Admin, User }",
    "Partial<Record<E, Int>>;; enum E { User, Admin }",
    ["warning 0"],
    [],
  ],
  [
    "Partial<Record<E, Int>>;; enum E { Admin, User }",
    "Partial<Record<E, Int>>;; enum E { Guest, Admin, User }",
    ["warning 0"],
    [],
  ],
  ["Record<E, Int>;; enum E { Admin, User }", "Record<E, Int>;; enum E { Owner, User }", [], []],
  ['E;; enum E { A = "a", B = "b" }', '"a" | "b"', [], []],
  [CASES, `Open<${CASES}>`, [], ["break"]],
  ['As<"A", 1> | As<"B", 2>', 'As<"A", 2> | As<"B", 1>', ["warning"], []],
  ['As<"A", 1> | As<"B", 2>', 'As<"Alpha", 1> | As<"B", 2>', [], []],
  ['"a" | "b"', '"a" | As<"c", ["c", "b"]>', [], ["break"]],
  ['"a" | "b"', "string", [], ["break"]],
  ['"a" | "b"', '"a" | Unboxed<{ k: "Other"; v: string }>', ["warning"], ["break"]],
  [CASES, `${CASES} | { t: "c" }`, [], ["break t"]],
  [`Open<${CASES}>`, `Open<${CASES} | { t: "c"; at: Date }>`, [], []],
  [`Open<${CASES} | { t: "c"; at: Date }>`, `Open<${CASES}>`, ["warning t"], []],
  [
    `Open<${CASES}>@unknownKeys: "strip"`,
    `Open<${CASES} | { t: "c"; at: Date }>@unknownKeys: "strip"`,
    ["break t"],
    [],
  ],
  [`Open<${CASES}>`, 'Open<{ t: "a"; n: string } | { t: "b"; s: string }>', ["break n"], ["break n"]],
  ['{ t: "a"; v: 1 } | { t: "b"; v: 1 }', '{ t: "a"; v: 2 } | { t: "b"; v: 1 }', ["break v"], ["break v"]],
  // Members that overlap
  ["{ id: Int } | { id: Int; at: Date }", "{ id: Int } | { id: Int; at: Int }", ["warning"], []],
  ['{ t: "a"; n: Int } | { t: string }', '{ t: "a"; n: string } | { t: string }', ["warning"], []],
  ["{ a: Int; b: Int } | { c: Int; d: Int }", "{ a: Int; b: Int }", ["break"], []],
  ["{ a: Int } | { b: Int }", "{ a: Int } | { b: string }", ["break b"], ["break b"]],
  ["{ a: string | Int }", "{ a: string } | { a: Int }", [], []],
  ["{ a: string | Int; b: string | Int }", "{ a: string; b: string | Int } | { a: Int; b: Int }", ["break a"], []],
  ["(string | Int)[]", "string[] | Int[]", ["break"], []],
  ["Record<string, string | Int>", "Record<string, string> | Record<string, Int>", ["break"], []],
  ["{ a: { x: 1 } } | { a: { y: 1 } }", "{ a: { y: 1 } } | { a: { x: 1 } } | null", [], ["break"]],
  // Rules
  ["Where<Int, { minimum: 1; maximum: 3 }>", "1 | 2 | 3", [], []],
  ["Where<Int, { exclusiveMinimum: 0 }>", "Where<number, { minimum: 1 }>", [], ["break"]],
  ["Where<number, { multipleOf: 0.2 }>", "Where<number, { multipleOf: 0.1 }>", [], ["break"]],
  ["string", "Where<string, { maxLength: 5000 }>", ["break"], []],
  ['Where<string, { format: "uuid" }>', "Where<string, { maxLength: 36 }>", [], ["break"]],
  ['Where<string, { format: "email" }>', 'Where<string, { format: "email"; maxLength: 50 }>', ["break"], []],
  ["string", 'Where<string, { pattern: "^[a-z]+$" }>', ["break"], []],
  ['Where<string, { pattern: "^a+$" }>', 'Where<string, { pattern: "^b+$" }>', ["warning"], ["warning"]],
  [
    '{ c: C };; type C = Where<string, { pattern: "^[A-Z]{3}-(\\\\d|x)+$" }>',
    '{ c: C; n: 1 };; type C = Where<string, { pattern: "^[A-Z]{3}-(\\\\d|x)+$" }>',
    ["break n"],
    [],
  ],
  ["`id_a${string}`", "`id_${string}`", [], ["break"]],
  // Built-ins and collections
  ["Date", "string", [], ["break"]],
  ["Date", "Date | string", ["warning"], ["break"]],
  ["Where<Int, { minimum: 0; maximum: 99 }>", "bigint", [], ["break"]],
  ["Int", "bigint", ["break"], ["break"]],
  ["Uint8Array", "Buffer", [], []],
  ["Set<string>", "Where<string[], { uniqueItems: true }>", [], []],
  ["string[]", "Where<string[], { uniqueItems: true }>", ["break"], []],
  ["Set<string>", "Where<Set<string>, { maxItems: 100 }>", ["break"], []],
  ["Set<boolean>", "Where<boolean[], { maxItems: 2 }>", [], []],
  ["[boolean, Int][]", "Map<boolean, Int>", ["break"], []],
  ["Record<string, Int>", "Map<Int, Int>", ["break text"], []],
  ["[Int, Int?]", "[Int, (Int | null)?]", [], []],
  ["[Int, ...string[]]", "[Int, ...string[], string]", ["break"], []],
  // Codecs and depth
  ["{ m: Money; n: Int }", "{ m: Money; n: number }", [], ["break? n"]],
  ["{ m?: Money; n: Int }", "{ m?: Money; n: number }", [], ["break n"]],
  ["{ m: Money }", "{ m: Int }", ["warning m"], ["warning m"]],
  ["{ m: Money | null }", "{ m: Money }", ["warning m"], []],
  ["T[]", "T[]@maxDepth: 5", ["warning"], []],
  ["Int[]", "Int[]@maxDepth: 5", [], []],
])("from %s to %s", (before, now, backward, forward) => {
  expect(["backward", "forward"].map((direction) => findings(before, now, direction).map(brief))).toEqual([
    backward,
    forward,
  ]);
});

test("a break deep in a recursive, renamed, open union has its wire path and the smallest example", () => {
  const version = (count) =>
    `Open<{ rootStep: Step; price?: Money }>;; type Step = { stepType: "allOf"; subSteps: Step[] } | { stepType: "waitFor"; maxTries: ${count} }@keys: "snake_case", literals: "kebab-case"`;
  expect(findings(version("number"), version("Int"))).toEqual([
    {
      severity: "break",
      direction: "backward",
      path: ["root_step", "max_tries"],
      message: 'In the case "wait-for", the old type writes a number, and the new type takes an integer',
      example: { value: { root_step: { step_type: "wait-for", max_tries: 0.5 } } },
    },
  ]);
});

// Each of these would take 2 ** 40 steps without the memory of answers.
test.each([
  ["overlapping", (inner) => `{ a: ${inner}; x?: 1 } | { a: ${inner}; y?: 1 } | { a: ${inner}; z: T | null }`],
  ["doubling", (inner) => `{ a?: ${inner}; b?: ${inner} }`],
])("forty levels of %s types are decided", (_, level) => {
  const levels = Array.from({ length: 40 }, (_, at) => `type L${at} = ${level(`L${at + 1}`)}`).join(";");
  const [wide, narrow] = ["number", "Int"].map((leaf) => `L0;; ${levels}; type L40 = ${leaf}`);
  expect(findings(narrow, wide)).toEqual([]);
  expect(findings(wide, narrow).map(brief)).toEqual([`break ${Array(40).fill("a").join(".")}`]);
});

test("numbers that keep their rules are decided, beside a catch-all that leaves them multiples", () => {
  const cases = "{ t: Where<number, { multipleOf: 0.25 }>; a: 1 } | { t: Catch<number>; b: 1 } | { t: -1 }";
  const version = (more) => `{ of: ${cases}${more} }@unknownKeys: "strip"`;
  expect(findings(version(""), version(" | null"))).toEqual([]);
});

test("a field that has to be there beside a sibling's key is a break for data that has only that key", () => {
  const now = "{ id: Int; result: unknown } | { id: Int; error: { code: Int } }";
  expect(findings("{ id: Int; error: string }", now).map(({ severity }) => severity)).toContain("break");
  expect(findings(now, now)).toEqual([]);
  expect(findings(now, "{ id: Int; error: string }", "forward").map(({ severity }) => severity)).toContain("break");
});
