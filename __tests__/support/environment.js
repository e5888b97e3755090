// Jest loads each module anew for every test file, and to load Babel and warm it up takes longer than the tests of most
// files. So each worker loads Babel once, outside Jest's sandbox, and hosts.js compiles with that copy.
const babel = require("@babel/core");
const { TestEnvironment } = require("jest-environment-node");

module.exports = class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    this.global.sharedBabel = babel;
  }
};
