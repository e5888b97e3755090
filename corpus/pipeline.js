// The phases from src/, which the package does not export one by one.
const path = require("node:path");
const { compileFunction } = require("node:vm");
const esbuild = require("esbuild");

function loadPhases() {
  const parts = ["resolve", "normalize", "check", "share", "generate", "ir/written", "expand/allowance"];
  const contents = [...parts, "system", "system/node"].map((phase) => `export * from "./${phase}";`).join("\n");
  const stdin = { contents, resolveDir: path.join(__dirname, "../src") };
  const { outputFiles } = esbuild.buildSync({
    stdin,
    bundle: true,
    platform: "node",
    packages: "external",
    write: false,
  });
  const module = { exports: {} };
  compileFunction(outputFiles[0].text, ["module", "require"])(module, require);
  return module.exports;
}

const phases = loadPhases();
phases.useSystem(phases.NODE_SYSTEM);

/** The settings of a call without options. */
const SETTINGS = { unknownKeys: "keep", nulls: "reject", bigints: "string", maxDepth: 1000 };

/** Takes a type as far as it goes: to its errors, or to the code of its converter. */
function derive(file, node, codecNames) {
  const origin = { source: file, start: node.start, end: node.end };
  const codecs = codecNames.map((name) => ({ name, origin }));
  const errors = [];
  const allowance = new phases.Allowance(origin, errors);
  const { shape, diagnostics } = allowance.attempt(() => phases.resolveType({ file, node, label: "T", codecs }));
  // Every type is offered its package's codecs, whether it needs them or not.
  errors.push(...diagnostics.filter(({ code }) => code !== "unused-codec"));
  const usesCodec = diagnostics.length - errors.length < codecs.length;
  const written = {
    kind: "converter",
    type: shape,
    wire: { kind: "unknown", origin },
    label: "T",
    origin,
    ...SETTINGS,
  };
  if (errors.length === 0) allowance.attempt(() => generate(written, errors));
  return { shape, errors, usesCodec };
}

function generate(written, errors) {
  const normal = phases.normalize(written);
  errors.push(...phases.check(written, normal));
  if (errors.length > 0) return;
  const calls = phases.shareBetween([phases.shareWithin(normal)]);
  const generator = phases.createGenerator({ taken: new Set(), declared: new Set() }, calls);
  generator.factory(calls[0], ["toJs", "fromJs"]);
  generator.prelude();
}

module.exports = { derive, openFile: phases.openFile, writtenShapesIn: phases.writtenShapesIn };
