const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { stripVTControlCharacters } = require("node:util");
const { writeFiles } = require("../../support/files");

const TOOLS = path.resolve(__dirname, "..");
const PATIENCE_MS = 30_000;

// A tool that sees this run's variables would take itself to be under test.
const ENV = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(NODE_ENV|JEST_)/.test(name)));

const running = [];

afterEach(async () => {
  for (const child of running.splice(0)) if (child.kill("SIGKILL")) await once(child, "exit");
});

/** A user's project outside the checkout. Its node_modules has the packed package, the named tools and nothing else. */
class Project {
  /** A tool is a name, or `[name, folder]` with a folder relative to this package. */
  constructor(tools, files) {
    this.root = writeFiles({ "package.json": '{ "type": "module" }', ...files });
    fs.cpSync(process.env.PACKED_NODE_MODULES, this.path("node_modules"), { recursive: true, verbatimSymlinks: true });
    for (const tool of tools) {
      const [name, folder] = typeof tool === "string" ? [tool, `node_modules/${tool}`] : tool;
      const link = this.path(`node_modules/${name}`);
      fs.mkdirSync(path.dirname(link), { recursive: true });
      fs.symlinkSync(fs.realpathSync(path.join(TOOLS, folder)), link, "junction");
    }
  }

  path(name) {
    return path.join(this.root, name);
  }

  read(name) {
    return fs.readFileSync(this.path(name), "utf8");
  }

  write(files) {
    writeFiles(files, this.root);
  }

  /** Runs Node to its end. */
  attempt(...args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: this.root,
      env: ENV,
      encoding: "utf8",
      timeout: 100_000,
    });
    return { ok: status === 0, stdout: stdout.trim(), output: stripVTControlCharacters(stdout + stderr) };
  }

  /** What Node prints. Throws where it fails. */
  run(...args) {
    const { ok, stdout, output } = this.attempt(...args);
    if (!ok) throw new Error(`node ${args.join(" ")} failed:\n${output}`);
    return stdout;
  }

  /** Starts Node until the test ends, and gives a function that returns its output so far. */
  start(...args) {
    const child = spawn(process.execPath, args, { cwd: this.root, env: ENV });
    running.push(child);
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
    return () => stripVTControlCharacters(output);
  }
}

/** Tries until `check` no longer throws, since a watcher acts in its own time. */
async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(200);
    }
  }
}

module.exports = { Project, eventually };
