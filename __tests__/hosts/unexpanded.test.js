const api = require("../../src");

test.each(["deriveConverter", "deriveDict"])("a call of %s that was not expanded says what to configure", (name) => {
  expect(api[name]).toThrow(
    new RegExp(`^${name}\\(\\) was called at run time[^]*babel-plugin-macros[^]*derive-converter/vite`),
  );
});

test("the package exports no other value", () => {
  expect(Object.keys(api).sort()).toEqual(["deriveConverter", "deriveDict"]);
});
