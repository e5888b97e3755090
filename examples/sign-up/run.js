require("../compile.js").compileAndRun(__dirname);
