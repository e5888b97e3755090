// `node compile.js TOOL FILE...` prints the nanoseconds that each file took in this new process, and its peak memory.
import { createRequire } from "node:module";
import { loadBabel } from "../prepare/babel.js";

const tools = {
  babel: () => loadBabel({ expands: false }),
  ours: () => loadBabel({ expands: true }),
  checker: () => (file) => {
    const ts = createRequire(import.meta.url)("typescript");
    ts.createProgram([file], { strict: true, target: ts.ScriptTarget.ES2022, types: [] }).getTypeChecker();
  },
};

const [tool, ...files] = process.argv.slice(2);
const compile = tools[tool]();
const times = files.map((file) => {
  const start = process.hrtime.bigint();
  try {
    compile(file);
  } catch (error) {
    // Of such a file, the time to refuse it is wanted.
    if (!file.includes("refused") || !error.message.includes("[too-large]")) throw error;
  }
  return Number(process.hrtime.bigint() - start);
});
console.log(JSON.stringify({ times, peakBytes: process.resourceUsage().maxRSS * 1024 }));
