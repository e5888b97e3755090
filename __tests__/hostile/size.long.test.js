const { capped } = require("./capped");

const TOO_MANY_HOLES = "Expected an array with at most a million holes, received an array of length 4294967295";

test("a million errors give the first hundred issues", () => {
  const answers = capped(`
    const items = new Array(1e6).fill(true);
    const entries = Object.fromEntries(items.slice(0, 1e5).map((item, index) => ["k" + index, item]));
    const last = ({ issues }) => [issues.length, issues.at(-1).path];
    answer(
      last(deriveConverter<string[]>().decode(items)),
      last(deriveConverter<Set<Date>>().decode(items)),
      last(deriveConverter<string[] | Int[]>().decode(items)),
      last(deriveConverter<string[][]>().decode(new Array(1e5).fill(items))),
      last(deriveConverter<Record<string, string>>().decode(entries)),
      last(deriveConverter<Map<string, string>>().decode(entries)),
      last(deriveConverter<{ a?: 1 }>({ unknownKeys: "reject" }).decode(entries)),
    );`);
  const paths = [[99], [99], [99], [0, 99], ["k99"], ["k99"], ["k99"]];
  expect(answers).toEqual(paths.map((path) => [100, path]));
});

test("the one error at the end of a million items is found", () => {
  const answers = capped(`
    const items = Array.from({ length: 1e6 }, (_, id) => ({ ID: id }));
    items.push({ ID: "last" });
    answer(verdict(deriveConverter<({ id: Key<Int, "ID"> } | { name: string })[]>(), items));`);
  expect(answers).toEqual(['Expected an integer at [1000000].ID, received "last"']);
});

test("a hundred thousand undeclared keys are carried both ways", () => {
  const answers = capped(`
    const wire = { ID: 1 };
    for (let index = 0; index < 1e5; index++) wire["k" + index] = index;
    const row = deriveConverter<{ id: Key<Int, "ID"> }>();
    answer(Object.keys(row.toJs(row.parse(wire))).length);`);
  expect(answers).toEqual([100001]);
});

test("a hole is undefined, and four thousand million of them are not gone through", () => {
  const answers = capped(`
    const vast = new Array(2 ** 32 - 1);
    answer(
      verdict(deriveConverter<Int[]>(), [1, , 3]),
      verdict(deriveConverter<(Date | undefined)[]>(), ["2026-01-01", , ,]),
      verdict(deriveConverter<Int[]>(), vast),
      verdict(deriveConverter<Map<[], 1>>(), vast),
      verdict(deriveConverter<unknown[]>(), vast),
      verdict(deriveConverter<[Date?, ...unknown[]]>(), Object.assign(new Array(2 ** 32 - 1), { 0: "2026-01-01" })),
      verdict(deriveConverter<(Int | undefined)[]>(), vast),
      verdict(deriveConverter<(Date | undefined)[]>(), vast),
      verdict(deriveConverter<Set<unknown>>(), vast),
      verdict(deriveConverter<Unboxed<{ kind: "Any"; value: unknown }>[]>(), vast),
    );`);
  expect(answers).toEqual([
    "Expected an integer at [1], received undefined",
    "accepted",
    "Expected an integer at [0], received undefined",
    "Expected an array of length 2 at [0], received undefined",
    "accepted",
    ...Array(5).fill(TOO_MANY_HOLES),
  ]);
});

test("a million holes are taken, and one more is not", () => {
  const answers = capped(`
    const items = deriveConverter<(Int | undefined)[]>();
    const holes = (count) => Object.assign(new Array(count + 1), { 0: 1 });
    answer(verdict(items, holes(1e6)), verdict(items, holes(1e6 + 1)), verdict(items, holes(2e6).fill(undefined)));`);
  expect(answers).toEqual(["accepted", expect.stringContaining("at most a million holes"), "accepted"]);
});

