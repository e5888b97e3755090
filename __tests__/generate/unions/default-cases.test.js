const { expectIssuesAt, expectRead, expectRoundTrip, given } = require("../../support/converters");

const { derive, errorsOf } = given(`
  type Web = { type: Default<As<"Web", ["web", "Web"]>, "Web">; url: string };
  type Source = Web | { type: "bucket"; region: string };`);

test("the case with a Default on its tag takes an input without one, and is written with it", () => {
  const source = derive("Source");
  expectRead(source, { url: "u" }, { type: "Web", url: "u" });
  expectRoundTrip(source, { type: "web", url: "u" }, { type: "Web", url: "u" });
  expectIssuesAt(source, { region: "eu" }, ["url"]);
  expectIssuesAt(source, { type: "ftp", url: "u" }, ["type"]);
  expectIssuesAt(source, { type: null, url: "u" }, ["type"]);
  expectRead(derive("Source", { nulls: "absent" }), { type: null, url: "u" }, { type: "Web", url: "u" });
});

test.each(["Open<Source>", "Source | { type: Catch<string> }"])("%s leaves a missing tag to it", (type) => {
  const source = derive(type);
  expectRead(source, { url: "u" }, { type: "Web", url: "u" });
  expectRoundTrip(source, { type: "ftp" }, { type: "ftp" });
  expectIssuesAt(source, {}, ["url"]);
});

test("a named catch-all leaves it a missing tag too", () => {
  const source = derive('Tag<"type", Source | Catch<string, { type: "Other" }>>');
  expectRead(source, { url: "u" }, { type: "Web", url: "u" });
  expect(source.toJs(source.parse({ type: "ftp" }))).toEqual({ type: "ftp" });
});

test.each([
  'Web | { type: Default<"bucket", "bucket">; region: string }',
  'Web | { type?: "bucket"; region: string }',
  'Tag<"type", Web | Catch<string, { type: Default<"Other", "Other"> }>>',
])("%s has no one case for a missing tag", (type) => expect(errorsOf(type)).toEqual(["bad-default"]));
