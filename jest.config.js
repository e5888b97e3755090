module.exports = {
  roots: ["<rootDir>/__tests__", "<rootDir>/src"],
  testMatch: ["**/*.test.[jt]s"],
  // `npm run test:long` runs these.
  testPathIgnorePatterns: ["/node_modules/", "\\.long\\.test\\.js$"],
  modulePathIgnorePatterns: ["<rootDir>/__tests__/toolchains/"],
  // Jest would leave one core idle, which on two is half of them.
  maxWorkers: "100%",
  // In Jest's sandbox each look-up of a global is a call into Node.
  sandboxInjectedGlobals: ["Array", "Boolean", "JSON", "Map", "Math", "Number", "Object", "Set", "String", "WeakMap"],
  testEnvironment: "<rootDir>/__tests__/support/environment.js",
  globalSetup: "<rootDir>/__tests__/support/global-set-up.js",
};
