// Values whose types only inference gives. Each row has a title, a source, and the shape that `T` must come to.
const ZOD = 'import { z } from "zod";';
const DRIZZLE = 'import { bigint, integer, jsonb, pgTable, text, timestamp } from "drizzle-orm/pg-core";';
const FRUIT = 'type Fruit = "Apple" | As<"Kiwi", "mini">; interface Crate { id: Key<Int, "ID">; fruit?: Fruit }';
const SAME = "declare function same<V>(value: V): V;";
const TABLE = `${DRIZZLE} const users = pgTable("users", { id: integer().primaryKey(), name: text(), big: bigint({ mode: "bigint" }).notNull(),
  role: text({ enum: ["guest", "admin"] }).notNull().default("guest"), at: timestamp().notNull(), data: jsonb().$type<{ n: Int }>() });`;

const PACKAGES = [
  [
    "a Zod schema",
    `${ZOD} const S = z.object({ name: z.string(), role: z.enum(["guest", "admin"]), born: z.date().optional(), tags: z.array(z.number()).nullable() });
     type T = z.infer<typeof S>`,
    '{ name: string; role: "guest" | "admin"; tags: Array<number> | null; born?: date }',
  ],
  [
    "the two sides of a Zod transform, and a brand",
    `${ZOD} const S = z.string().transform((text) => text.length); const Id = z.string().brand<"Id">();
     type T = [z.input<typeof S>, z.output<typeof S>, z.infer<typeof Id>]`,
    "[string, number, branded string]",
  ],
  [
    "a Zod schema that holds itself",
    `${ZOD} const S = z.object({ name: z.string(), get children() { return z.array(S); } }); type T = z.infer<typeof S>`,
    "{ name: string; children: Array<^> }",
  ],
  [
    "a Drizzle row",
    `${TABLE} type T = Pick<typeof users.$inferSelect, "id" | "name" | "big" | "role" | "at" | "data">`,
    '{ id: number; name: string | null; big: bigint; role: "guest" | "admin"; at: date; data: { n: int } | null }',
  ],
  [
    "a Drizzle insert",
    `${TABLE} type T = Pick<typeof users.$inferInsert, "id" | "role">`,
    '{ id: number; role?: "guest" | "admin" }',
  ],
];

