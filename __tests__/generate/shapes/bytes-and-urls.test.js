const {
  derive,
  expectIssuesAt,
  expectRead,
  expectRefused,
  expectRoundTrip,
  expectUntouched,
  issuesOf,
} = require("../../support/converters");

const EPOCH = "1970-01-01T00:00:00.000Z";

describe("bytes", () => {
  const { fromJs, toJs } = derive("Uint8Array");

  test("of each length are written as Node writes base64, and read in either alphabet, padded or not", () => {
    for (const length of [0, 1, 2, 3, 4, 5, 256, 5999, 6000, 6001, 12002]) {
      const bytes = Uint8Array.from({ length }, (_, at) => 255 - at * 7);
      const [standard, urlSafe] = ["base64", "base64url"].map((encoding) => Buffer.from(bytes).toString(encoding));
      expect(toJs(bytes)).toBe(standard);
      for (const wire of [standard, urlSafe]) expect(Buffer.compare(fromJs(wire), bytes)).toBe(0);
    }
  });

  test("of a view are only those in it, and an instance is read as itself", () => {
    const view = new Uint8Array([0, 251, 255, 0]).subarray(1, 3);
    expect(toJs(view)).toBe("+/8=");
    expect(fromJs(view)).toBe(view);
  });

  test("are refused where a sign or the padding is wrong", () => {
    expectRefused(derive("Uint8Array"), "a", "a b!", "AQ=", "A===", "=AAA", "AQ==AQ==", "AQ\n", "é", "====", [1], 1);
    expect(issuesOf(derive("{ a: Buffer }"), { a: "!" })[0].message).toBe(
      'Expected a string of base64 at a, received "!"',
    );
  });

  test("are a Buffer or an ArrayBuffer where the type says so", () => {
    const converter = derive("[Buffer, ArrayBuffer]");
    const value = converter.parse(["aGk=", "aGk"]);
    expect([Buffer.isBuffer(value[0]), value[1] instanceof ArrayBuffer]).toEqual([true, true]);
    expect(converter.toJs(value)).toEqual(["aGk=", "aGk="]);
  });
});

test("a URL is its href, and must be absolute", () => {
  const converter = derive("(URL | { href: string })[]");
  const value = converter.parse(["HTTP://A.example", { href: "/a" }]);
  expect(value[0]).toBeInstanceOf(URL);
  expect(converter.toJs(value)).toEqual(["http://a.example/", { href: "/a" }]);
  expectIssuesAt(converter, ["/a", " https://a.example", "https://a.\nexample", ""], [0], [1], [2], [3]);
});

describe("a built-in yields to a primitive", () => {
  test("which reads what it takes, while each is written in its own form", () => {
    const converter = derive("(Date | URL | Uint8Array | bigint | string)[]");
    const wire = [EPOCH, "https://a.example/", "AQ==", "1", "text"];
    expect(converter.toJs([new Date(0), new URL(wire[1]), new Uint8Array([1]), 1n, "text"])).toEqual(wire);
    expectUntouched(converter, wire);
  });

  test("and reads the rest", () => {
    expectUntouched(derive("bigint | number"), 7, 1.5);
    expectRoundTrip(derive("bigint | number"), "9007199254740993", 9007199254740993n);
    expectRead(derive("Date | `${number}-01-01`"), "1970-01-02", new Date(86_400_000));
    expectUntouched(derive("Date | `${number}-01-01`"), "1970-01-01");
  });

  test("but not to a catch-all", () => {
    expectRoundTrip(derive('"never" | Catch<string> | Date'), EPOCH, new Date(0));
    expectUntouched(derive('"never" | Catch<string> | Date'), "soon");
  });
});
