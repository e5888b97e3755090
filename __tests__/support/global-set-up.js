// src/generate imports a module that is written from src/generate/runtime.
module.exports = require("../../scripts/embed-runtime.js").embedRuntime;
