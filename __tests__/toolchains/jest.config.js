module.exports = {
  testMatch: ["<rootDir>/*.test.js"],
  transform: {},
  globalSetup: "<rootDir>/support/install-package.js",
  testTimeout: 120_000,
};