test("a huge string makes a short message, as a value, a tag and a key", () => {
  const answers = capped(`
    const huge = "\\n\\u2028".repeat(1e7);
    type Fruit = "Apple" | "Kiwi";
    answer(
      verdict(deriveConverter<Fruit>(), huge),
      verdict(deriveConverter<{ kind: "a" } | { kind: "b" }>(), { kind: huge }),
      verdict(deriveConverter<Record<string, Fruit>>(), { [huge]: huge }),
      verdict(deriveConverter<Map<Int, Fruit>>(), { [huge]: "Kiwi" }),
      verdict(deriveConverter<{ a?: 1 }>({ unknownKeys: "reject" }), { [huge]: 1 }),
    );`);
  const starts = [
    /^Unknown Fruit "/,
    /"a" \| "b"/,
    /^Unknown Fruit "/,
    /^Expected an integer at/,
    /^Unexpected key at/,
  ];
  expect(answers).toEqual(starts.map((start) => expect.stringMatching(start)));
});

test("no pattern backtracks", () => {
  const answers = capped(`
    type Many = \`\${string}a\${string}a\${string}a\${string}a\${string}b\${string}\`;
    type Numbers = \`\${number}\${number}\${number}\${bigint}x\`;
    const [letters, digits] = ["a", "1"].map((sign) => sign.repeat(5e6));
    const dates = [digits, "2026-01-01T00:00:00." + digits, "2026-01-01T00:00:00." + digits + "Z"];
    answer(
      verdict(deriveConverter<Many>(), letters),
      verdict(deriveConverter<Many>(), letters + "b"),
      verdict(deriveConverter<Numbers>(), digits + "!x"),
      ...dates.map((wire) => verdict(deriveConverter<Date>(), wire)),
    );`);
  const [unlike, noDate] = [/^Expected a string like/, /^Expected an ISO date/].map(expect.stringMatching);
  expect(answers).toEqual([unlike, "accepted", unlike, noDate, noDate, "accepted"]);
});

test("a bigint has at most 10000 digits, in and out", () => {
  const answers = capped(`
    const big = deriveConverter<bigint>();
    const nines = (count) => "9".repeat(count);
    answer(
      big.toJs(big.parse("-" + nines(1e4))) === "-" + nines(1e4),
      verdict(big, nines(1e4 + 1)),
      verdict(big, nines(5e7)),
      thrown(() => big.toJs(10n ** 10000n)),
      verdict(deriveConverter<string>(), 1n << 100000000n),
    );`);
  const limit = expect.stringContaining("10000 digits");
  expect(answers).toEqual([true, limit, limit, limit, "Expected a string, received a bigint"]);
});

test("a record of 3,000 keys is built, read and explained", () => {
  const answers = capped(`
    type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
    const { decode } = deriveConverter<Record<\`\${"a" | "b" | "c"}\${Digit}\${Digit}\${Digit}\`, bigint | string>>();
    const keys = Array.from({ length: 3000 }, (_, at) => "abc"[at % 3] + String(Math.floor(at / 3)).padStart(3, "0"));
    const table = Object.fromEntries(keys.map((key) => [key, ""]));
    answer(decode(table).ok, decode({ ...table, c999: null }).issues[0].path);`);
  expect(answers).toEqual([true, ["c999"]]);
});

test("formats, base64 and URLs take linear time on long near misses", () => {
  const formats = ["date", "time", "date-time", "duration", "email", "hostname", "ipv4", "ipv6", "uri", "uuid"];
  const types = [...formats.map((format) => `Where<string, { format: "${format}" }>`), "Uint8Array", "URL"];
  const answers = capped(`
    const texts = [["", "a"], ["P", "1"], ["a@", "a."], ["a://", "a@"], ["a://[", ":"], ["00:00:00.", "0"], ['"', "\\\\\\\\"]]
      .map(([start, piece]) => start + piece.repeat(2e6) + "[ ");
    answer([${types.map((type) => `deriveConverter<${type}>()`)}].filter(({ decode }) => texts.some((text) => decode(text).ok)).length);`);
  expect(answers).toEqual([0]);
});

test("uniqueItems takes any number of items, of any depth, and cycles", () => {
  const answers = capped(`
    const { decode } = deriveConverter<Where<unknown[], { uniqueItems: true }>>();
    const deep = () => nest(1e5, (inner) => [inner], []);
    const cycle: unknown[] = [];
    cycle.push(cycle);
    answer(...[Array.from({ length: 2e5 }, (_, id) => ({ id })), [deep(), deep()], [deep(), [deep()]], [cycle, cycle]].map((wire) => decode(wire).ok));`);
  expect(answers).toEqual([true, false, true, false]);
});
