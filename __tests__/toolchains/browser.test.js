const fs = require("node:fs");
const path = require("node:path");
const { writeFiles } = require("../support/files");
const { startSignUpApp } = require("../support/sign-up-app");
const { launchChromium } = require("./support/chromium");
const { AFTER, APP, BEFORE, MISTAKE, NEW_MEMBER } = require("./support/fruit-app");
const { Project, eventually } = require("./support/project");
const { VITE } = require("./support/set-ups");

const PAGE = {
  ...APP,
  "index.html": `<!doctype html><output></output><script type="module" src="/src/main.ts"></script>`,
  "src/main.ts": `import { read } from "./converter";\ndocument.querySelector("output")!.textContent = read();`,
  "vite.config.js": `import derive from "derive-converter/vite";
    export default { plugins: [derive()], preview: { headers: { "Content-Security-Policy": "default-src 'self'" } } };`,
};

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Starts one of Vite's servers, and opens its page. */
async function open(project, command) {
  const output = project.start(VITE, command, "--host", "127.0.0.1");
  const url = await eventually(() => /http:\/\/127\.0\.0\.1:\d+\//.exec(output())[0]);
  const page = await browser.newPage();
  page.setDefaultTimeout(10_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(url);
  return { page, errors };
}

const shows = (page, text) => eventually(async () => expect(await page.textContent("output")).toBe(text));

test("a built page converts under a Content-Security-Policy that forbids eval", async () => {
  const probe = `\ntry { new Function(""); } catch (error) { document.title = error.name; }`;
  const project = new Project(["vite"], { ...PAGE, "src/main.ts": PAGE["src/main.ts"] + probe });
  project.run(VITE, "build");
  const { page, errors } = await open(project, "preview");
  await shows(page, BEFORE);
  expect(await page.title()).toBe("EvalError");
  expect(errors).toEqual([]);
  await page.close();
});

test("a page that was built without the plugin says what to configure", async () => {
  const project = new Project(["vite"], { ...PAGE, "vite.config.js": "export default {};" });
  project.run(VITE, "build");
  const { page, errors } = await open(project, "preview");
  await eventually(() => expect(errors).toEqual([expect.stringContaining('"derive-converter/vite"')]));
  await page.close();
});

describe.each([
  ["Vite 8", "vite"],
  ["Vite 7", "vite-7"],
])("the dev server of %s", (_, folder) => {
  const create = (changes) => new Project([["vite", `node_modules/${folder}`]], { ...PAGE, ...changes });
  const reports = (page, code) =>
    eventually(async () => expect(await page.textContent("vite-error-overlay .message-body")).toContain(code));

  test("updates the page when only the imported type changes", async () => {
    const project = create();
    const { page } = await open(project, "dev");
    await shows(page, BEFORE);
    await project.save(NEW_MEMBER, () => shows(page, AFTER));
    await page.close();
  });

  test("shows a mistake in the imported type, and recovers when it is mended", async () => {
    const project = create(MISTAKE);
    const { page } = await open(project, "dev");
    await reports(page, "[duplicate-wire-value]");
    await project.save(NEW_MEMBER, () => shows(page, AFTER));
    await page.close();
  });

  test("expands a dependency that it bundles ahead", async () => {
    const inPackage = Object.entries(APP).map(([name, text]) => [`node_modules/fruits/${name}`, text]);
    const project = create({
      ...Object.fromEntries(inPackage),
      "node_modules/fruits/package.json": '{ "name": "fruits", "type": "module", "exports": "./src/converter.ts" }',
      "src/main.ts": PAGE["src/main.ts"].replace("./converter", "fruits"),
      "vite.config.js": `import derive from "derive-converter/vite";
        export default { plugins: [derive()], optimizeDeps: { include: ["fruits"] } };`,
    });
    const { page, errors } = await open(project, "dev");
    await shows(page, BEFORE);
    expect(project.read("node_modules/.vite/deps/fruits.js")).toContain("miniCoconut");
    expect(errors).toEqual([]);
    await page.close();
  });

  test("follows an import to a new file that takes precedence", async () => {
    const project = create({ "src/kinds.d.ts": APP["src/kinds.ts"] });
    fs.rmSync(project.path("src/kinds.ts"));
    const { page } = await open(project, "dev");
    await shows(page, BEFORE);
    await project.save(NEW_MEMBER, () => shows(page, AFTER));
    await page.close();
  });
});

const CALLS = `import { deriveConverter } from "derive-converter/macro";
  import type { Fruit } from "./fruit";`;
/** The script reads one member, and only the template reads the other. */
const INSTANCE = `const fruit = deriveConverter<Fruit>();
  const wires: string[] = [fruit.toJs("Kiwi"), last];`;
const MODULE = `const last: string = deriveConverter<"durian">({ literals: "PascalCase" }).toJs("durian");`;
const SHOWN = `wires.map((wire) => fruit.fromJs(wire) ?? "refused").join(" ")`;

describe.each([
  {
    name: "Vue",
    tools: ["vue", "@vitejs/plugin-vue"],
    plugin: `import framework from "@vitejs/plugin-vue";`,
    files: {
      "src/App.vue": `<template><output>{{ ${SHOWN} }}</output></template>
        <script setup lang="ts">${INSTANCE}</script>
        <script lang="ts">${CALLS}\n${MODULE}</script>
        <style>output { color: green }</style>`,
      "src/main.ts": `import { createApp } from "vue"; import App from "./App.vue"; createApp(App).mount("main");`,
    },
  },
  {
    name: "Svelte",
    tools: ["svelte", "@sveltejs/vite-plugin-svelte"],
    plugin: `import { svelte as framework } from "@sveltejs/vite-plugin-svelte";`,
    files: {
      "src/App.svelte": `<script module lang="ts">${CALLS}\n${MODULE}</script>
        <script lang="ts">${INSTANCE}</script>
        <output>{${SHOWN}}</output>
        <style>output { color: green }</style>`,
      "src/main.ts": `import { mount } from "svelte"; import App from "./App.svelte"; mount(App, { target: document.querySelector("main")! });`,
    },
  },
])("calls in both script blocks of a $name component", ({ tools, plugin, files }) => {
  const create = () =>
    new Project(["vite", ...tools], {
      ...APP,
      ...files,
      "index.html": `<!doctype html><main></main><script type="module" src="/src/main.ts"></script>`,
      "vite.config.js": `import derive from "derive-converter/vite"; ${plugin}
        export default { plugins: [framework(), derive()] };`,
    });

  test("work in a build", async () => {
    const project = create();
    project.run(VITE, "build");
    const { page } = await open(project, "preview");
    await shows(page, BEFORE);
    await page.close();
  });

  test("work in development, and follow the imported type and the template", async () => {
    const project = create();
    const { page, errors } = await open(project, "dev");
    await shows(page, BEFORE);
    await project.save(NEW_MEMBER, () => shows(page, AFTER));
    const [[name, component]] = Object.entries(files);
    await project.save({ [name]: component.replace('join(" ")', 'join("+")') }, () =>
      shows(page, AFTER.replace(" ", "+")),
    );
    expect(errors).toEqual([]);
    await page.close();
  });
});

describe("the form of the sign-up example", () => {
  const PASSWORD = "correct horse battery";
  const PASSWORDS = { "password.chosen": PASSWORD, "password.repeated": PASSWORD };

  let app;
  let page;
  beforeAll(async () => {
    app = await startSignUpApp();
  });
  afterAll(() => app?.stop());
  beforeEach(async () => {
    page = await browser.newPage({ locale: "de-DE" });
    page.setDefaultTimeout(10_000);
    await page.goto(app.url);
  });
  afterEach(() => page.close());

  const field = (name) => page.locator(`[name="${name}"]`);
  const choose = (name, content) => field("photo").setInputFiles(path.join(writeFiles({ [name]: content }), name));
  const newestMember = () => page.locator("li").first().textContent();

  async function submit(values) {
    for (const [name, value] of Object.entries(values)) await field(name).fill(value);
    await Promise.all([page.waitForEvent("load"), page.click("button")]);
  }

  test("is read with a file", async () => {
    const png = await page.screenshot();
    await choose("Porträt.png", png);
    for (const label of ["Wandern", "Musik", "Newsletter"]) await page.getByLabel(label).check();
    await submit({ name: " Zoë ", age: "36", ...PASSWORDS });
    expect(await newestMember()).toBe(`Zoë, 36, Wandern, Musik, Newsletter, Porträt.png (${png.length} B)`);
  });

  test("is read with the file input left empty", async () => {
    await submit({ name: "Ada", age: "36", ...PASSWORDS });
    expect(await newestMember()).toBe("Ada, 36");
  });

  test("comes back with its messages and without its passwords, and can be corrected", async () => {
    const name = '"><b>Bo</b>';
    await choose("notes.txt", "No photo");
    await page.getByLabel("Schach").check();
    await submit({ name, ...PASSWORDS, "password.repeated": "other" });
    expect(await page.locator("strong").allTextContents()).toEqual([
      "Füllen Sie dieses Feld aus.",
      "Die Passwörter stimmen nicht überein.",
      "Wählen Sie ein PNG oder ein JPEG.",
    ]);
    const kept = await Promise.all(["name", ...Object.keys(PASSWORDS)].map((key) => field(key).inputValue()));
    expect(kept).toEqual([name, "", ""]);

    await submit({ age: "20", ...PASSWORDS });
    expect(await newestMember()).toBe(`${name}, 20, Schach`);
  });

  test("is refused with a message when it is larger than the limit on the body", async () => {
    await choose("huge.png", Buffer.alloc(6_000_000));
    await submit({ name: "Cy", age: "36", ...PASSWORDS });
    expect(await page.textContent("body")).toContain("Das Formular ist zu groß.");
  });
});
