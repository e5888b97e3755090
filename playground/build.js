// Builds the playground into dist/. Every address in it is relative, so that folder works on any static host.
import { hash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import esbuild from "esbuild";
import { licenseNotices } from "../scripts/license-notices.js";

const HERE = import.meta.dirname;
const DIST = join(HERE, "dist");
/** The packages whose types a source in the playground can import. */
const PACKAGES = ["@slack/types"];

const read = (...path) => readFileSync(join(HERE, ...path), "utf8");

function examples() {
  return Object.entries(JSON.parse(read("examples/index.json"))).map(([name, title]) => ({
    title,
    source: read("examples", `${name}.ts`),
    input: read("examples", `${name}.json`),
  }));
}

/** The declarations and the manifest of each package, by their paths from this folder. */
function packageFiles() {
  const paths = PACKAGES.flatMap((name) =>
    readdirSync(join(HERE, "node_modules", name), { recursive: true })
      .filter((file) => file === "package.json" || file.endsWith(".d.ts"))
      .map((file) => `node_modules/${name}/${file.replaceAll(sep, "/")}`),
  );
  return Object.fromEntries(paths.sort().map((path) => [path, read(path)]));
}

const bundled = new Set(PACKAGES.map((name) => join(HERE, "node_modules", name, "package.json")));

/** The code of one script. Each of the `constants` is declared in the file that uses it. */
async function bundle(entry, constants = {}) {
  // Babel's packages look for their flags in the environment.
  const defined = Object.entries({ "process.env": {}, ...constants });
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: HERE,
    entryPoints: [`src/${entry}.ts`],
    bundle: true,
    minify: true,
    target: "es2023",
    define: Object.fromEntries(defined.map(([name, value]) => [name, JSON.stringify(value)])),
    metafile: true,
    write: false,
  });
  for (const input of Object.keys(metafile.inputs)) bundled.add(join(HERE, input));
  return outputFiles[0].text;
}

/** The frame may load nothing, so its script is a part of the page, and its policy names that script by a hash. */
async function sandboxPage() {
  const script = await bundle("sandbox/frame", { WORKER_SOURCE: await bundle("sandbox/worker") });
  return read("src/sandbox/frame.html")
    .replace("SCRIPT_HASH", `sha256-${hash("sha256", script, "base64")}`)
    .replace("<script></script>", () => `<script>${script}</script>`);
}

const files = {
  "page.js": await bundle("page/main", { EXAMPLES: examples() }),
  "compiler.js": await bundle("compiler/worker", { PACKAGE_FILES: packageFiles() }),
  "size.js": await bundle("size/worker"),
  "sandbox.html": await sandboxPage(),
  "THIRD-PARTY-LICENSES.txt": licenseNotices([...bundled]),
};
rmSync(DIST, { recursive: true, force: true });
cpSync(join(HERE, "public"), DIST, { recursive: true });
for (const [name, text] of Object.entries(files)) writeFileSync(join(DIST, name), text);
