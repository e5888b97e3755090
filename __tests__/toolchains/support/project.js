const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { stripVTControlCharacters } = require("node:util");
const { writeFiles } = require("../../support/files");
const { copyPackage } = require("./copy-package");

const TOOLS = path.resolve(__dirname, "..");
const PATIENCE_MS = 30_000;
const SAVE_AGAIN_MS = 10_000;

// A tool that sees this run's variables would take itself to be under test. Where CI is set, Metro watches no file.
const INHERITED = Object.entries(process.env).filter(([name]) => !/^(NODE_ENV$|CI$|JEST_)/.test(name));
const ENV = { ...Object.fromEntries(INHERITED), DO_NOT_TRACK: "1", NEXT_TELEMETRY_DISABLED: "1" };

const running = [];

afterEach(async () => {
  for (const child of running.splice(0)) {
    if (child.exitCode !== null || child.signalCode !== null) continue;
    // The whole group, since a dev server has workers.
    process.kill(-child.pid, "SIGKILL");
    await once(child, "exit");
  }
});

/** A user's project outside the checkout. Its node_modules has the packed package, the named tools and nothing else. */
class Project {
  /** What `attempt`, `run` and `start` execute, and with which variables. */
  runtime = process.execPath;
  env = ENV;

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

  /** Runs the project with another program than this Node. */
  under(runtime, variables) {
    return Object.assign(this, { runtime, env: { ...this.env, ...variables } });
  }

  /** Copies packages in with all that they depend on, for a tool that follows no link out of the project. */
  install(...names) {
    for (const name of names) copyPackage(name, TOOLS, this.root);
    return this;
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

  /** Writes the files and waits for their `effect`. A watcher misses a save while it is starting up, so that is repeated. */
  async save(files, effect) {
    this.write(files);
    const again = setInterval(() => this.write(files), SAVE_AGAIN_MS);
    try {
      await effect();
    } finally {
      clearInterval(again);
    }
  }

  /** Runs the program to its end. */
  attempt(...args) {
    const { status, stdout, stderr } = spawnSync(this.runtime, args, {
      cwd: this.root,
      env: this.env,
      encoding: "utf8",
      timeout: 100_000,
    });
    return { ok: status === 0, stdout: stdout.trim(), output: stripVTControlCharacters(stdout + stderr) };
  }

  /** What the program prints. Throws where it fails. */
  run(...args) {
    const { ok, stdout, output } = this.attempt(...args);
    if (!ok) throw new Error(`${path.basename(this.runtime)} ${args.join(" ")} failed:\n${output}`);
    return stdout;
  }

  /** Starts the program until the test ends, and gives a function that returns its output so far. */
  start(...args) {
    const child = spawn(this.runtime, args, { cwd: this.root, env: this.env, detached: true });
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
