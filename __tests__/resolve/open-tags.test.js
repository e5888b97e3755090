const { expectIssuesAt, expectRoundTrip, expectUntouched, given } = require("../support/converters");

const { derive } = given(`
  type Frame = { op: 0; t: "READY"; d: { v: Int } } | { op: 0; t: "RESUMED" } | { op: 10; t: null; d: Int };
  type Rpc = { method: "a"; params: Int } | { method: "b" } | { id: Int; result: string };
  type Pet = { "@type": "dog"; status: "ok" | "sick"; bark: Int } | { "@type": "cat"; status: "ok" | "napping" };
  type Renamed = { op: Key<As<"Push", 0>, "o">; t: Key<As<"Ready", "READY">, "e">; n: Int } | { op: Key<As<"Beat", 1>, "o"> };`);

test("each value of the first tag that has a second one gets a catch-all", () => {
  const frame = derive('Open<Frame[], "op", "t">');
  expectUntouched(frame, [{ op: 0, t: "NEW", d: 1 }, { op: 99 }]);
  expectIssuesAt(frame, [{ op: 0, t: "READY", d: {} }], [0, "d", "v"]);
  expect(frame.fromJs([{ op: 10, t: "NEW", d: 1 }])).toBeUndefined();
  expect(derive('Open<Frame, "op">').fromJs({ op: 0, t: "NEW" })).toBeUndefined();
});

test("the added cases are spelled as their siblings are", () => {
  const renamed = derive('Open<Renamed, "op", "t">');
  expectRoundTrip(renamed, { o: 0, e: "NEW" }, { op: "Push", t: "NEW" });
  expectIssuesAt(renamed, { o: 0, e: "READY" }, ["n"]);
  expectIssuesAt(renamed, { o: 0, e: "Ready" }, ["n"]);
});

test("a named tag opens a union in which some members lack it", () => {
  const rpc = derive('Open<Rpc, "method">');
  expectUntouched(rpc, { method: "new" }, { id: 1, result: "r" });
  expectIssuesAt(rpc, { method: "a" }, ["params"]);
  expect(derive("Open<Rpc>").fromJs({ method: "new" })).toBeUndefined();
});

test("a named tag opens a lone record", () => {
  const lone = derive('Open<{ type: "select"; value: string }, "type">');
  expectUntouched(lone, { type: "toggle" });
  expectIssuesAt(lone, { type: "select" }, ["value"]);
});

test("a record with any string for the tag becomes the catch-all", () => {
  const update = derive('Open<{ type: "a"; n: Int } | { type: string; at: Date }, "type">');
  expectRoundTrip(update, { type: "b", at: "1970-01-01T00:00:00.000Z" }, { type: "b", at: new Date(0) });
  expectIssuesAt(update, { type: "a", at: "1970-01-01" }, ["n"]);
  expect(update.isKnown(update.parse({ type: "b", at: "1970-01-01" }))).toBe(false);
});

test("where the named field is not there, Open guesses", () => {
  expectUntouched(derive('Open<Pet, "method">'), { "@type": "fox" });
});

test("a field whose values overlap in part is not taken for the tag", () => {
  const pet = derive("Open<Pet>");
  expectUntouched(pet, { "@type": "fox" }, { "@type": "dog", status: "new", bark: 1 });
  expectIssuesAt(pet, { "@type": "dog", status: "new" }, ["bark"]);
});
