module.exports = {
  roots: ["<rootDir>/__tests__", "<rootDir>/src"],
  testMatch: ["**/*.test.[jt]s"],
  testPathIgnorePatterns: ["/node_modules/", "/__tests__/toolchains/"],
};
