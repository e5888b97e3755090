"use strict";

// babel-plugin-macros looks for this file by its name, and ignores the package's `exports`.
// A program whose calls were not expanded loads it too, so the compiler is loaded only when Babel calls the macro.
const { deriveConverter, deriveDict } = require("./dist/index.js");

module.exports = (params) => require("./dist/hosts/macro.js")(params);
module.exports.isBabelMacro = true;
module.exports.options = {};
module.exports.deriveConverter = deriveConverter;
module.exports.deriveDict = deriveDict;
