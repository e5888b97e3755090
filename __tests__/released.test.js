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

// The last release wrote each of these values, because its catch-all held them. They are malformed known cases now.
describe("the type that docs/upgrading.md gives for stored data that is now refused", () => {
  const { derive } = given(`
    type Command = { loadItem: string } | { store: Date };
    type Pet = { "@type": "dog"; status: "ok" | "sick"; bornAt: Date } | { "@type": "cat"; status: "ok" | "napping" };`);

  test.each([
    ["Command | Record<Catch<string>, unknown>", "Command | Record<string, unknown>", { load_item: 5 }],
    ["Command | Record<Catch<string>, Int>", "Command | Record<string, Int>", { load_item: 5 }],
    ["Open<Pet>", 'Open<Pet, "status">', { "@type": "dog", status: "new", born_at: 1 }],
  ])("for %s is %s, which reads it whole and writes it back", (former, migrated, stored) => {
    const options = { keys: "snake_case" };
    expect(derive(former, options).fromJs(stored)).toBeUndefined();
    expectRoundTrip(derive(migrated, options), stored, stored);
  });
});
