module.exports = {
  roots: ["<rootDir>/__tests__", "<rootDir>/src"],
  testMatch: ["**/*.test.[jt]s"],
  modulePathIgnorePatterns: ["<rootDir>/__tests__/toolchains/"],
  // Jest would leave one core idle, which on two is half of them.
  maxWorkers: "100%",
  globalSetup: "<rootDir>/__tests__/support/global-set-up.js",
};
