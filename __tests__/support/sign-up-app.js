const { spawn } = require("node:child_process");
const { once } = require("node:events");
const path = require("node:path");

const SCRIPT = path.resolve(__dirname, "../../examples/sign-up/run.js");

/** Starts the sign-up example on a free port, with no other variables than those given. */
async function startSignUpApp(variables = {}) {
  const child = spawn(process.execPath, [SCRIPT], { env: { PORT: "0", ...variables } });
  const closed = once(child, "close");
  let output = "";
  child.stderr.on("data", (chunk) => (output += chunk));
  const url = await new Promise((resolve, reject) => {
    child.stdout.on("data", (chunk) => {
      const printed = /^Listening on (\S+)\n/m.exec((output += chunk));
      if (printed) resolve(printed[1]);
    });
    closed.then(() => reject(new Error(`The example ended before it listened:\n${output}`)), reject);
  });
  async function stop() {
    child.kill();
    await closed;
  }
  return { url, stop };
}

module.exports = { SCRIPT, startSignUpApp };
