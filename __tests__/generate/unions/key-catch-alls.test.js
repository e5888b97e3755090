const { expectIssuesAt, expectRoundTrip, expectUntouched, given, issuesOf } = require("../../support/converters");

const { derive } = given(`
  type Closed = { loadItem: { key: string } } | { store: Date };
  type Command = Closed | Record<Catch<string>, unknown>;`);

const EPOCH = "1970-01-01T00:00:00.000Z";

test("a record of caught keys takes no object with a sibling's key", () => {
  const command = derive("Command");
  expectUntouched(command, { erase: [] }, {}, { erase: 1, force: true });
  expectRoundTrip(command, { store: EPOCH, more: 1 }, { store: new Date(0), more: 1 });
  expectIssuesAt(command, { loadItem: { key: 1 } }, ["loadItem", "key"]);
  expectIssuesAt(command, { erase: [], store: 5 }, ["store"]);
});

test("it is no known case, and onUnknown hears of its keys alone", () => {
  const found = [];
  const command = derive("Command", { onUnknown: ({ message }) => found.push(message) });
  const values = [{ erase: [] }, { store: EPOCH, more: 1 }, { loadItem: { key: "a" } }].map(command.parse);
  expect(values.map(command.isKnown)).toEqual([false, true, true]);
  expect(found).toEqual(['Unknown key "erase" at erase']);
});

test.each(["keep", "strip", "reject"])(
  "under %s, a key that is a sibling's only in the program stays out of sight",
  (unknownKeys) => {
    const command = derive("Command", { keys: "snake_case", unknownKeys });
    const value = command.parse({ loadItem: { key: "a" } });
    expect(["loadItem" in value, command.isKnown(value)]).toEqual([false, false]);
    expect(command.toJs(value)).toStrictEqual({ loadItem: { key: "a" } });
    expectIssuesAt(command, { load_item: 1 }, ["load_item"]);
  },
);

test("a sibling explains its own key, even where the catch-all would get further", () => {
  const command = derive('{ mode: "on" } | { load: string } | Record<Catch<string>, { a: Int }>');
  expectIssuesAt(command, { load: {} }, ["load"]);
  expectIssuesAt(command, { mode: {} }, ["mode"]);
  expectIssuesAt(command, { erase: {} }, ["erase", "a"]);
});

test("a value with a sibling's key is written by that sibling, though the catch-all declares more of it", () => {
  const command = derive("Record<Catch<string>, Int> | { loadItem: Int }", { keys: "snake_case" });
  expect(command.toJs({ loadItem: 1, more: 2 })).toEqual({ load_item: 1, more: 2 });
});

test("it may share fields with its siblings", () => {
  const command = derive("{ id: Int } & Command");
  expectUntouched(command, { id: 1, erase: [] });
  expectIssuesAt(command, { id: 1, store: 5 }, ["store"]);
});

test("a plain dictionary still takes what its siblings refuse", () => {
  expectUntouched(derive("Closed | Record<string, unknown>"), { store: 5 });
});

test("without it, an unknown key is named with the known ones", () => {
  const [issue, ...others] = issuesOf(derive("{ id: Int; command: Closed }"), { id: 1, command: { erase: {} } });
  expect([issue.message, others]).toEqual(['Unknown key "erase" at command: expected "loadItem" | "store"', []]);
  expect(issuesOf(derive("{ id: Int } & Closed"), { id: 1, erase: {} })[0].message).toMatch(/^Unknown key "erase"/);
  for (const type of ["{ stop: true } | { move: Int }", "{ stop: Int; move?: never } | { move: Int; stop?: never }"])
    expect(issuesOf(derive(type), { erase: 1 })[0].message).toBe('Unknown key "erase": expected "stop" | "move"');
  expectIssuesAt(derive("Closed"), { erase: {}, store: 5 }, ["store"]);
});
