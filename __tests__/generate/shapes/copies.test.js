const { derive, expectUntouched } = require("../../support/converters");

describe("a field that is inherited", () => {
  const user = derive(`{ name: string; note?: string; at: Date }`);

  test("is written from a class's getter", () => {
    class User {
      at = new Date(0);
      get name() {
        return "Ada";
      }
    }
    expect(user.toJs(new User())).toStrictEqual({ name: "Ada", at: "1970-01-01T00:00:00.000Z" });
  });

  test("is in the value that was read", () => {
    const wire = Object.assign(Object.create({ name: "Ada", note: "n", other: 1 }), { at: "1970-01-01" });
    expect(user.fromJs(wire)).toStrictEqual({ name: "Ada", note: "n", at: new Date(0) });
  });
});

describe("under strip", () => {
  const point = derive(`{ x: number; y: number; tags?: { name: string }[] }`, { unknownKeys: "strip" });

  test("a record with nothing to drop is not copied", () => {
    expectUntouched(point, { x: 1, y: 2 }, { tags: [{ name: "a" }], y: 2, x: 1 });
  });

  test("a key is dropped at any depth, and where a field is missing in its place", () => {
    const tagged = { x: 1, y: 2, tags: [{ name: "a", secret: 1 }] };
    expect(point.fromJs(tagged)).toStrictEqual({ x: 1, y: 2, tags: [{ name: "a" }] });
    expect(point.toJs({ x: 1, secret: 1 })).not.toHaveProperty("secret");
  });

  test("an instance is copied, so that its toJSON cannot add keys", () => {
    const instance = Object.assign(Object.create({ toJSON: () => ({ secret: 1 }) }), { x: 1, y: 2 });
    expect(JSON.stringify(point.toJs(instance))).toBe(`{"x":1,"y":2}`);
  });
});

test.each([
  [`(number | Date)[]`, [NaN]],
  [`{ a: number | Date }`, { a: NaN }],
  [`Record<string, number | Date>`, { a: NaN }],
])("NaN in %s is no change", (type, wire) => {
  expectUntouched(derive(type), wire);
});
