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

test.each(["{ id: Int; result?: string }", "{ id: Int; result: unknown }", "{ id: Int }"])(
  "%s, which would fit any request, takes none",
  (response) => {
    const found = [];
    const type = `Open<{ id: Int; method: "a"; params: Int } | ${response}, "method">`;
    const rpc = derive(type, { onUnknown: ({ value }) => found.push(value) });
    const values = [
      { id: 1, result: "r" },
      { id: 1, method: "new" },
    ].map(rpc.parse);
    expect([values.map(rpc.isKnown), found]).toEqual([[true, false], ["new"]]);
    expectIssuesAt(rpc, { id: 1, method: "a" }, ["params"]);
  },
);

test("the same holds under the second tag, and a record with a key of its own still takes any tag", () => {
  const event = derive(
    'Open<{ t: "m"; text: string } | { t: "m"; sub: "edit"; text: string; was: string }, "t", "sub">',
  );
  expect(event.isKnown(event.parse({ t: "m", sub: "new", text: "a" }))).toBe(false);
  expectIssuesAt(event, { t: "m", sub: "edit", text: "a" }, ["was"]);
  expectUntouched(derive('Open<Rpc, "method">'), { id: 1, result: "r", method: null });
});

test("a record with a template for the tag stays a known case", () => {
  const update = derive('Open<{ type: "a" } | { type: `x-${string}`; n: Int }, "type">');
  expectUntouched(update, { type: "b" });
  expectIssuesAt(update, { type: "x-1" }, ["n"]);
});

test("a record under the name of a tag is opened as any other", () => {
  expectUntouched(derive('Open<{ t: "a" } | { t: "b"; s: { e: "p" | "q" } }, "t", "s">'), { t: "b", s: { e: "z" } });
});

test("an unknown second tag may stand without the first, where a known one may", () => {
  const type = 'Open<{ t: "m"; sub: "q" } | { t: Default<"m", "m">; sub: "p" } | { t: "j" }, "t", "sub">';
  expect(derive(type).parse({ sub: "z" })).toEqual({ t: "m", sub: "z" });
});

test("beside a catch-all of the union's own, a range of tags stays a known case", () => {
  const type =
    'Open<{ code: 200 } | { code: Where<Int, { minimum: 500 }>; why: string } | { code: Catch<Int> }, "code">';
  expectIssuesAt(derive(type), { code: 503 }, ["why"]);
});
