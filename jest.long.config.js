// The test files that take longest. They have their own command, so that `npm test` stays quick.
const quick = require("./jest.config.js");

module.exports = { ...quick, testMatch: ["**/*.long.test.js"], testPathIgnorePatterns: ["/node_modules/"] };
