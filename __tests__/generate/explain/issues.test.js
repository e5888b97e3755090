const { expectIssuesAt, given, issuesOf } = require("../../support/converters");

const { derive } = given(`
  type Fruit = "Apple" | As<"Kiwi", "miniCoconut"> | "Watermelon";
  type Shape = { kind: "circle"; radius: number } | { kind: "box"; width: number; height: number };`);

const messagesOf = (type, wire, options) => issuesOf(derive(type, options), wire).map(({ message }) => message);

describe("an issue", () => {
  test("has a path, what was expected, what was received and a message", () => {
    const basket = ["Apple", "miniCoconut", "Durian"].map((fruit) => ({ fruit }));
    expect(issuesOf(derive("{ basket: { fruit: Fruit }[] }"), { basket })).toStrictEqual([
      {
        path: ["basket", 2, "fruit"],
        expected: '"Apple" | "miniCoconut" | "Watermelon"',
        received: '"Durian"',
        message: 'Unknown Fruit "Durian" at basket[2].fruit: expected "Apple" | "miniCoconut" | "Watermelon"',
      },
    ]);
  });

  test("writes its path as JavaScript would, by the wire's keys", () => {
    const type = `{ all: Key<Record<string, { age: Int }>, "cats"> }`;
    expect(messagesOf(type, { cats: { "Boris II": { age: "5" } } })).toEqual([
      'Expected an integer at cats["Boris II"].age, received "5"',
    ]);
  });

  test.each([
    ["string", 1.5, "Expected a string, received 1.5"],
    ["boolean", "true", 'Expected a boolean, received "true"'],
    ["Int | null", [1, 2], "Expected an integer or null, received an array of length 2"],
    ["string[]", { secret: 1 }, "Expected an array, received an object"],
    ["[Int, Int]", [1], "Expected an array of length 2, received an array of length 1"],
    ["{ a: string }", {}, "Expected a string at a, received undefined"],
    ["`#${string}`", "fff", 'Expected a string like `#${string}`, received "fff"'],
    ["Map<string, Int>", new Map(), "Expected an object, received a Map"],
    ["Set<Int>", new Set(), "Expected an array, received a Set"],
    ["string", new Date(0), "Expected a string, received a Date"],
    ["number", Symbol("s"), "Expected a number, received a symbol"],
    ["Fruit", null, 'Expected "Apple" | "miniCoconut" | "Watermelon", received null'],
    ["Fruit | null", "Fig", 'Unknown Fruit "Fig": expected "Apple" | "miniCoconut" | "Watermelon" or null'],
  ])("of %s says what is wrong", (type, wire, message) => {
    expect(messagesOf(type, wire)).toEqual([message]);
  });

  test("names a key that is rejected", () => {
    expect(messagesOf("{ a: { b: 1 } }", { a: { b: 1, c: 2 } }, { unknownKeys: "reject" })).toEqual([
      "Unexpected key at a.c",
    ]);
  });

  test("names the limit on holes", () => {
    expect(derive("(Int | undefined)[]").decode(Array(1_000_001)).issues[0].message).toContain("holes");
  });

  test("is one line under 300 characters, whatever the input", () => {
    const long = "line\nbreak\u2028".repeat(500);
    const members = Array.from({ length: 200 }, (_, index) => `"member-number-${index}"`).join(" | ");
    const [issue] = issuesOf(derive(`Record<string, Record<string, ${members}>>`), { [long]: { [long]: long } });
    expect(issue.message).toMatch(/^.{1,299}$/);
    expect(issue.path).toEqual([long, long]);
  });
});

describe("the issues of an input", () => {
  test("come in declared order, not the input's", () => {
    const wire = { c: 0, b: ["", 0, 0], a: 0 };
    expectIssuesAt(derive("{ a: string; b: string[]; c: string }"), wire, ["a"], ["b", 1], ["b", 2], ["c"]);
  });

  test("are the first 100", () => {
    const issues = issuesOf(derive("string[][]"), Array(30).fill(Array(7).fill(0)));
    expect(issues).toHaveLength(100);
    expect(issues[99].path).toEqual([14, 1]);
  });

  test("are not carried over to the next input", () => {
    const { decode } = derive("Int[]");
    const first = decode(["a"]);
    decode([1, "b"]);
    expect(first.issues.map(({ path }) => path)).toEqual([[0]]);
  });

  test("are on the TypeError that parse throws, whose message is the first one's", () => {
    expect(() => derive("Int[]").parse(["a", "b"])).toThrow(TypeError);
    expect(() => derive("Int[]").parse(["a", "b"])).toThrow('Expected an integer at [0], received "a"');
  });
});

describe("a union reports", () => {
  test("from the member that the tag chose", () => {
    expectIssuesAt(derive("Shape"), { kind: "box", radius: 1 }, ["width"], ["height"]);
  });

  test("the tags that it knows, for one that it does not", () => {
    expect(messagesOf("Shape", { kind: "star" })).toEqual([expect.stringMatching(/"star" at kind.*"circle" \| "box"/)]);
  });

  test("from the member that the kind of value chose", () => {
    expectIssuesAt(derive("string | Int[] | { a: Int }"), [1, "2"], [1]);
    expectIssuesAt(derive("string | Int[] | { a: Int }"), {}, ["a"]);
  });

  test("from the member that got deepest, of several", () => {
    const converter = derive("{ id: Int } | { user: { address: { zip: string } } } | { user: string }");
    expectIssuesAt(converter, { user: { address: { zip: 1 } } }, ["user", "address", "zip"]);
  });
});
