const derive = require("../../src/hosts/next").default;

const GLOB = "*.{ts,tsx,mts,cts}";
const OURS = expect.objectContaining({ condition: { content: /derive-converter\/macro/ } });

test.each([
  ["a rule", { loaders: ["own"] }, [{ loaders: ["own"] }]],
  ["a list of loaders", ["one", "two"], ["one", "two"]],
])("%s under the same glob stays, after ours", (_, own, kept) => {
  const given = Object.freeze({ basePath: "/a", turbopack: { root: "/", rules: { "*.svg": ["svg"], [GLOB]: own } } });
  const { basePath, turbopack } = derive(given);
  expect([basePath, turbopack.root]).toEqual(["/a", "/"]);
  expect(Object.entries(turbopack.rules)).toEqual([
    [GLOB, [OURS, ...kept]],
    ["*.svg", ["svg"]],
  ]);
});

test("a function gets Next's arguments, and a promise is awaited", async () => {
  const ofFunction = await derive((phase, { base }) => ({ basePath: base + phase }))("build", { base: "/" });
  const ofPromise = await derive(Promise.resolve({ basePath: "/build" }));
  for (const config of [ofFunction, ofPromise]) {
    expect(config).toMatchObject({ basePath: "/build", turbopack: { rules: { [GLOB]: [OURS] } } });
  }
});
