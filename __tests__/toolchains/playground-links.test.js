// Links, and the sandbox in which their code runs.
const { IMPORT, usePlayground } = require("./support/playground");
const { eventually } = require("./support/project");

const site = usePlayground();
const including = expect.stringContaining;
const NOT_RUN = "The code of this link has not been run.";

const LINKED = { source: `${IMPORT}\nconsole.log("ran"); deriveConverter<string>(); // Größe 🥝`, input: '"é"' };

describe("a link", () => {
  test("holds the source and the input, and is copied by its button", async () => {
    const tab = await site.open(site.url, { permissions: ["clipboard-read", "clipboard-write"] });
    await tab.write(LINKED);
    await tab.page.getByRole("button", { name: "Copy link" }).click();
    await tab.shows("notice", "The link is copied.");

    const other = await site.open(await tab.page.evaluate(() => navigator.clipboard.readText()));
    await other.shows("status", NOT_RUN);
    expect({ source: await other.written("source"), input: await other.written("input") }).toEqual(LINKED);
  });

  test("is compiled at once, and runs only after a click, whatever is typed before that", async () => {
    const tab = await site.open(site.linkTo(LINKED));
    await tab.shows("status", NOT_RUN);
    await tab.write({ input: '"new"', source: `${LINKED.source} edited` });
    await tab.shows("code", including("edited"));
    await tab.shows("size", including("gzipped"));
    expect([await tab.text("status"), tab.page.frames().length]).toEqual([NOT_RUN, 1]);

    await tab.page.getByRole("button", { name: "Run it" }).click();
    await tab.shows("value", '"new"');
    expect([await tab.text("log"), await tab.page.isVisible("#consent")]).toEqual(["ran", false]);
  });

  test("needs its own click in a tab that has run other code", async () => {
    const tab = await site.open();
    await tab.shows("value", '"Kiwi"');
    await tab.page.goto(site.linkTo(LINKED));
    await tab.shows("status", NOT_RUN);
    expect([await tab.text("value"), await tab.text("log")]).toEqual(["", ""]);
  });

  test("cannot be brought back by an undo once an example has taken its place", async () => {
    const tab = await site.open(site.linkTo(LINKED));
    await tab.shows("status", NOT_RUN);
    await tab.choose("The three fruits");
    await tab.shows("value", '"Kiwi"');
    await tab.editor("source").press("ControlOrMeta+z");
    expect(await tab.written("source")).toContain("type Fruit");
  });

  test("is not run where an example is chosen while it is being compiled", async () => {
    const tab = await site.open("about:blank");
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await tab.page.context().route("**/compiler.js", (route) => held.then(() => route.continue()));
    await tab.page.goto(site.linkTo(LINKED), { waitUntil: "domcontentloaded" });
    await tab.shows("status", "Compiling…");
    await tab.page.evaluate(() => {
      window.seen = "";
      new MutationObserver(() => (window.seen += document.getElementById("code").textContent)).observe(
        document.getElementById("code"),
        { childList: true },
      );
    });
    await tab.choose("The three fruits");
    release();
    await tab.shows("value", '"Kiwi"');
    expect(await tab.page.evaluate(() => window.seen)).toEqual(expect.not.stringContaining('"ran"'));
  });

  test("keeps what was typed through a reload, and through Back after an example", async () => {
    const tab = await site.open();
    await tab.write(LINKED);
    await tab.shows("value", '"é"');
    await tab.page.waitForURL(/#/);
    await tab.page.reload();
    await tab.shows("status", NOT_RUN);
    expect(await tab.written("source")).toBe(LINKED.source);

    await tab.write({ input: '"just typed"' });
    await tab.choose("ExternalTag");
    await tab.shows("value", including("Move"));
    await tab.page.goBack();
    await tab.shows("status", NOT_RUN);
    expect(await tab.written("input")).toBe('"just typed"');
  });

  test("is not what an untouched example becomes after a reload or Back", async () => {
    const tab = await site.open(`${site.url}?from=here`);
    await tab.choose("ExternalTag");
    await tab.shows("value", including("Move"));
    await tab.page.reload();
    await tab.shows("value", including("Move"));
    expect(tab.page.url()).toBe(`${site.url}?from=here`);
    await tab.page.goBack();
    await tab.shows("value", '"Kiwi"');
  });

  test("is not made of texts that are too long to be read back", async () => {
    const tab = await site.open();
    await tab.write({ input: JSON.stringify("é".repeat(500_000)) });
    await tab.shows("notice", including("too long for a link"));
    expect(tab.page.url()).toBe(site.url);
  });

  test.each([
    ["is cut short", () => site.linkTo(LINKED).slice(0, -3)],
    ["is no link of ours", () => `${site.url}#%%%`],
    ["holds other data", () => site.linkTo({ source: ["a"], input: 1 })],
    ["unpacks to megabytes", () => site.linkTo({ source: " ".repeat(5_000_000), input: "" })],
  ])("that %s is refused with a message", async (_, link) => {
    const tab = await site.open(link());
    await tab.shows("notice", including("This link is damaged"));
    await tab.shows("value", '"Kiwi"');
  });
});

describe("the sandbox", () => {
  test("ends code that does not end, and runs the next edit", async () => {
    const tab = await site.open();
    await tab.write({ source: `${IMPORT} deriveConverter<string>(); for (;;);` });
    await tab.shows("status", "Running…");
    expect(await tab.text("value")).toBe("");
    await tab.shows("status", "The code was stopped after 3 seconds.");
    await eventually(() => expect(tab.page.workers().filter((one) => one.url().startsWith("blob:"))).toEqual([]));
    await tab.write({ source: `${IMPORT} deriveConverter<string>();` });
    await tab.shows("value", '"miniCoconut"');
  });

  test("the time limit of code that was replaced does not touch the newer result", async () => {
    const tab = await site.open("about:blank");
    await tab.page.clock.install();
    await tab.page.goto(site.url);
    await tab.write({ source: `${IMPORT} deriveConverter<string>(); await new Promise(() => {});` });
    await tab.shows("status", "Running…");
    await tab.write({ source: `${IMPORT} deriveConverter<string>();` });
    await tab.shows("value", '"miniCoconut"');
    await tab.page.clock.runFor(5000);
    expect(await tab.text("value")).toBe('"miniCoconut"');
  });

  test("a compiler that does not end is ended too, and started again", async () => {
    const tab = await site.open("about:blank");
    await tab.page.clock.install();
    await tab.page.goto(site.url);
    await tab.shows("value", '"Kiwi"');
    await tab.write({
      source: `${IMPORT} import type { Default, Where } from "derive-converter/macro";
      deriveConverter<{ a: Default<Where<string, { pattern: "^(a+)+$" }>, "${"a".repeat(60)}!"> }>();`,
    });
    await eventually(async () => {
      await tab.page.clock.runFor(5000);
      expect(await tab.text("status")).toBe("The source could not be compiled. It was stopped after 15 seconds.");
    });
    await tab.write({ source: `${IMPORT} deriveConverter<string>();` });
    await tab.shows("value", '"miniCoconut"');
  });

  test("gives the code no page, no origin, no storage and no way to make a request", async () => {
    const target = `${site.origin}/from-the-sandbox`;
    const attempts = {
      document: "document.title",
      storage: 'indexedDB.open("a")',
      fetch: `fetch("${target}", { mode: "no-cors" })`,
      script: `importScripts("${target}")`,
      module: `(0, eval)('import("${target}")')`,
      socket: `new Promise((ok, fail) => Object.assign(new WebSocket("${target.replace("http", "ws")}"), { onopen: ok, onerror: fail }))`,
    };
    const tries = Object.entries(attempts).map(
      ([name, code]) => `try { await ${code}; console.log("${name}"); } catch {}`,
    );
    const tab = await site.open();
    await tab.write({
      source: `${IMPORT} deriveConverter<string>(); ${tries.join("\n")} console.log(origin, self.constructor.name);`,
    });
    await tab.shows("log", including("Scope"));
    expect(await tab.text("log")).toBe("null DedicatedWorkerGlobalScope");
    expect(site.asked).not.toContain("/from-the-sandbox");
    expect(await tab.page.getAttribute("iframe", "sandbox")).toBe("allow-scripts");
  });

  test("its page takes no job where it is framed without a sandbox", async () => {
    const { page } = await site.open(`${site.url}THIRD-PARTY-LICENSES.txt`);
    const greets = (sandbox) =>
      page.evaluate(async (isSandboxed) => {
        const frame = Object.assign(
          document.createElement("iframe"),
          { src: "sandbox.html" },
          isSandboxed && { sandbox: "allow-scripts" },
        );
        const heard = new Promise((resolve) => {
          window.onmessage = () => resolve(true);
          frame.onload = () => setTimeout(() => resolve(false), 1000);
        });
        document.body.append(frame);
        return heard;
      }, sandbox);
    expect([await greets(false), await greets(true)]).toEqual([false, true]);
  });

  test("markup in the source, the input, the console or a forged outcome is shown as text", async () => {
    const markup = "<img id=made src=x><b id=made>";
    const tab = await site.open();
    const text = JSON.stringify(markup);
    await tab.write({
      source: `${IMPORT} console.log(${text}); deriveConverter<1>(); deriveConverter<${text}>();`,
      input: text,
    });
    await tab.shows("value", text);
    for (const id of ["written", "log", "code", "schema", "converter"]) expect(await tab.text(id)).toContain(markup);
    expect(await tab.page.locator("#made").count()).toBe(0);

    await tab.write({ source: `${IMPORT} deriveConverter<1>({ ${text}: 1 });` });
    await tab.shows("errors", including(markup));
    expect(await tab.page.locator("#made").count()).toBe(0);

    await tab.write({
      source: `${IMPORT} deriveConverter<1>(); postMessage({ failure: ${text}, issues: [${text}, {}], value: {}, log: "x".repeat(5e6) });`,
    });
    await tab.shows("status", markup);
    expect([await tab.list("issues"), await tab.page.locator("#made").count()]).toEqual([[markup, ""], 0]);
    expect(await tab.page.locator("#log").evaluate(({ textContent }) => textContent.length)).toBeLessThan(1.1e6);
  });
});
