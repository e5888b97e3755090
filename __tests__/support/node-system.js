// For tests that call a phase without going through src/expand, which would have done this.
const { useSystem } = require("../../src/system");
const { NODE_SYSTEM } = require("../../src/system/node");

useSystem(NODE_SYSTEM);
