// Fields that come from two types: by a mapped type that merges them, or by an intersection.
const { expectIssuesAt, expectRead, expectRoundTrip, expectUntouched, given } = require("../support/converters");

const { derive } = given(`
  type Merge<A, B> = { [K in keyof A | keyof B]: K extends keyof B ? B[K] : K extends keyof A ? A[K] : never };
  type Get<T, K, Otherwise = never> = K extends keyof T ? T[K] : Otherwise;
  type InAny<T, K> = T extends unknown ? Get<T, K> : never;
  type Last<All, K> = All extends [...infer Rest, infer T] ? (K extends keyof T ? T[K] : Last<Rest, K>) : never;
  type Nested<T, K> = Get<T, K> | Nested<T, K>[];
  interface A { userId: Int; homeUrl: Key<string, "href">; pageSize: Default<Int, 20>; both: Key<string, "of_a"> }
  interface B { displayName: string; both: Key<Int, "of_b"> }
  type Keys = keyof A | keyof B;
  type User = Merge<{ userId: Int }, {}>;
  type Tree = Merge<{ subTrees: Tree[] }, { nodeId: Int }>;
  type Lookup<K extends keyof B, Otherwise = never> = B[K] | Otherwise;
  type Money = { cents: Int };
  interface X { a: Key<Int, "x"> }
  interface Y { a: Key<Int, "y"> }
  interface Heir extends X, Y {}
  interface Override extends X, Y { a: Key<Int, "z"> }
  type Copy<T, Keys = keyof T> = { [K in Keys & string]: T[K & keyof T] };`);
const snake = (type, options) => derive(type, { keys: "snake_case", ...options });

