const { errorsOf, resolve, shapeOf } = require("./support/resolve");

test.each([
  ["a class", "class M {} type T = (M | null)[]", "M", "Array<codec(M) | null>"],
  ["a built-in", "type At = Date; type T = { at?: At }", "Date", "{ at?: codec(Date) }"],
  ["a built-in that is no data", "type T = RegExp | 1", "RegExp", "codec(RegExp) | 1"],
  ["a keyword", "type T = bigint[]", "bigint", "Array<codec(bigint)>"],
  ["an alias, and not what it stands for", "type At = Date; type T = [At, Date]", "At", "[codec(At), date]"],
  ["an alias of string beside a literal", 'type Id = string; type T = Id | "me"', "Id", 'codec(Id) | "me"'],
  ["a union within a union", "type U = 1 | 2; type T = U | 3", "U", "codec(U) | 3"],
  ["a whole union only", "type U = 1 | 2; type T = [U, Exclude<U, 1>]", "U", "[codec(U), 2]"],
  [
    "a record, but not a narrower one",
    "interface M { a: number } type T = [M, M & { a: 1 }]",
    "M",
    "[codec(M), { a: 1 }]",
  ],
  ["a dotted name", "namespace N { export class M {} export type L = M[] } type T = N.L", "N.M", "Array<codec(N.M)>"],
  ["every instance of a generic", "interface B<X> { x: X } type T = [B<1>, B<2>]", "B", "[codec(B), codec(B)]"],
  ["a type parameter", "function f<X>() { type T = Partial<{ a: NonNullable<X> }>; }", "X", "{ a?: codec(X) }"],
  [
    "a type parameter that is only made readonly",
    "function f<X>() { type T = Readonly<X>[]; }",
    "X",
    "Array<codec(X)>",
  ],
  ["a type that needs inference", "const a = f(); type A = typeof a; type T = A[]", "A", "Array<codec(A)>"],
  ["what a conditional picks", "class M { m = 1 } type T = Extract<M | 1, { m: number }>", "M", "codec(M)"],
  ["what is only made readonly", "class M { add(): void {} } type T = Readonly<M>", "M", "codec(M)"],
])("a codec replaces %s", (_, source, codec, expected) => expect(shapeOf(source, { codecs: [codec] })).toBe(expected));

test("the members of a built-in namespace each have their own codec", () => {
  const codecs = ["Temporal.Instant", "Temporal.Duration"];
  expect(shapeOf("[Temporal.Duration, Temporal.Instant]", { codecs })).toBe(
    "[codec(Temporal.Duration), codec(Temporal.Instant)]",
  );
});

test("a codec replaces the declaration under whatever name it is met, and no namesake", () => {
  const files = {
    "a.ts": "export class Money {} export interface Cart { total: Money }",
    "b.ts": "export type Cash = 1; export type Other = Cash;",
  };
  const source = 'import { Money as Cash, Cart } from "./a"; import { Other } from "./b"; type T = [Cart, Other]';
  expect(shapeOf(source, { files, codecs: ["Cash"] })).toBe("[{ total: codec(Cash) }, 1]");
});

test.each([
  ["type X = string; type T = X", { extends: "string", takesAnyString: true }],
  ["type X = string & { __brand: 1 }; type T = X", { extends: "string", takesAnyString: false }],
  ["function f<X extends 1 | 2>() { type T = X; }", { extends: "number", takesAnyString: false }],
  ["type X = string | null; type T = X", { extends: undefined, takesAnyString: true }],
])("a codec knows what it replaces in %s", (source, facts) => {
  expect(resolve(source, { codecs: ["X"] }).shape).toMatchObject(facts);
});

test.each([
  ["names nothing", "Date", ["Dat"]],
  ["is never met", "string", ["Date"]],
  ["is dropped by an operator", 'Omit<{ at: Date; a: 1 }, "at">', ["Date"]],
  ["names what another does", "namespace N { export class A {} } import B = N.A; type T = B", ["B", "N.A"]],
])("a codec that %s is unused", (_, source, codecs) => {
  expect(errorsOf(source, { codecs }).map(([code]) => code)).toEqual(["unused-codec"]);
});

test.each([
  ["type K = string & { __b: 1 }; type T = { id: K; by: Record<K, 1> }", "T.by"],
  ["type K = string; type T = { [key: K]: 1 }", "T"],
  ['type K = "a" | "b"; type T = Partial<Record<K | "c", 1>>[]', "T[]"],
  ["enum K { A, B } type T = { [key in K]: 1 }", "T"],
])("a codec for the keys of an object is refused in %s", (source, way) => {
  expect(resolve(source, { codecs: ["K"] }).diagnostics).toMatchObject([
    { code: "unsupported-type", way, message: "The codec `K` cannot convert the keys of an object." },
  ]);
});

test("a codec is for the keys of a Map, and not for the fields that its type picks", () => {
  const source = 'type K = "a" | "b"; type T = [Map<K, 1>, Pick<{ a: 1; b: 2 }, K>]';
  expect(shapeOf(source, { codecs: ["K"] })).toBe("[Map<codec(K), 1>, { a: 1; b: 2 }]");
});

test("an operator cannot look into a type parameter, even with a codec", () => {
  const { diagnostics } = resolve("function f<X>() { type T = Partial<X>; }", { codecs: ["X"] });
  expect(diagnostics).toMatchObject([{ code: "unresolved-type", message: expect.stringContaining("computed from") }]);
});
