const { join } = require("node:path");
const ts = require("typescript");

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  paths: { "derive-converter": [join(__dirname, "../src/index.ts")] },
};

const sources = new Map();

/** A program of the TypeScript checker for one text, which stands at `path` without being written there. */
function programFor(path, text, options = {}) {
  const host = ts.createCompilerHost(OPTIONS);
  const fromDisk = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (name === path) return ts.createSourceFile(name, text, version, true);
    if (!sources.has(name)) sources.set(name, fromDisk(name, version));
    return sources.get(name);
  };
  const program = ts.createProgram([path], { ...OPTIONS, ...options }, host);
  return { program, checker: program.getTypeChecker(), source: program.getSourceFile(path) };
}

/** The type aliases at the top of a source, by name. Each is worked out when it is asked for. */
function aliasesOf({ checker, source }) {
  const aliases = source.statements.filter(ts.isTypeAliasDeclaration);
  const names = new Map(aliases.map(({ name }) => [name.text, name]));
  return { get: (name) => checker.getTypeAtLocation(names.get(name)) };
}

/** openapi-typescript writes each schema as a field of `components`, which is how users name them. */
const GROUPS = {
  __proto__: null,
  components(name, checker, symbol) {
    const schemas = checker.getDeclaredTypeOfSymbol(symbol).getProperty("schemas");
    const fields = schemas && checker.getTypeOfSymbol(schemas).getProperties();
    return fields?.map((field) => `${name}["schemas"][${JSON.stringify(field.name)}]`);
  },
};

/** Each type that a package exports, in namespaces too, as it is written after `import * as lib`. */
function exportedTypes(specifier, path) {
  const { checker, source } = programFor(path, `import * as lib from ${JSON.stringify(specifier)};`);
  const module = checker.getSymbolAtLocation(source.statements[0].moduleSpecifier);
  if (!module) throw new Error(`${specifier} is not installed, or has no types.`);
  const found = [];
  const seen = new Set();
  const pending = [["lib", module]];
  for (const [prefix, owner] of pending) {
    for (const exported of checker.getExportsOfModule(owner)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (seen.has(symbol) || exported.name === "prototype") continue;
      seen.add(symbol);
      const name = `${prefix}.${exported.name}`;
      if (symbol.flags & ts.SymbolFlags.Module) pending.push([name, symbol]);
      if (symbol.flags & ts.SymbolFlags.Type && !(symbol.flags & ts.SymbolFlags.EnumMember))
        found.push(...(GROUPS[exported.name]?.(name, checker, symbol) ?? [name + argumentsFor(symbol)]));
    }
  }
  return found;
}

/** A type parameter without a default gets `any`. */
function argumentsFor({ declarations }) {
  const parameters = declarations.find((each) => each.typeParameters)?.typeParameters ?? [];
  const required = parameters.filter((each) => !each.default);
  return required.length > 0 ? `<${required.map(() => "any").join(", ")}>` : "";
}

module.exports = { aliasesOf, exportedTypes, programFor };
