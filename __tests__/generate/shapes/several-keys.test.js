const { derive, errorsOf, expectIssuesAt, expectRead, expectRoundTrip, given } = require("../../support/converters");

const USER = '{ id: Key<Int, ["user_id", "uid", "id"]> }';

test("the first key that is there is read, and the first is written", () => {
  const converter = derive(USER);
  expectRoundTrip(converter, { user_id: 1 }, { id: 1 });
  for (const wire of [{ uid: 1 }, { id: 1 }]) expectRead(converter, wire, { id: 1 });
  expectIssuesAt(converter, { uid: "1" }, ["uid"]);
  expectIssuesAt(converter, {}, ["user_id"]);
});

describe("a later key beside it is undeclared", () => {
  test("and so kept, even where it is the field's name", () => {
    const { parse, toJs } = derive(USER);
    expectRoundTrip(derive(USER), { user_id: 1, uid: "old" }, { id: 1, uid: "old" });
    expect(toJs(parse({ uid: 1, id: "old" }))).toStrictEqual({ user_id: 1, id: "old" });
  });

  test("or stripped, or rejected", () => {
    expectRead(derive(USER, { unknownKeys: "strip" }), { user_id: 1, uid: 2 }, { id: 1 });
    expectIssuesAt(derive(USER, { unknownKeys: "reject" }), { user_id: 1, uid: 2 }, ["uid"]);
  });

  test("or an entry of the index signature", () => {
    const converter = derive('{ a: Key<bigint, ["x", "y"]>; [key: string]: bigint }');
    expectRoundTrip(converter, { x: "1", y: "2" }, { a: 1n, y: 2n });
    expectIssuesAt(converter, { x: "1", y: "two" }, ["y"]);
  });

  test("but is not written where it would be read as the field", () => {
    expect(derive('{ id?: Key<Int, ["a", "b"]> }').toJs({ b: "old" })).toStrictEqual({});
  });
});

test("a named catch-all finds its tag under each key", () => {
  const converter = derive(
    'Tag<"t", { t: Key<"a", ["t", "k"]>; n: Int } | Catch<string, { t: "Other"; raw: Key<string, "t"> }>>',
  );
  expectRead(converter, { k: "z" }, { t: "Other", raw: "z" });
  expectIssuesAt(converter, { k: "a" }, ["n"]);
});

test.each([
  ['{ id: Key<Int, ["id", "uid"]>; uid: Int }', "duplicate-wire-key"],
  ["{ id: Key<Int, []> }", "misplaced-marker"],
  ['{ id: Key<Int, ["a", 1]> }', "misplaced-marker"],
])("%s is a %s", (type, code) => expect(errorsOf(type)).toEqual([code]));

describe("a key that stands for a field", () => {
  const { derive } = given(`
    import type { RequireExactlyOne } from "type-fest";
    interface User { userId: Int; homeUrl: Key<string, "href">; save(): void }
    type DataKeys<T> = { [K in keyof T]: T[K] extends Function ? never : K }[keyof T];
    type Data<T> = { [K in DataKeys<T>]: T[K] };`);
  const snake = (type) => derive(type, { keys: "snake_case" });
  const user = { userId: 1, homeUrl: "/" };

  test.each(["Data<User>", "Partial<Data<User>>", "Data<Data<User>>", "{ [K in DataKeys<User>]: User[K] | null }"])(
    "has its Key and its casing in %s, and reads the former spelling",
    (type) => {
      expectRoundTrip(snake(type), { user_id: 1, href: "/" }, user);
      expectRead(snake(type), user, user);
    },
  );

  test.each(['Record<"userId", 1 | 2> & { userId: Int }', '{ userId: Int } & Record<"userId", 1 | 2>'])(
    "is one in %s",
    (type) => {
      expectRoundTrip(snake(type), { user_id: 1 }, { userId: 1 });
    },
  );

  test("is forbidden on the wire by an entry of never", () => {
    const converter = snake('RequireExactlyOne<Data<User>, "userId" | "homeUrl">');
    expectRoundTrip(converter, { href: "/" }, { homeUrl: "/" });
    expect(converter.decode({ user_id: 1, href: "/" }).ok).toBe(false);
  });

  test("is forbidden outside a union too, where keyof gave it", () => {
    const converter = snake('Pick<User, "userId"> & Partial<Record<Exclude<keyof User, "userId">, never>>');
    expectIssuesAt(converter, { user_id: 1, href: "/" }, ["href"]);
    expectRoundTrip(snake('Partial<Record<"homeUrl", never>>'), { home_url: 1 }, { home_url: 1 });
  });

  test.each(["Record<DataKeys<User>, true>", "{ [K in DataKeys<User>]: User[K] extends 0 ? false : true }"])(
    "is none in %s",
    (type) => {
      expectRoundTrip(snake(type), { userId: true, homeUrl: true }, { userId: true, homeUrl: true });
    },
  );
});