const LANGUAGE = [
  [
    "a function's result",
    "async function load(id: number) { return { id, seen: [new Date()].map((at) => ({ at })) }; } type T = Awaited<ReturnType<typeof load>>",
    "{ id: number; seen: Array<{ at: date }> }",
  ],
  [
    "each kind of type",
    `${SAME} const v = same([1n, -2, true, null, \`a\${Math.random()}\`, new Map([["a", new Set([1])]])] as const);
     const w = same(null! as [string, \`x\${number}\`?, ...Uppercase<string>[]]); const d = same({} as { [key: string]: unknown });
     type T = [typeof v, typeof w, typeof d]`,
    "[[bigint(1), -2, true, null, `a${number}`, Map<string, Set<number>>], [string, `x${number}`?, ...`${uppercase}`], { [string]: unknown }]",
  ],
  [
    "a value in a function, after text that is no ASCII",
    'function f() { "é😀"; const v = "a".trim(); type T = typeof v; }',
    "string",
  ],
  ["a curried function", "const f = () => () => [1]; type T = ReturnType<ReturnType<typeof f>>", "Array<number>"],
  [
    "a destructured name",
    'const { a = 1, ...rest } = { a: Math.abs(2), b: "x".trim() }; type T = [typeof a, typeof rest]',
    "[number, { b: string }]",
  ],
  [
    "a name that is taken from an array",
    'const [a] = [1, "b"]; declare const o: [1, 2]; const [, ...b] = o; type T = [typeof a, typeof b]',
    "[number, [2]]",
  ],
  [
    "a spread",
    `${SAME} const v = { ...same({ a: 1 }), b: "x" }; type T = [typeof v.a, typeof v.b]`,
    "[number, string]",
  ],
  ["a parameter's default", "function f(at = new Date(), n = 1) {} type T = Parameters<typeof f>", "[date?, number?]"],
  [
    "the fields of a class",
    'class A<V> { at = new Date(); id; all = new Array<V>(); constructor() { this.id = "a".trim(); } } type T = A<Int>',
    "{ at: date; id: string; all: Array<int> }",
  ],
  [
    "the base that a mixin makes",
    `const stamped = <B extends new (...args: any[]) => object>(base: B) => class extends base { at = 1 };
     class A { a = "" } class C extends stamped(A) { c = true } type T = Pick<C, "a" | "at" | "c">`,
    "{ a: string; at: number; c: true | false }",
  ],
  [
    "an enum",
    `${SAME} enum E { A = "a", B = "b" } const v = same({ e: E.A, b: E.B as const }); type T = typeof v`,
    '{ e: "a" | "b"; b: "b" }',
  ],
  [
    "markers, in types that have a name",
    `${FRUIT} const f = (crate: Crate, fruit: Fruit) => [crate, fruit] as const; type T = ReturnType<typeof f>`,
    '[{ id@ID: int; fruit?: "Apple" | As<"Kiwi", "mini"> }, "Apple" | As<"Kiwi", "mini">]',
  ],
  [
    "markers, in fields that are spread or copied",
    `${FRUIT} const f = (crate: Crate) => ({ ...crate }); const g = (crate: Crate) => ({ n: crate.id, f: crate.fruit });
     type T = [ReturnType<typeof f>, ReturnType<typeof g>]`,
    '[{ id@ID: int; fruit?: "Apple" | As<"Kiwi", "mini"> }, { n: int; f: "Apple" | As<"Kiwi", "mini"> | undefined }]',
  ],
  [
    "markers, in a union that the checker has flattened",
    `${FRUIT} type Shape = Tag<"kind", { kind: "dot" } | Catch<string, { kind: "other" }>>;
     const f = (fruit: Fruit | null, shapes: Shape[]) => [fruit ?? 1, shapes.at(0)] as const; type T = ReturnType<typeof f>`,
    '["Apple" | As<"Kiwi", "mini"> | 1, #kind { kind: "dot" } | #kind Catch<string, { kind: "other" }> | undefined]',
  ],
  ["a function that is given its type arguments", `${SAME} type T = ReturnType<typeof same<Date>>`, "date"],
  [
    "a catch-all",
    `${SAME} const v = same(null! as ("a" | Catch<string>)[]); type T = typeof v`,
    'Array<"a" | Catch<string>>',
  ],
  [
    "a brand, and `readonly`",
    `${SAME} declare const brand: unique symbol; const v = same({ a: 1 } as { readonly a: number; [brand]: true });
     type Same<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
     type T = [typeof v, Same<Pick<typeof v, "a">, { readonly a: number }>]`,
    "[{ a: number }, true]",
  ],
];

/** Each row has a title, a source, and words of the `unsupported-type` that it must give. */
const REFUSED = [
  ["a value that has an error", 'const v = "a".nope(); type T = typeof v', "Property 'nope' does not exist"],
  [
    "a value that rests on a missing module",
    'import { f } from "./gone"; const v = { a: f() }; type T = typeof v',
    "has an error",
  ],
  [
    "an error in a part that stands elsewhere",
    `${SAME} const part = { a: Math.abs("1") }; const v = same(part); type T = typeof v`,
    "not assignable",
  ],
  [
    "a class expression with private state",
    "const v = new (class Token { #secret = 1; a = 1 })(); type T = typeof v",
    "The class `Token`",
  ],
  [
    "a named catch-all in a union without a name",
    `${SAME} const v = same(null! as { kind: "dot" } | Catch<string, { kind: "other" }>); type T = typeof v`,
    "inference loses the first argument",
  ],
  ["a built-in", "const v = new WeakMap(); type T = typeof v", "`WeakMap`"],
];

module.exports = { LANGUAGE, PACKAGES, REFUSED };
