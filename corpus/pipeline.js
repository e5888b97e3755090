// The phases from src/, which the package does not export one by one.
const path = require("node:path");
const { compileFunction } = require("node:vm");
const esbuild = require("esbuild");

function loadPhases() {
  const contents = ["resolve", "normalize", "check", "generate", "ir/written"]
    .map((phase) => `export * from "./${phase}";`)
    .join("\n");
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

const { check, createGenerator, normalize, openFile, resolveType, writtenShapesIn } = loadPhases();

/** Takes a type as far as it goes: to its errors, or to the code of its converter. */
function derive(file, node, codecNames) {
  const origin = { source: file, start: node.start, end: node.end };
  const codecs = codecNames.map((name) => ({ name, origin }));
  const { shape, diagnostics } = resolveType({ file, node, label: "T", codecs });
  // Every type is offered its package's codecs, whether it needs them or not.
  const errors = diagnostics.filter(({ code }) => code !== "unused-codec");
  const usesCodec = diagnostics.length - errors.length < codecs.length;
  if (errors.length > 0) return { shape, errors, usesCodec };

  const wire = { kind: "unknown", origin };
  const written = { kind: "converter", type: shape, wire, label: "T", origin, unknownKeys: "keep", maxDepth: 1000 };
  const derivation = normalize(written);
  errors.push(...check(written, derivation));
  if (errors.length === 0) {
    const generator = createGenerator({ taken: new Set(), declared: new Set() }, [derivation]);
    generator.factory(derivation, ["toJs", "fromJs"]);
    generator.prelude();
  }
  return { shape, errors, usesCodec };
}

module.exports = { derive, openFile, writtenShapesIn };