describe("a mapped type that merges two types", () => {
  const value = { userId: 1, homeUrl: "/", pageSize: 20, both: 2, displayName: "d" };
  const wire = { user_id: 1, href: "/", page_size: 20, of_b: 2, display_name: "d" };

  test.each([
    "Merge<A, B>",
    "Readonly<Merge<A, B>>",
    "Merge<Merge<A, {}>, B>",
    "Merge<{}, Merge<A, B>>",
    "{ [K in Keys]: K extends keyof B ? B[K] : A[K & keyof A] }",
    "{ [K in Keys]: K extends keyof B ? B[K] : A[Extract<K, keyof A>] }",
    "{ [K in Keys]: K extends Exclude<keyof A, keyof B> ? A[K] : B[K & keyof B] }",
    "{ [K in Keys]: (K extends keyof B ? B[K] : never) | (K extends keyof A ? A[K] : never) }",
    "{ [K in Keys]: (K extends keyof B ? B : A)[K] }",
    "{ [K in Keys]: Get<B, K, Get<A, K>> }",
    "{ [K in Keys]: InAny<B | A, K> }",
    "{ [K in Keys]: Last<[A, B], K> }",
    "{ [K in Keys]: Nested<B, K> | Nested<A, K> }",
  ])("gives each key the casing, Key and Default of its field in %s", (type) => {
    const converter = snake(type);
    expectRoundTrip(converter, wire, value);
    expectRead(converter, { user_id: 1, href: "/", of_b: 2, display_name: "d" }, value);
  });

  test("reads what each earlier release wrote", () => {
    expectRead(snake("Merge<A, B>"), { userId: 1, homeUrl: "/", pageSize: 20, of_b: 2, display_name: "d" }, value);
    const plural = derive("Merge<{ userIDs: Int }, {}>", { keys: "kebab-case", literals: "snake_case" });
    expectRoundTrip(plural, { "user-ids": 1 }, { userIDs: 1 });
    for (const key of ["user_ids", "user_i_ds"]) expectRead(plural, { [key]: 1 }, { userIDs: 1 });
  });

  test("reads the Key of the other type, where the previous release wrote that", () => {
    const converter = derive('{ [K in "both"]: K extends "other" ? A[K] : B[K] }');
    expectRoundTrip(converter, { of_b: 1 }, { both: 1 });
    expectRead(converter, { of_a: 1 }, { both: 1 });
  });

  test("may be recursive, and loses its defaults in a Partial", () => {
    const leaf = [
      { sub_trees: [], node_id: 2 },
      { subTrees: [], nodeId: 2 },
    ];
    expectRoundTrip(snake("Tree"), { sub_trees: [leaf[0]], node_id: 1 }, { subTrees: [leaf[1]], nodeId: 1 });
    expectRoundTrip(snake("Partial<Merge<A, B>>"), { user_id: 1 }, { userId: 1 });
  });

  test.each([
    ['Where<As<"a", "long"> | "b", { minLength: 2 }>, "a"', "a"],
    ["Where<Int, { minimum: 1 }> | null, 1", 1],
    ["bigint, 1n", 1n],
    ["string[], []", []],
    ['{ b: [Int, `#${string}`] }, { b: [1, "#"] }', { b: [1, "#"] }],
  ])("keeps Default<%s>", (args, a) => {
    expectRead(derive(`Merge<{ a: Default<${args}> }, {}>`), {}, { a });
  });

  test("is respelled beside a member that forbids its field, and beside a codec where it has a tag", () => {
    const either = snake('(User & { note?: never }) | ({ note: string } & Partial<Record<"userId", never>>)');
    expectRoundTrip(either, { user_id: 1 }, { userId: 1 });
    expect(either.decode({ note: "a", user_id: 1 }).ok).toBe(false);
    const Money = { toJs: ({ cents }) => cents, fromJs: (cents) => ({ cents }) };
    const tagged = snake('(User & { t: "a" }) | Money', { codecs: { Money } });
    expectRoundTrip(tagged, { t: "a", user_id: 1 }, { t: "a", userId: 1 });
  });

  test("has the new keys in its JSON Schema", () => {
    const { properties } = snake("Merge<A, B>", { jsonSchema: true }).jsonSchema();
    expect(Object.keys(properties)).toEqual(expect.arrayContaining(Object.keys(wire)));
    expect(properties.page_size.default).toBe(20);
  });

  test.each([
    'Merge<Record<"displayName", string>, {}>',
    'Merge<{}, Record<"displayName", string>>',
    '{ [K in "displayName"]: Lookup<K> }',
    '{ [K in "displayName"]: Lookup<K, null> }',
    '{ [K in "displayName"]: B["displayName"] }',
    '{ [K in "displayName"]: Get<B, K> extends string ? string : never }',
  ])("leaves the keys of a dictionary alone in %s", (type) => {
    expectUntouched(snake(type), { displayName: "d" });
  });

  test.each([
    'Merge<{ eventType: "a"; userId: Int }, {}> | Merge<{ eventType: "b"; userId: string }, {}>',
    'Merge<{ eventType: "a"; userId: Int }, {}> | { eventType: "b"; userId: Int } | { eventType: Catch<string> }',
    'Open<Merge<{ eventType: "a"; userId: Int }, {}> | Merge<{ eventType: "b" }, {}>>',
    'Tag<"eventType", Merge<{ eventType: "a"; userId: Int }, {}> | Catch<string, { eventType: "Other" }>>',
    'Merge<{ eventType: "a"; userId: Int }, {}> | { userId: Int; note: string } | null',
  ])("is respelled as a member of %s", (type) => {
    const event = { eventType: "a", userId: 1 };
    expectRoundTrip(snake(type), { event_type: "a", user_id: 1 }, event);
    expectRead(snake(type), event, event);
    expectIssuesAt(snake(type), { event_type: "a", user_id: "1" }, ["user_id"]);
  });

  test.each([
    ["Merge<{ userId: Int }, { userID: Int }>", { userId: 1, user_id: 2 }, { userId: 1, userID: 2 }],
    ["Merge<{ userId: Int; user_id: Int }, {}>", { userId: 1, user_id: 2 }],
    ["User & Record<string, Int>", { userId: 1, user_id: 2 }],
    ["(User | { user_id: Int })[]", [{ userId: 1 }, { user_id: 2 }]],
    ["(User | Record<string, Int>)[]", [{ userId: 1 }, { user_id: 2 }]],
    [
      "Merge<{ userId: Int; at: string }, {}> | { userId: Int; at: Date }",
      { user_id: 1, at: "1970-01-01T00:00:00.000Z" },
      { userId: 1, at: new Date(0) },
    ],
    ['Merge<{ userId: Int; kind: "x" }, {}> | { userId: Int; kind: string; at: Date }', { userId: 1, kind: "x" }],
    [
      '(Merge<{ idList: Key<Int, "id_ids"> }, {}> & { t: "a" }) | { t: "b"; idIDs: Int }',
      { t: "b", id_ids: 1 },
      { t: "b", idIDs: 1 },
    ],
    ['User | Record<"userId", Int>', { userId: 1 }],
    ["({ p: User[] } | { p: { user_id: Int }[] })[]", [{ p: [{ userId: 1 }] }, { p: [{ user_id: 2 }] }]],
    [
      'Tag<"tT", Merge<{ tT: "a" }, {}> | { tT: Key<"b", "tT"> } | Catch<string, { tT: "Other" }>>[]',
      [{ tT: "a" }, { tT: "b" }],
    ],
  ])("keeps the former key where the new one could mean something else, as in %s", (type, stored, read = stored) => {
    expectRoundTrip(snake(type), stored, read);
  });

  test.each([
    ["Merge<{ a: Default<Int, 1> }, {}> | { b?: Int }", {}, {}],
    ['Merge<{ t: Default<"a", "a">; x: Int }, {}> | { t: "b"; y: Int }', { t: "a", x: 1 }, { t: "a", x: 1 }],
    ['Tag<"t", Merge<{ t: Default<"a", "a"> }, {}>>', { t: "a" }, { t: "a" }],
    ["Merge<{ a: Default<Int | null, 1.5> }, {}>", { a: 1 }, { a: 1 }],
    ["Merge<{ a: Default<{ b: Where<Int, { minimum: 1 }>[] }, { b: [0] }> }, {}>", { a: { b: [] } }, { a: { b: [] } }],
    ['Unboxed<Merge<{ n: Default<Int, 1> }, { kind: "N" }>>', 2, { n: 2, kind: "N" }],
  ])("goes without a default that would change or break %s", (type, stored, read) => {
    expectRoundTrip(derive(type), stored, read);
  });
});

