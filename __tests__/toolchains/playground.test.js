const { spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { gzipSync } = require("node:zlib");
const { expandText } = require("../../dist/hosts/expand-text");
const { FOLDER, IMPORT, ROOT, usePlayground } = require("./support/playground");
const { eventually } = require("./support/project");

const site = usePlayground();
const including = expect.stringContaining;
const READ = "The input is read as this value.";

/** What a build on the disk makes of a file. */
const built = (file) => expandText({ path: file, text: fs.readFileSync(file, "utf8") });

describe("results", () => {
  test("the first example shows its value, what is written back, its code with a size, and its schema", async () => {
    const tab = await site.open();
    await tab.shows("value", '"Kiwi"');
    expect(await tab.text("written")).toBe('"miniCoconut"');
    expect(JSON.parse(await tab.text("schema")).enum).toEqual(["Apple", "miniCoconut", "Watermelon"]);

    await tab.shows("size", including("gzipped"));
    const [gzipped, minified] = (await tab.text("size")).match(/\d+/g).map(Number);
    const withoutTypes = (await tab.text("code")).replace(/^type .*/m, "");
    expect(Math.abs(gzipped - gzipSync(withoutTypes).length)).toBeLessThan(10);
    expect(minified).toBeGreaterThan(gzipSync('"Apple""Kiwi""miniCoconut""Watermelon"').length);
    expect(minified).toBeLessThan(gzipped);
  });

  test.each([
    [
      "catch-all",
      "A catch-all",
      "value",
      'paidAt: new Date("2026-03-01T09:30:00.000Z")',
      'Unknown Payment "wallet" at [1].type',
    ],
    [
      "sdk",
      "An opened SDK type",
      "value",
      '{ type: "poll", options: ["Soup", "Salad"] }',
      'Unknown KnownBlock "poll" at blocks[1].type',
    ],
    ["external-tag", "ExternalTag", "value", '{ kind: "Write", value: "hello" }', ""],
    ["form", "A form with rules", "issues", "at least 16", ""],
  ])("the example %s runs, and has the code of a real build", async (name, title, pane, shown, log) => {
    const tab = await site.open();
    await tab.choose(title);
    await tab.shows(pane, including(shown));
    const file = path.join(FOLDER, "examples", name);
    expect(await tab.text("code")).toBe(built(`${file}.ts`).output.toString().trimStart());
    expect(await tab.text("log")).toBe(log);
    if (pane === "value") expect(JSON.parse(await tab.text("written"))).toEqual(require(`${file}.json`));
  });

  test("the compiler in the browser agrees with the one in Node on every fixture", async () => {
    const files = ["variants", "shapes", "calls", "errors"].flatMap((group) =>
      fs
        .readdirSync(path.join(ROOT, "fixtures", group))
        .map((name) => path.join(ROOT, "fixtures", group, name, "code.ts")),
    );
    const { page } = await site.open();
    const answers = await page.evaluate(
      async (sources) => {
        const worker = new Worker("compiler.js");
        const next = () => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
        const all = [await next()];
        for (const source of sources) {
          worker.postMessage({ text: source });
          all.push(await next());
        }
        return all.slice(1);
      },
      files.map((file) => fs.readFileSync(file, "utf8")),
    );

    const inBrowser = answers.map(
      ({ reply, failure }) => failure ?? reply.code ?? reply.errors.map(({ text }) => text.split(" ")[0]),
    );
    const inNode = files
      .map(built)
      .map(({ output, message }) => output?.toString().trimStart() ?? message.match(/^\[\S+/gm));
    expect(inBrowser).toEqual(inNode);
  });

  test("typing in either editor changes the results", async () => {
    const tab = await site.open();
    await tab.write({ input: '"Durian"' });
    await tab.shows("status", "The input is refused, with 1 issue.");
    expect([await tab.list("issues"), await tab.text("value"), await tab.text("written")]).toEqual([
      [including('"Durian"')],
      "",
      "",
    ]);

    await tab.write({ source: `${IMPORT} deriveConverter<"Apple" | Catch<string>>();` });
    await tab.shows("value", '"Durian"');
    expect(await tab.list("issues")).toEqual([]);
  });

  test("an error is underlined and listed, and no stale result stays beside it", async () => {
    const tab = await site.open();
    await tab.shows("status", READ);
    await tab.write({ source: `${IMPORT}\nderiveConverter<{ run: () => void }>();` });
    await tab.shows("status", "The source has 1 error.");
    expect((await tab.page.locator("#source .cm-lintRange-error").allTextContents()).join("")).toBe("() => void");
    expect(await tab.list("errors")).toEqual([expect.stringMatching(/^Line 2 \[unsupported-type\] .* Fix: /)]);
    for (const id of ["value", "written", "code", "size", "schema"]) expect(await tab.text(id)).toBe("");

    await tab.page.getByRole("button", { name: "Line 2" }).click();
    await tab.page.keyboard.insertText("string; other?: ");
    await tab.write({ input: '{ "run": "a" }' });
    await tab.shows("value", '{ run: "a" }');
    expect(await tab.page.locator(".cm-lintRange-error").count()).toBe(0);
  });

  test.each([
    ["a syntax error", "const = 1;", "1", "errors", "cannot be parsed"],
    [
      "a package that is not there",
      'import type { A } from "stripe"; deriveConverter<A>();',
      "1",
      "errors",
      "[unresolved-type]",
    ],
    ["an import of code", 'import { a } from "zod"; a(); deriveConverter<1>();', "1", "status", 'cannot load "zod"'],
    ["no call", "", "1", "status", "Call deriveConverter<T>()"],
    [
      "a call that is never reached",
      "export const later = () => deriveConverter<1>();",
      "1",
      "status",
      "without making this converter",
    ],
    [
      "a source that throws",
      'deriveConverter<1>(); throw new RangeError("no");',
      "1",
      "status",
      "The source threw RangeError: no",
    ],
    ["JSX", "deriveConverter<1>(); const a = <p />;", "1", "status", "cannot run some of this syntax"],
    [
      "a logged error",
      "try { deriveConverter<1>().parse(2) } catch (error) { console.log(error) }",
      "1",
      "log",
      "TypeError: Expected 1",
    ],
    ["an input that is no JSON", "deriveConverter<1>();", "{ a: 1 }", "status", "The input is not JSON"],
  ])("%s is explained", async (_, code, input, id, words) => {
    const tab = await site.open();
    await tab.write({ source: `${IMPORT}\n${code}`, input });
    await tab.shows(id, including(words));
  });

  test.each([
    [
      "built-ins",
      "deriveConverter<[Set<Int>, Map<string, URL>, Uint8Array, bigint]>();",
      '[[1], { "a": "https://a.test/" }, "AQI=", "7"]',
      '[ new Set([1]), new Map([["a", new URL("https://a.test/")]]), new Uint8Array([1, 2]), 7n ]',
    ],
    [
      "a long integer under json",
      "deriveConverter<[bigint]>({ json: true, bigints: 'number' });",
      "[9007199254740993]",
      "[9007199254740993n]",
    ],
    [
      "an enum, renaming and a default",
      `import type { Default } from "derive-converter/macro"; enum Size { Small = "s" }
      const { fromJs } = deriveConverter<{ shirtSize: Size; n: Default<Int, 2> }>({ keys: "snake_case" });`,
      '{ "shirt_size": "s" }',
      '{ shirtSize: "s", n: 2 }',
      '{ "shirt_size": "s", "n": 2 }',
    ],
    [
      "a class with a codec, after an await",
      `class Money { constructor(readonly cents: number) {} add() {} }
      const exports = await 1
      deriveConverter<Money>({ codecs: { Money: { fromJs: (n) => new Money(n as number), toJs: (m) => m.cents } } }).fromJs(1)`,
      "5",
      "Money { cents: 5 }",
    ],
    [
      "recursion",
      "type Tree = { kids: Tree[]; at?: Date }; export default deriveConverter<Tree>();",
      '{ "kids": [{ "kids": [] }] }',
      "{ kids: [{ kids: [] }] }",
    ],
  ])("a converter with %s is read and written", async (_, code, input, value, written = input) => {
    const tab = await site.open();
    await tab.write({ source: `${IMPORT}\n${code}`, input });
    await eventually(async () => expect((await tab.text("value")).replace(/\s+/g, " ")).toBe(value));
    expect((await tab.text("written")).replace(/\s/g, "")).toBe(written.replace(/\s/g, ""));
  });

  test("of several converters the last is tried, and another can be picked", async () => {
    const tab = await site.open();
    const source = `${IMPORT} import { deriveDict } from "derive-converter/macro";
      type Kind = As<"A", ["a", "A"]> | Catch<string>;
      const { keys } = deriveDict<"a">();
      const kind = deriveConverter<Kind>();
      deriveConverter<Kind[]>({ codecs: { Kind: kind }, onUnknown: ({ value }) => console.log("new", [value]) });`;
    await tab.write({ source, input: '["a", "b"]' });
    await tab.shows("value", '["A", "b"]');
    expect(await tab.text("log")).toBe('new ["b"]');

    await tab.page.getByLabel("Converter").selectOption("1: Kind");
    await tab.shows("status", including("refused"));
    await tab.write({ input: '"a"', source: `${source.replace("<Kind>", "<Kind | null>")} // edited` });
    await tab.shows("code", including("// edited"));
    await tab.shows("value", '"A"');
  });

  test("a value that is deeper than the stack is cut off", async () => {
    const tab = await site.open();
    await tab.write({ source: `${IMPORT} deriveConverter<unknown>();`, input: "[".repeat(6000) + "]".repeat(6000) });
    await tab.shows("value", including("…"));
    expect(await tab.text("written")).toContain("…");
  });

  test("a converter inside another's options is not the one that is tried, and gets no schema that a build lacks", async () => {
    const tab = await site.open();
    const source = (options) => `${IMPORT} type M = { c: Int };
      deriveConverter<{ m: M }>({ codecs: { M: deriveConverter<M>({ keys: "UPPERCASE", ${options} }) } });`;
    await tab.write({ source: source(""), input: '{ "m": { "C": 1 } }' });
    await tab.shows("value", "{ m: { c: 1 } }");
    expect(await tab.text("schema")).toContain("The codec for M has no JSON Schema");
    await tab.write({ source: source("jsonSchema: true") });
    await tab.shows("schema", including('"required": ["C"]'));
  });

  test("a converter that is not exported has a size too", async () => {
    const tab = await site.open();
    const minifiedSizeOf = async (start) => {
      await tab.write({ source: `${IMPORT} ${start} named = deriveConverter<{ at: Date }>(); // ${start}.` });
      await tab.shows("code", including(`// ${start}.`));
      await tab.shows("size", including("gzipped"));
      return Number(/([\d,]+) B if/.exec(await tab.text("size"))[1].replace(",", ""));
    };
    expect((await minifiedSizeOf("const")) / (await minifiedSizeOf("export const"))).toBeGreaterThan(0.8);
  });

  test("a strict schema stays strict", async () => {
    const tab = await site.open();
    await tab.write({ source: `${IMPORT} deriveConverter<{ a?: 1 }>({ jsonSchema: "strict" });` });
    await tab.shows("schema", including('"required": ["a"]'));
  });
});

describe("the page", () => {
  test("can be worked with the keyboard alone", async () => {
    const { page } = await site.open(site.linkTo({ source: `${IMPORT} deriveConverter<Int>();`, input: "1" }));
    await page.waitForSelector("#code:not(:empty)");
    const tabTo = async () => {
      await page.keyboard.press("Tab");
      return page.evaluate(() => document.activeElement.closest("[id]")?.id ?? document.activeElement.textContent);
    };
    expect([await tabTo(), await tabTo(), await tabTo(), await tabTo(), await tabTo()]).toEqual([
      "example",
      "share",
      "run",
      "source",
      "input",
    ]);
    await page.keyboard.type("4");
    for (let step = 0; step < 2; step++) await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Enter");
    await page.waitForSelector('#value:has-text("41")');
    const stops = [];
    while (stops.length < 5) stops.push(await tabTo());
    expect(stops).toEqual(["value", "written", "code", "schema", "Licences"]);
  });

  test.each([
    ["light", 1280],
    ["dark", 1280],
    ["light", 320],
    ["dark", 320],
  ])("in %s at a width of %d, fits the window and passes axe's rules", async (colorScheme, width) => {
    const long = "x".repeat(200);
    const link = site.linkTo({ source: `${IMPORT} deriveConverter<${long}>(); // ${long}`, input: `"${long}"` });
    const tab = await site.open(link, { colorScheme, viewport: { width, height: 800 } });
    await tab.page.evaluate(require("axe-core").source);
    const audit = () =>
      tab.page.evaluate(async () => ({
        overflow: document.documentElement.scrollWidth - window.innerWidth,
        broken: (await window.axe.run({ iframes: false })).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      }));
    await tab.shows("status", "The source has 1 error.");
    expect(await audit()).toEqual({ overflow: 0, broken: [] });
    await tab.choose("A catch-all");
    await tab.shows("status", READ);
    expect(await audit()).toEqual({ overflow: 0, broken: [] });

    const ground = await tab.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(Number(/\d+/.exec(ground)) < 128 ? "dark" : "light").toBe(colorScheme);
  });

  test.each([
    ["compiler.js", "status", "compiler.js could not be loaded"],
    ["size.js", "size", "could not be measured"],
  ])("says so where %s does not arrive, and tries again at the next edit", async (name, id, words) => {
    const tab = await site.open("about:blank");
    await tab.page.context().route(`**/${name}`, (route) => route.abort(), { times: 1 });
    await tab.page.goto(site.url);
    await tab.shows(id, including(words));
    await tab.write({ source: `${IMPORT} deriveConverter<string>();` });
    await tab.shows("size", including("gzipped"));
  });
});

describe("npm run playground", () => {
  test("prints its address, and serves the page there", async () => {
    const server = spawn("npm", ["run", "playground", "--ignore-scripts"], { cwd: ROOT, detached: true });
    try {
      let output = "";
      server.stdout.on("data", (chunk) => (output += chunk));
      const tab = await site.open(await eventually(() => /http:\/\/127\.0\.0\.1:\d+\//.exec(output)[0]));
      await tab.shows("value", '"Kiwi"');
    } finally {
      process.kill(-server.pid);
    }
  });

  test("names a port that it cannot have", () => {
    for (const [port, cause] of [
      ["many", '"many"'],
      [new URL(site.url).port, "in use"],
    ]) {
      const result = spawnSync(process.execPath, [path.join(FOLDER, "serve.js"), "--port", port], {
        encoding: "utf8",
        timeout: 20_000,
      });
      expect(result).toMatchObject({ status: 2, stderr: including(cause) });
    }
  });
});
