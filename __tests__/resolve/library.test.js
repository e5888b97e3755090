// The resolver has its own statement of the public types, so that it reads none from disk. tsc compares the two here.
const path = require("node:path");
const ts = require("typescript");
const { packageFile } = require("../../src/resolve/scopes/library");
const { writeFiles } = require("../support/files");

const PUBLIC = path.resolve(__dirname, "../../src/index.ts");

/** The resolver computes these itself, and other tests compare its results with those of tsc. */
const MARKER = /^export type (\w+)(<.*>)? = intrinsic;$/gm;
const { text } = packageFile();
const MARKERS = Array.from(text.matchAll(MARKER), ([, name]) => name);

/** The enums behind `Catch`. They are exported only for declaration files, and the resolver reads each as that `Catch`. */
const CATCH_ENUMS = ["UnknownString", "UnknownNumber"];

const exportedIn = (source) => Array.from(source.matchAll(/^export (?:type|interface) (\w+)/gm), ([, name]) => name);
const RESTATED = exportedIn(text).filter((name) => ![...MARKERS, ...CATCH_ENUMS].includes(name));

const ARGUMENTS = {
  Result: ["<Date>"],
  Codec: ["<Date>"],
  WithJson: ["<Date>"],
  Converter: ["<Date>", "<'a' | 'b'>", "<1 | 2>", "<Date, string>"],
  Dict: ["<'a' | 1>", "<'a' | api.Catch<string>>"],
};
const USES = RESTATED.flatMap((name) => (ARGUMENTS[name] ?? [""]).map((args) => name + args));

const folder = writeFiles({
  "stated.ts": text,
  "restated.ts": `import type { ${MARKERS} } from ${JSON.stringify(PUBLIC)};\n${text.replace(MARKER, "")}`,
  "compared.ts": [
    `import type * as api from ${JSON.stringify(PUBLIC)};`,
    'import type * as restated from "./restated";',
    "type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;",
    ...USES.map((use, index) => `export type Use${index} = Same<api.${use}, restated.${use}>;`),
  ].join("\n"),
});
const [stated, restated, compared] = ["stated.ts", "restated.ts", "compared.ts"].map((name) => path.join(folder, name));
const program = ts.createProgram([stated, compared], {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  allowImportingTsExtensions: true,
  noEmit: true,
  lib: ["lib.es2022.d.ts"],
  types: [],
});
const checker = program.getTypeChecker();

/** The types that a file exports, by name. */
function typesIn(file) {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const symbols = exported.map((each) => (each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each));
  return new Map(symbols.filter(({ flags }) => flags & ts.SymbolFlags.Type).map((each) => [each.name, each]));
}

test("the same types are exported, with the same parameters and the same defaults", () => {
  const headsIn = (file) =>
    Object.fromEntries(
      Array.from(typesIn(file), ([name, { declarations }]) => [
        name,
        (declarations[0].typeParameters ?? []).map((parameter) => [parameter.name.text, parameter.default?.getText()]),
      ]),
    );
  expect(headsIn(stated)).toEqual(headsIn(PUBLIC));
});

test("what is restated has no type error", () => {
  const errors = [restated, compared].flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "))).toEqual([]);
});

test.each(USES.map((use, index) => [use, index]))("%s is the same type in both", (_, index) => {
  const verdict = checker.getDeclaredTypeOfSymbol(typesIn(compared).get(`Use${index}`));
  expect(checker.typeToString(verdict)).toBe("true");
});
