const { spawnSync } = require("node:child_process");
const { IMPORT, compile } = require("../support/compile");

const HEAP_MB = 384;

/** Far above what any case needs: it is there to end one that would take years. */
const TIMEOUT_MS = 120_000;

const HELPERS = `
function nest(depth, wrap, core) {
  let value = core;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}
function verdict(converter, wire) {
  const { ok, issues } = converter.decode(wire);
  if (ok !== (converter.fromJs(wire) !== undefined)) return "fromJs and decode differ";
  if (ok) return "accepted";
  const isTidy = issues.length <= 100 && issues.every(({ message }) => /^.{1,299}$/.test(message));
  return isTidy ? issues[0].message : "too many issues, or too long a message";
}
function thrown(action) {
  try {
    action();
  } catch (error) {
    return String(error);
  }
  return "nothing";
}`;

/**
 * Runs `source` in a process with a cap on memory and time, and gives what it passes to `answer`. It can use `nest`,
 * `verdict` ("accepted", or the first message) and `thrown`.
 */
function capped(source) {
  const input = compile(`${IMPORT}${HELPERS}\nconst answer = (...all) => console.log(JSON.stringify(all));${source}`);
  const flags = [`--max-old-space-size=${HEAP_MB}`, "--input-type=module"];
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, flags, { input, timeout: TIMEOUT_MS });
  if (status !== 0) throw new Error(`The process ended with ${signal ?? status}:\n${String(stderr).slice(0, 2000)}`);
  return JSON.parse(stdout);
}

module.exports = { capped };
