// What a released converter wrote, the same type reads, whole, in every later release.
const fs = require("node:fs");
const path = require("node:path");
const { evaluate } = require("./support/compile");
const { expectRead, expectRoundTrip, given } = require("./support/converters");

const RELEASED = path.join(__dirname, "../fixtures/released");

describe.each(fs.readdirSync(RELEASED))("what release %s wrote is read", (release) => {
  const read = (name) => fs.readFileSync(path.join(RELEASED, release, name), "utf8");
  const { cases } = evaluate(read("cases.ts"));

  test.each(Object.entries(JSON.parse(read("wire.json"))))("%s", (name, wire) => {
    const [converter, value] = cases[name];
    expectRead(converter, wire, value);
  });
});

// A build of 0.1.0 wrote and read each `stored`. To read it again with the same type would be unsound, so
// docs/upgrading.md gives a migration.
describe("the migration for stored data that is now refused or read differently", () => {
  const { derive } = given(`
    type Command = { loadItem: string } | { store: Date };
    type Pet = { "@type": "dog"; status: "ok" | "sick"; bornAt: Date } | { "@type": "cat"; status: "ok" | "napping" };
    type Failure = { error: string; code: Int };
    type Row = { a: Int };
    type Level = "low" | "high";
    type Opened = { head: { kind: "open" }; at: Date };`);
  const snake = { keys: "snake_case" };

  test.each([
    ["Command | Record<Catch<string>, unknown>", "Command | Record<string, unknown>", snake, { load_item: 5 }],
    ["Command | Record<Catch<string>, Int>", "Command | Record<string, Int>", snake, { load_item: 5 }],
    ["Open<Pet>", 'Open<Pet, "status">', snake, { "@type": "dog", status: "new", born_at: 1 }],
    ["Failure | { warnings?: string[] }", "Failure | { warnings?: string[] } | { error: string }", {}, { error: "x" }],
    ["Omit<Row, keyof Row>", "{}", { unknownKeys: "reject" }, { a: 1 }],
    ["Omit<Row, keyof Row>", "{}", { unknownKeys: "strip" }, "text"],
    [
      "Opened | { head: { kind: Catch<string> } }",
      "Opened | { head: { kind: string } }",
      {},
      { head: { kind: "open" } },
    ],
  ])("for %s is the type %s, which reads it whole and writes it back", (former, migrated, options, stored) => {
    expect(derive(former, options).fromJs(stored)).toBeUndefined();
    expectRoundTrip(derive(migrated, options), stored, stored);
  });

  test.each([
    [{ user_i_ds: [1], user_ids: "x" }, { userIDs: [1], user_ids: "x" }, undefined],
    [
      { user_i_ds: [1], user_ids: [2] },
      { userIDs: [1], user_ids: [2] },
      { userIDs: [2], user_i_ds: [1] },
    ],
    [{ user_ids: [2] }, { user_ids: [2] }, { userIDs: [2] }],
  ])("for an undeclared key in %j that is now a field's is a Key with the former spelling", (stored, value, now) => {
    expect(derive("{ userIDs?: Int[] }", snake).fromJs(stored)).toStrictEqual(now);
    expectRoundTrip(derive('{ userIDs?: Key<Int[], "user_i_ds"> }', snake), stored, value);
  });

  test("for a codec's value that a catch-all wrote is a codec that reads the plain value too", () => {
    const levels = ["low", "high"];
    const byIndex = { toJs: (level) => levels.indexOf(level), fromJs: (wire) => levels.find((_, at) => at === wire) };
    const migrated = { ...byIndex, fromJs: (wire) => (levels.includes(wire) ? wire : byIndex.fromJs(wire)) };
    const withCodec = (Level) => derive("Level | Catch<string>", { codecs: { Level } });

    expect(withCodec(byIndex).fromJs("high")).toBeUndefined();
    expectRead(withCodec(migrated), "high", "high");
    expectRoundTrip(withCodec(migrated), 1, "high");
    expectRoundTrip(withCodec(migrated), "new", "new");
  });
});
