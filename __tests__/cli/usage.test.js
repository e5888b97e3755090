const { version } = require("../../package.json");
const { project } = require("./support");

const { run } = project({});

test.each([
  [["--version"], `${version}\n`],
  [["--help"], expect.stringMatching(/^Usage: derive-converter COMMAND[^]*\n {2}expand /)],
  [["check", "--help"], expect.stringMatching(/^Usage: derive-converter check[^]*--json/)],
  [["expand", "--help"], expect.stringMatching(/^Usage: derive-converter expand[^]*--watch/)],
])("%j prints to standard output", (args, stdout) => {
  expect(run(...args)).toMatchObject({ status: 0, stdout, stderr: "" });
});

test.each([
  [[], "A command is needed."],
  [["constructor"], 'There is no command "constructor".'],
  [["check"], "A file or a folder is needed."],
  [["check", ".", "--fix"], "Unknown option '--fix'"],
  [["expand"], "expand takes one file, and was given 0."],
  [["expand", "a.ts", "b.ts"], "expand takes one file, and was given 2."],
  [["expand", "a.ts", "--output", "b.ts"], "Unknown option '--output'"],
  [["expand", "a.ts", "--out"], "argument missing"],
  [["expand", "a.ts", "--check"], "--check needs --out."],
  [["expand", "a.ts", "--out", "b.ts", "--check", "--watch"], "--check and --watch cannot be used together."],
])("%j names its mistake, and shows the usage", (args, message) => {
  const { status, stdout, stderr } = run(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect(stderr).toContain("Usage: derive-converter");
});
