module.exports = {
  roots: ["<rootDir>/__tests__", "<rootDir>/src"],
  testMatch: ["**/*.test.[jt]s"],
  modulePathIgnorePatterns: ["<rootDir>/__tests__/toolchains/"],
  globalSetup: "<rootDir>/__tests__/support/global-set-up.js",
};
