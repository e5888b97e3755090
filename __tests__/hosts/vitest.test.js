const { forVitest } = require("../../src/hosts/vitest");

test.each([
  ["4.1.0", { enabled: false, provider: "v8" }, undefined],
  ["4.1.0", { enabled: true, provider: "v8" }, "by comment"],
  ["3.2.4", { enabled: true, provider: "istanbul" }, "by comment"],
  ["3.2.4", { enabled: true, provider: "v8" }, "unmapped"],
])("Vitest %s with the coverage %j keeps generated code out: %s", (version, coverage, way) => {
  const hooks = forVitest();
  hooks.configureVitest({ vitest: { version, config: { coverage } } });
  expect(hooks.coverage()).toBe(way);
});
