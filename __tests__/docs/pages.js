const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "../..");
const BLOCK = /^```(\w*)\n([\s\S]*?)^```$/gm;

function readPage(name) {
  const text = fs.readFileSync(path.join(ROOT, name), "utf8");
  const sections = [{ heading: "", blocks: [] }];
  for (const [, language, code, heading] of text.matchAll(new RegExp(`${BLOCK.source}|^#+ (.+)`, "gm"))) {
    if (heading) sections.push({ heading, blocks: [] });
    else sections.at(-1).blocks.push({ language, code });
  }
  return { name, sections, prose: text.replace(BLOCK, ""), blocks: sections.flatMap(({ blocks }) => blocks) };
}

const inDocs = fs.readdirSync(path.join(ROOT, "docs")).filter((name) => name.endsWith(".md"));

/** The README and the manual, each with its code blocks by heading. */
const PAGES = ["README.md", ...inDocs.map((name) => `docs/${name}`)].map(readPage);

function pageNamed(name) {
  return PAGES.find((page) => page.name === name);
}

function codeIn(blocks, language) {
  return blocks.filter((block) => block.language === language).map(({ code }) => code);
}

module.exports = { PAGES, ROOT, codeIn, pageNamed };