describe("a field with a Key on both sides of an intersection", () => {
  test.each([
    "X & Y",
    'X & { a: Int } & { a: Key<Int, ["z", "y"]> }',
    '{ a: Key<Int, "x"> & Key<Int, "y"> }',
    "Partial<X & Y>",
    "Merge<X & Y, {}>",
    "Copy<X> & Copy<Y>",
    "X & Copy<Y>",
    "Heir",
    "(X & Y) | { b: Int } | null",
    "(X & Y) | X",
  ])("is written under the left key and read under both in %s", (type) => {
    expectRoundTrip(derive(type), { x: 1 }, { a: 1 });
    expectRead(derive(type), { y: 1 }, { a: 1 });
  });

  test("prefers the left key, and has the left default", () => {
    expectRoundTrip(derive("X & Y"), { x: 1, y: 2 }, { a: 1, y: 2 });
    expectRead(derive("{ a: Default<Int, 1> } & { a: Default<Int, 2> }"), {}, { a: 1 });
  });

  test("is read under both in a case that has a tag, whatever keys the others have", () => {
    expectRead(derive('(X & Y & { t: "a" }) | { t: "b"; y: Int }'), { t: "a", y: 1 }, { t: "a", a: 1 });
  });

  test.each(["Override", '{ [K in keyof (X & Y)]: Key<(X & Y)[K], "z"> }'])("has neither key in %s", (type) => {
    for (const key of ["x", "y"]) expectIssuesAt(derive(type), { [key]: 1 }, ["z"]);
  });

  test.each([
    ["X & Y & { y: Int }", { x: 1, y: 2 }, { a: 1, y: 2 }],
    ["Partial<X & Y> & Record<string, Int>", { y: 2 }, { y: 2 }],
    ["(X & Y) | { y: Int }", { y: 2 }, { y: 2 }],
    ["(X & Y) | Record<string, Int>", { y: 2 }, { y: 2 }],
    ["(X & Y) | Map<string, Int>", { y: 2 }, new Map([["y", 2]])],
    ["[X & Y] | { y: Int }[]", [{ y: 2 }], [{ y: 2 }]],
    ['(X & Y) | Unboxed<{ kind: "Y"; value: { y: Int } }>', { y: 2 }, { kind: "Y", value: { y: 2 } }],
  ])("leaves the right key to what wrote it in %s", (type, stored, read) => {
    expectRoundTrip(derive(type), stored, read);
  });

  test("leaves the right key to a codec beside it", () => {
    const Money = { toJs: ({ cents }) => ({ y: cents }), fromJs: ({ y }) => ({ cents: y }) };
    expectRoundTrip(derive("(X & Y) | Money", { codecs: { Money } }), { y: 2 }, { cents: 2 });
  });
});
