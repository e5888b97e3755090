// Generated projects in which one import could mean many files. Each file's type `A` is its own path.
const fc = require("fast-check");

const json = JSON.stringify;
const optional = (fields) => fc.record(fields, { requiredKeys: [] });
const oneOf = fc.constantFrom;

const RESOLUTIONS = [
  {},
  { module: "commonjs" },
  { module: "esnext", moduleResolution: "node10" },
  { module: "node16" },
  { module: "nodenext" },
  { module: "preserve" },
  { module: "esnext", moduleResolution: "bundler" },
  { module: "esnext", moduleResolution: "bundler", resolvePackageJsonExports: false },
  { module: "esnext", moduleResolution: "bundler", resolvePackageJsonImports: false },
  { module: "esnext", moduleResolution: "bundler", customConditions: ["source"] },
  { module: "nodenext", customConditions: ["source"] },
];

const options = fc
  .tuple(
    oneOf(...RESOLUTIONS),
    oneOf(
      {},
      { outDir: "dist", rootDir: "src" },
      { outDir: "dist" },
      { declaration: true, declarationDir: "dist", rootDir: "src" },
    ),
    optional({
      paths: oneOf(
        { "@/*": ["./src/*"] },
        { "@/*": ["./gone/*", "./made/*", "./src/*"], p: ["./src/b.d.ts"] },
        { "*": ["./made/*"], "@/*": ["./src/*.ts"], "@/b*": ["./made/b*"] },
      ),
      baseUrl: oneOf("."),
      rootDirs: oneOf(["src", "made"], [".", "made", "src"]),
      moduleSuffixes: oneOf([".ios", ""], ["", ".ios"]),
    }),
  )
  .map((parts) => Object.assign({ types: [], noLib: true, allowImportingTsExtensions: true }, ...parts));

/** A target of `exports` or `imports`, under conditions or not. */
function target(paths) {
  const condition = oneOf(
    "types",
    "import",
    "require",
    "node",
    "source",
    "browser",
    "default",
    "types@<5",
    "types@>=5.2",
  );
  const under = (inner) => fc.array(fc.tuple(condition, inner), { minLength: 1, maxLength: 4 }).map(Object.fromEntries);
  const path = oneOf(...paths);
  return fc.oneof(path, fc.tuple(path, path), under(path), under(fc.oneof(path, under(path))));
}

const FILES = ["./a.js", "./a.mjs", "./a.d.cts", "./b.d.ts", "./b.js", "./lib/a.js", "./gone.js"];
const manifest = optional({
  type: oneOf("module", "commonjs"),
  main: oneOf("a.js", "./lib", "lib/a", "gone.js"),
  types: oneOf("b.d.ts", "./lib/a", "gone.d.ts"),
  typesVersions: oneOf({ "<5": { "*": ["gone/*"] }, ">=5.1 <99": { "*": ["lib/*"] } }, { "*": { a: ["b.d.ts"] } }),
  exports: fc.oneof(
    target(FILES),
    optional({
      ".": target(FILES),
      "./a": target(FILES),
      "./*": target(["./*.js", "./lib/*.d.ts"]),
      "./*.js": target(["./lib/*.js"]),
    }),
  ),
});

const OWN = ["./dist/a.js", "./dist/b.d.ts", "./dist/a.mjs", "./src/b.js", "./dist/src/a.js"];
const ownManifest = optional({
  type: oneOf("module", "commonjs"),
  imports: fc.record({
    "#a": target([...OWN, "p"]),
    "#/no": target(OWN),
    "#s/*": target(["./dist/*.js", "./src/*.js"]),
  }),
  exports: fc.record({ ".": target(OWN), "./*": target(["./dist/*.js"]) }),
});

const under = (folder, names) => names.map((name) => `${folder}/${name}`);
const PACKAGE_FILES = [
  "index.d.ts",
  "a.d.ts",
  "a.d.mts",
  "a.d.cts",
  "b.d.ts",
  "lib/index.d.ts",
  "lib/a.d.ts",
  "lib/b.d.ts",
];
const PROJECT_FILES = [
  ...under("src", ["a.ts", "a.tsx", "a.mts", "a.ios.ts", "a/index.ts", "b.d.ts", "b.ts", "b/index.d.ts"]),
  ...under("made", ["a.ts", "b.ts", "c.ts", "p.ts"]),
  ...under("dist", ["a.d.ts", "b.d.ts", "a.d.mts"]),
];
const CANDIDATES = [
  ...["app", "lib"].flatMap((project) => under(project, PROJECT_FILES)),
  ...["app/node_modules/p", "node_modules/p", "node_modules/@types/p"].flatMap((each) => under(each, PACKAGE_FILES)),
];

const SPECIFIERS = [
  ...["./a", "./a.js", "./a.mjs", "./a.jsx", "./a/", "./b", "./b.js", "./c", "./c.js", "../src/b.js"],
  ...["@/a", "@/a.js", "@/b", "made/a", "#a", "#s/a", "#s/b", "own", "own/a", "p", "p/a", "p/a.js", "p/b", "p/lib"],
];

/** Each specifier in each way of importing it. The alias `T0` stands for the first, and so on. */
const IMPORTS = SPECIFIERS.flatMap((specifier) => [
  (name) => `import type * as ${name} from "${specifier}";`,
  ...(specifier.startsWith(".") ? [] : [(name) => `import ${name} = require("${specifier}");`]),
]);
const IMPORTER = IMPORTS.map((write, index) => `${write(`m${index}`)} export type T${index} = m${index}.A;`).join("\n");

/** The project `app` refers to `lib`, and its main file takes the aliases of an importer in each of the two. */
const layout = fc
  .record({
    app: options,
    lib: options,
    isReferenced: fc.boolean(),
    ending: oneOf("ts", "ts", "mts", "cts"),
    present: fc.array(fc.nat(9), { minLength: CANDIDATES.length, maxLength: CANDIDATES.length }),
    own: fc.tuple(ownManifest, ownManifest),
    packages: fc.tuple(manifest, manifest, manifest),
  })
  .map(({ app, lib, isReferenced, ending, present, own, packages }) => {
    const importers = [`app/src/importer.${ending}`, ...(isReferenced ? [`lib/src/importer.${ending}`] : [])];
    const references = isReferenced ? [{ path: "../lib" }] : [];
    const paths = importers.map((each) => `../../${each.replace(/ts$/, "js")}`);
    const types = paths.flatMap((path, side) => IMPORTS.map((_, index) => `i${side}.T${index}`));
    const files = {
      ...Object.fromEntries(
        CANDIDATES.filter((_, at) => present[at] < 7).map((each) => [each, `export type A = "${each}";`]),
      ),
      ...Object.fromEntries(importers.map((each) => [each, IMPORTER])),
      "app/tsconfig.json": json({ compilerOptions: app, include: ["src"], references }),
      "lib/tsconfig.json": json({ compilerOptions: { ...lib, composite: true }, include: ["src"] }),
      "app/package.json": json({ name: "own", ...own[0] }),
      "lib/package.json": json({ name: "own", ...own[1] }),
      "app/node_modules/p/package.json": json(packages[0]),
      "node_modules/p/package.json": json(packages[1]),
      "node_modules/@types/p/package.json": json(packages[2]),
      "app/src/main.ts": [
        ...paths.map((path, side) => `import type * as i${side} from "${path}";`),
        `export type T = [${types}];`,
      ].join("\n"),
    };
    return {
      files,
      importers,
      imports: importers.flatMap((importer) => IMPORTS.map((write) => `${importer}: ${write("m")}`)),
    };
  });

module.exports = { layout };
