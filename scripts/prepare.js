// npm runs this for a clone and for an install from git, which must be built. The published package has it too, and is built already.
const { existsSync } = require("node:fs");
const { join } = require("node:path");

const setUp = join(__dirname, "set-up.js");
if (existsSync(setUp)) require(setUp);
