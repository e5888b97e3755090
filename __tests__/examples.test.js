// The examples run as a user runs them, on the built package.
const { spawnSync } = require("node:child_process");
const path = require("node:path");
const definitions = require("@octokit/webhooks-examples");
const { writeFiles } = require("./support/files");

function run(example, args = [], options = {}) {
  const script = path.join(__dirname, "../examples", example, "run.js");
  const env = { ...process.env, npm_lifecycle_event: "test", ...options.env };
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
    ...options,
    env,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

describe("webhooks", () => {
  const payloads = definitions.flatMap(({ examples }) => examples);
  const countOf = (action) => payloads.filter((payload) => payload.action === action).length;
  const opened = payloads.find(({ action, issue }) => action === "opened" && issue);
  const text = JSON.stringify({ ...opened, issue: { ...opened.issue, title: "Café ☕" } }, null, 2);
  const utf16 = (content) => Buffer.from(content, "utf16le");

  test("sorts the real payloads into cases, writes each back, and refuses a damaged one", () => {
    const { status, stdout } = run("webhooks");
    const counts = {
      Assigned: countOf("assigned"),
      Labeled: countOf("labeled"),
      Opened: countOf("opened"),
      Reviewed: countOf("submitted"),
      Starred: countOf("started"),
      "no action": countOf(undefined),
    };
    counts["Other (the catch-all)"] = Object.values(counts).reduce((rest, count) => rest - count, payloads.length);
    const printed = Array.from(stdout.matchAll(/^ +(\d+) {2}(.+)$/gm), ([, count, name]) => [name, Number(count)]);
    expect(Object.fromEntries(printed)).toEqual(counts);
    expect(stdout).toContain(`${payloads.length} of ${payloads.length} were written back unchanged.`);
    expect(stdout).toContain('Expected an integer at issue.number, received "one"');
    expect(stdout).toMatch(
      /refuses it:\n.* at sender.type, received "Agent"\n.*\n +onUnknown: .*"Agent" at sender.type\n.*written back unchanged/,
    );
    expect(status).toBe(0);
  });

  test("decodes a file in every encoding that its bytes show", () => {
    const files = {
      "plain.json": text,
      "with a BOM.json": `\ufeff${text}`,
      "crlf.json": text.replaceAll("\n", "\r\n"),
      "utf-16le.json": utf16(`\ufeff${text}`),
      "utf-16be.json": utf16(`\ufeff${text}`).swap16(),
      "bare-utf-16le.json": utf16(text),
      "bare-utf-16be.json": utf16(text).swap16(),
    };
    const names = Object.keys(files);
    const told = `${opened.sender.login} opened #${opened.issue.number} "Café ☕" (${opened.issue.html_url})`;
    expect(run("webhooks", names, { cwd: writeFiles(files) })).toEqual({
      status: 0,
      stdout: names.map((name) => `${name}: Opened\n  ${told}\n  It was written back unchanged.\n`).join(""),
      stderr: "",
    });
  });

  test("finds a file from where npm was started, and catches an action from the future", () => {
    const INIT_CWD = writeFiles({ "future.json": '{ "action": "teleported", "to": "Mars" }' });
    const { status, stdout } = run("webhooks", ["future.json"], { env: { npm_lifecycle_event: "start", INIT_CWD } });
    expect(stdout).toMatch(/Other \(the catch-all\)\n.*"teleported".*\n.*written back unchanged/);
    expect(status).toBe(0);
  });

  test("writes a 64-bit id back whole, and refuses one where it wants an Int", () => {
    const cwd = writeFiles({
      "id.json": '{ "action": "teleported", "id": 18446744073709551615 }',
      "number.json": text.replace(/"number": \d+/, '"number": 9007199254740993'),
    });
    const { stdout, stderr } = run("webhooks", ["id.json", "number.json"], { cwd });
    expect(stdout).toMatch(/^id.json: .*\n.*\n.*written back unchanged/);
    expect(stderr).toContain("Expected a safe integer at issue.number, received 9007199254740993");
  });

  test("names the cause for each file that it cannot decode", () => {
    const cwd = writeFiles({
      "folder/file": "",
      "empty.json": "\n",
      "comma.json": '{\n  "action": "opened",\n}',
      "latin-1.json": Buffer.from('{\n"action": "geöffnet"}', "latin1"),
      "utf-32.json": Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]),
      "list.json": "[]",
      "damaged.json": JSON.stringify({ ...opened, sender: { type: "User" } }),
    });
    const names = ["missing", "empty", "comma", "latin-1", "utf-32", "list", "damaged"].map((name) => `${name}.json`);
    const { status, stdout, stderr } = run("webhooks", ["folder", ...names], { cwd });
    expect(stderr.trimEnd().split("\n")).toEqual([
      "folder is a folder, not a JSON file.",
      "missing.json does not exist.",
      "empty.json is empty.",
      "comma.json is no webhook payload:",
      "  Expected a key in double quotes at line 3, column 1 of the JSON text, received another character",
      "latin-1.json is not valid UTF-8 in line 2. Save it as UTF-8.",
      "utf-32.json is UTF-32 or no text at all. Save it as UTF-8.",
      "list.json is no webhook payload:",
      "  Expected an object, received an array of length 0",
      "damaged.json is no webhook payload:",
      "  Expected a string at sender.login, received undefined",
    ]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  });
});

test("cats reads, changes and writes a dictionary, in the order of its keys' type", () => {
  const { status, stdout } = run("cats");
  expect(stdout.trimEnd().split("\n")).toEqual([
    "miffy is a Persian of 10",
    "boris is a Maine Coon of 5",
    "mordred is a British Shorthair of 16",
    expect.stringContaining('"Boris II":{"age":6,"breed":"Maine Coon"}'),
    "Not fed yet: miffy, mordred",
    'Refused: Expected an integer at ["Boris II"].age, received "5"',
    "Refused: Expected an object at mordred, received undefined",
  ]);
  expect(status).toBe(0);
});

test("api-client sends back the status and the field that it does not know", () => {
  const { status, stdout } = run("api-client");
  const [first, second, saved, refused] = stdout.split("\n");
  expect(first).toBe("P-1, sent Mon, 02 Mar 2026 09:30:00 GMT: delivered");
  expect(second).toBe("P-2, sent Wed, 04 Mar 2026 14:00:00 GMT: held_at_customs (new to this client)");
  expect(JSON.parse(saved.replace("The server received ", ""))).toEqual({
    tracking_id: "P-2",
    status: "held_at_customs",
    weight_grams: 1800,
    sent_at: "2026-03-04T14:00:00.000Z",
    deliver_after: "2026-03-09T08:00:00.000Z",
    duty_cents: 420,
  });
  expect(refused).toMatch(/time zone at items\[0\]\.sent_at/);
  expect(status).toBe(0);
});
