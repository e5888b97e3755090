const { embedRuntime } = require("../../scripts/embed-runtime.js");

module.exports = () => {
  // src/generate imports a module that is written from src/runtime.
  embedRuntime();
  // A test must run the compiler, and must leave nothing in node_modules. The cache's own tests turn it on.
  process.env.DERIVE_CONVERTER_CACHE = "0";
};
