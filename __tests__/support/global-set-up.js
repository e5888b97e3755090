// src/generate imports a module that is written from src/runtime.
module.exports = require("../../scripts/embed-runtime.js").embedRuntime;
