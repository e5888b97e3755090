const { builtinModules } = require("node:module");
const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const tseslint = require("typescript-eslint");
const { folderCycles } = require("./scripts/folder-cycles.js");

/** The folders of src/ that each one may import from. */
const MAY_IMPORT = {
  runtime: [],
  cache: [],
  system: [],
  ir: ["runtime"],
  diagnostics: ["ir", "system"],
  resolve: ["ir", "diagnostics", "system"],
  normalize: ["ir"],
  share: ["ir", "normalize"],
  wire: ["ir", "runtime"],
  check: ["ir", "diagnostics", "wire"],
  generate: ["ir", "runtime"],
  expand: ["ir", "diagnostics", "resolve", "normalize", "check", "share", "generate", "wire", "cache", "system"],
  hosts: ["expand"],
  cli: ["expand", "hosts", "wire", "ir"],
};
/** All else in src/ also runs in a browser, and reaches the machine through system/. */
const ONLY_IN_NODE = ["src/{cache,hosts,cli}/**", "src/system/node*.ts"];
/** The resolver's one way to the disk. A file that was read in another way would be unknown to the cache. */
const TRACED_DISK = "src/resolve/files/disk.ts";

function importRules(folder) {
  const allowed = [folder, ...MAY_IMPORT[folder]];
  const forbidden = Object.keys(MAY_IMPORT).filter((other) => !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`,
      message: `${folder}/ imports only from ${allowed.join("/, ")}/.`,
    },
  ];
  if (folder === "ir") patterns.push({ regex: "^[^.]", message: "ir/ is plain data, and needs no package." });
  const noNode = {
    regex: `^(node:|(${builtinModules.join("|")})$)`,
    message: `${folder}/ also runs in a browser. Go through system/.`,
  };
  const noFiles = { regex: "/system$", importNames: ["fileSystem"], message: `Read files through ${TRACED_DISK}.` };
  const restrict = (...more) => ({ "no-restricted-imports": ["error", { patterns: [...patterns, ...more] }] });
  const files = [`src/${folder}/**/*.ts`];
  return [
    { files, rules: restrict() },
    { files, ignores: ONLY_IN_NODE, rules: restrict(noNode) },
    { files, ignores: [...ONLY_IN_NODE, TRACED_DISK], rules: restrict(noNode, noFiles) },
  ];
}

module.exports = defineConfig(
  globalIgnores(["**/dist/", "coverage/", "src/generate/code/embedded.ts", "fixtures/**/output.*"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.{ts,tsx,mts,cts}"], extends: [tseslint.configs.recommended] },
  {
    files: ["playground/src/**", "__tests__/toolchains/playground*.js"],
    languageOptions: { globals: globals.browser },
  },
  { files: ["__tests__/**"], languageOptions: { globals: globals.jest } },
  {
    files: ["src/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    plugins: { local: { rules: { "folder-cycles": folderCycles(`${__dirname}/src`) } } },
    rules: {
      "local/folder-cycles": "error",
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
      eqeqeq: ["error", "always", { null: "ignore" }],
    },
  },
  {
    // Here a `default:` would hide a new kind of shape. The other switches are over Babel's nodes and the like.
    files: ["src/{ir,normalize,check,share,generate,wire}/**/*.ts"],
    ignores: ["src/wire/compare/findings.ts"],
    rules: {
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { allowDefaultCaseForExhaustiveSwitch: false }],
    },
  },
  Object.keys(MAY_IMPORT).map(importRules),
  {
    // The helpers of runtime/ are copied into users' code, where a type may be a `Buffer`.
    files: ["src/**/*.ts"],
    ignores: [...ONLY_IN_NODE, "src/runtime/**"],
    rules: { "no-restricted-globals": ["error", "process", "Buffer", "__dirname", "__filename"] },
  },
  {
    // The markers' parameters and the options are read by the macro, and `any` lets a codec of any type through.
    files: ["src/index.ts", "src/api/*.ts"],
    rules: { "@typescript-eslint/no-unused-vars": "off", "@typescript-eslint/no-explicit-any": "off" },
  },
);
