const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { deflateSync } = require("node:zlib");
const { launchChromium } = require("./chromium");
const { eventually } = require("./project");

const ROOT = path.resolve(__dirname, "../../..");
const FOLDER = path.join(ROOT, "playground");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const IMPORT = 'import { deriveConverter, type As, type Catch, type Int } from "derive-converter/macro";';

/** A static host that knows nothing of the playground, and keeps it in a folder. It notes what it is asked for. */
async function startHost() {
  const asked = [];
  const server = http.createServer(({ url }, response) => {
    asked.push(url);
    const name = /^\/some\/folder\/([\w.-]*)(?:\?.*)?$/.exec(url)?.[1];
    const file = name !== undefined && path.join(FOLDER, "dist", name || "index.html");
    if (!file || !fs.existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": TYPES[path.extname(file)] ?? "text/plain" }).end(fs.readFileSync(file));
  });
  server.on("upgrade", ({ url }, socket) => asked.push(url) && socket.destroy());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { asked, origin, url: `${origin}/some/folder/`, stop: () => server.close().closeAllConnections() };
}

/** One tab with the playground in it. */
class Tab {
  constructor(page) {
    this.page = page;
  }

  text(id) {
    return this.page.textContent(`#${id}`);
  }

  list(id) {
    return this.page.locator(`#${id} li`).allTextContents();
  }

  /** Waits until the element has a text that `toEqual` would take. */
  shows(id, expected) {
    return eventually(async () => expect(await this.text(id)).toEqual(expected));
  }

  editor(id) {
    return this.page.locator(`#${id} .cm-content`);
  }

  async written(id) {
    return (await this.editor(id).locator(".cm-line").allTextContents()).join("\n");
  }

  /** Replaces the text of each editor that is named, as a paste would. */
  async write(texts) {
    for (const [id, text] of Object.entries(texts)) {
      await this.editor(id).focus();
      await this.page.keyboard.press("ControlOrMeta+a");
      await this.page.keyboard.insertText(text);
    }
  }

  choose(label) {
    return this.page.getByLabel("Example").selectOption({ label });
  }
}

/** Serves the playground for the tests of one file. A page that throws, or asks another host, fails its test. */
function usePlayground() {
  const site = {};
  const contexts = [];
  let mishaps;
  beforeAll(async () => {
    Object.assign(site, await startHost(), { browser: await launchChromium() });
  });
  afterAll(async () => {
    await site.browser?.close();
    site.stop?.();
  });
  beforeEach(() => void (mishaps = []));
  afterEach(async () => {
    for (const context of contexts.splice(0)) await context.close();
    expect(mishaps).toEqual([]);
  });

  site.open = async (url = site.url, options = {}) => {
    const context = await site.browser.newContext(options);
    contexts.push(context);
    context.setDefaultTimeout(20_000);
    context.on(
      "request",
      (request) => /^(blob:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || mishaps.push(request.url()),
    );
    const page = await context.newPage();
    page.on("pageerror", (error) => mishaps.push(error.message));
    await page.goto(url);
    return new Tab(page);
  };
  site.linkTo = (texts) => `${site.url}#${deflateSync(JSON.stringify(texts)).toString("base64url")}`;
  return site;
}

module.exports = { FOLDER, IMPORT, ROOT, usePlayground };
