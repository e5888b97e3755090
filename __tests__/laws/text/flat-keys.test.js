// Fuzzes the parser of flat keys.
const assert = require("node:assert/strict");
const fc = require("fast-check");
const { given } = require("../../support/converters");

const { derive } = given(`
  type Any = { a?: Any; b?: Any[]; "a.b"?: Int; c?: [Int, string?]; d?: Record<string, Any>; e?: unknown; constructor?: Int[] };
  type Either = { a?: Either; b?: Either[]; c?: Int } | { a: Either[]; d: Record<string, Either | Int> } | Int | string[];`);
const runs = { seed: 1, numRuns: 2000 };

const name = fc.constantFrom("a", "b", "c", "d", "e", "__proto__", "constructor", "prototype", "length");
const index = fc.constantFrom("0", "1", "01", "4294967295", "1e3", "-1", "");
const step = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(fc.oneof(name, index), fc.boolean())
      .map(([text, isDotted]) => (isDotted ? `.${text}` : `[${text}]`)),
  },
  { weight: 1, arbitrary: fc.constantFrom(".", "[", "]", "[[", "..", " ", "\n") },
);
const key = fc.tuple(name, fc.array(step, { maxLength: 4 })).map(([head, steps]) => head + steps.join(""));

/** Everything in a value that is no plain object or array. */
function leavesOf(value) {
  if (typeof value !== "object") return [value];
  assert([Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value)), "it holds no plain data");
  return Object.values(value).flatMap(leavesOf);
}

test.each(["Any", "{ a?: Either; b?: Either }", "Record<string, Record<string, unknown>>"])(
  "%s refuses any keys with issues, or reads them with no value lost and no prototype changed",
  (type) => {
    const [converter, plain] = [derive(type, { coerce: true }), derive(type)];
    const before = [Object, Array].map(({ prototype }) => Reflect.ownKeys(prototype));
    let accepted = 0;
    const property = fc.property(fc.array(key, { maxLength: 4 }), (keys) => {
      const entries = keys.map((one, at) => [one, `${100 + at}`]);
      const { ok, value, issues } = converter.decode(new URLSearchParams(entries));
      assert.equal(converter.fromJs(new URLSearchParams(entries)) !== undefined, ok);
      if (!ok)
        return assert(
          issues.every(({ path }) => path.length > 0),
          "no place is named",
        );
      accepted++;
      assert.deepEqual(
        leavesOf(value).map(String).sort(),
        entries.map(([, text]) => text),
      );
      assert(plain.decode(value).ok, "the value is not of the type");
    });
    fc.assert(property, runs);
    expect([Object, Array].map(({ prototype }) => Reflect.ownKeys(prototype))).toEqual(before);
    expect(accepted / runs.numRuns).toBeGreaterThan(0.2);
    expect(accepted / runs.numRuns).toBeLessThan(0.98);
  },
);

test("any tree of texts is read back from its flat keys, in any order and spelling", () => {
  const { tree, record } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 3 }, fc.string(), fc.array(tie("tree"), { minLength: 1, maxLength: 3 }), tie("record")),
    record: fc.array(fc.tuple(name, tie("tree")), { minLength: 1, maxLength: 3 }).map(Object.fromEntries),
  }));
  const converter = derive("{ e: unknown }", { coerce: true });
  const property = fc.property(fc.oneof(tree, record), fc.infiniteStream(fc.nat(1e9)), (value, random) => {
    const next = () => random.next().value;
    function flat(key, part) {
      if (typeof part === "string") return [[key, part]];
      let position = 0;
      return Object.entries(part).flatMap(([name, inner]) => {
        const step = Array.isArray(part) ? (position += 1 + next()) : name;
        return flat(next() % 2 ? `${key}.${step}` : `${key}[${step}]`, inner);
      });
    }
    const entries = flat("e", value)
      .map((entry) => [next(), entry])
      .sort(([one], [other]) => one - other);
    const form = new FormData();
    for (const [, entry] of entries) form.append(...entry);
    assert.deepEqual(converter.parse(form), { e: value });
  });
  fc.assert(property, { ...runs, numRuns: 500 });
});
