const fs = require("node:fs");
const path = require("node:path");
const { scripts } = require("../../package.json");
const { ERROR_CODES } = require("../../src/diagnostics/diagnostic");
const { OPTIONS } = require("../../src/expand/options");
const { PROPERTIES } = require("../../src/generate");
const { FORMATS, KEYWORDS } = require("../../src/ir/rules");
const { derive } = require("../support/converters");
const { PAGES, ROOT, codeIn, pageNamed } = require("./pages");

const matchesIn = (text, pattern) => Array.from(text.matchAll(pattern), ([, found]) => found);

/** As GitHub makes it of a heading. */
function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}

function leadsSomewhere(link, from) {
  const [file, anchor] = link.split("#");
  const name = file ? path.posix.join(path.posix.dirname(from), file) : from;
  if (!anchor) return fs.existsSync(path.join(ROOT, name));
  return pageNamed(name)?.sections.some(({ heading }) => anchorOf(heading) === anchor);
}

describe.each(PAGES.map((page) => [page.name, page]))("%s", (name, { prose, blocks }) => {
  test("links only to files and headings that exist", () => {
    const links = matchesIn(prose, /\]\((?!https:)([^)]+)\)/g);
    expect(links.filter((link) => !leadsSomewhere(link, name))).toEqual([]);
  });

  test("names only scripts that exist", () => {
    const named = matchesIn([prose, ...codeIn(blocks, "sh")].join("\n"), /npm run ([\w:-]+)/g);
    expect(named.filter((script) => !(script in scripts))).toEqual([]);
  });
});

test("only the set-ups, which the toolchain tests run, have samples in JavaScript", () => {
  const pages = PAGES.filter(({ blocks }) => blocks.some(({ language }) => !["ts", "sh", "text"].includes(language)));
  expect(pages.map(({ name }) => name)).toEqual(["docs/set-ups.md"]);
});

test("the README lists every page", () => {
  const listed = matchesIn(pageNamed("README.md").prose, /^\| \[.+\]\((.+?)\)/gm);
  expect(["README.md", ...listed].sort()).toEqual(PAGES.map(({ name }) => name).sort());
});

test("every error code has a section, with a sample that causes it", () => {
  const sections = pageNamed("docs/errors.md").sections.filter(({ heading }) => heading.startsWith("`"));
  expect(sections.map(({ heading, blocks }) => [heading, matchesIn(blocks[0].code, /\/\/ \[(.+)\]$/gm)])).toEqual(
    ERROR_CODES.map((code) => [`\`${code}\``, [code]]),
  );
});

test("the reference has a row for every property", () => {
  const firstCells = matchesIn(pageNamed("docs/reference.md").prose, /^\| (.+?) \|/gm).join();
  const named = matchesIn(firstCells, /`([~\w]+)[(`]/g);
  expect(named).toEqual(expect.arrayContaining([...PROPERTIES.converter, ...PROPERTIES.dict]));
});

test("the reference has a row for every option", () => {
  const linked = matchesIn(pageNamed("docs/reference.md").prose, /^\| \[`(\w+)`\]/gm);
  expect(linked.sort()).toEqual([...OPTIONS].sort());
});

test("the page on renaming shows what each casing does", () => {
  const rows = [...pageNamed("docs/renaming.md").prose.matchAll(/^\| `"(\S*case)"` +\| `(.+)`/gim)];
  expect(rows).toHaveLength(7);
  for (const [, literals, spelled] of rows) {
    expect(derive('"rawHTTPStatus"', { literals }).toJs("rawHTTPStatus")).toBe(spelled);
  }
});

test("the page on rules has every keyword in the order of testing, and a valid example of every format", () => {
  const { prose } = pageNamed("docs/rules-and-defaults.md");
  const keywords = matchesIn(matchesIn(prose, /^\| \w* +\| (`[\w`, ]+`) +\|/gm).join(), /(\w+)/g);
  expect(keywords).toEqual(Object.keys(KEYWORDS));

  const rows = [...prose.matchAll(/^\| `"(\S+)"` +\| `(\S+)`/gm)];
  expect(rows.map(([, format]) => format)).toEqual(FORMATS);
  for (const [, format, example] of rows) {
    expect(derive(`Where<string, { format: "${format}" }>`).fromJs(example)).toBe(example);
  }
});

test("the architecture names only files and folders that exist", () => {
  const named = matchesIn(pageNamed("docs/architecture.md").prose, /`([\w-]+\/[\w./-]*)`/g);
  const exists = (name) => [name, `src/${name}`].some((file) => fs.existsSync(path.join(ROOT, file)));
  expect(named.filter((name) => !exists(name))).toEqual([]);
});
