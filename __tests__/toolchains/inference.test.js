const { LANGUAGE, PACKAGES, REFUSED } = require("../resolve/support/inferred-types");
const { MERGED } = require("../resolve/support/merged-values");
const { Project } = require("./support/project");

const HEADER =
  'import { deriveConverter, type As, type Catch, type Int, type Key, type Tag, type Where } from "derive-converter/macro";';
const CALL = "export const { toJs, fromJs, values } = deriveConverter<T>();";
const TSCONFIG = {
  strict: true,
  module: "esnext",
  moduleResolution: "bundler",
  target: "es2022",
  lib: ["es2022"],
  types: [],
};

/** Prints the code or the error of each step of steps.json, all in one process. A step may first write files. */
const COMPILE = `
  const fs = require("node:fs");
  const options = { filename: "main.ts", configFile: false, plugins: ["derive-converter/babel"], parserOpts: { plugins: ["typescript"] } };
  const results = require("./steps.json").map(({ source, files = {} }) => {
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(name, text);
    try {
      return { code: require("@babel/core").transformSync(source, options).code };
    } catch (error) {
      return { error: error.message };
    }
  });
  console.log(JSON.stringify(results));`;

function compile(typescript, steps, compilerOptions = TSCONFIG) {
  const libraries = ["zod", "drizzle-orm"].map((name) => [name, `../../node_modules/${name}`]);
  const project = new Project(["@babel/core", ["typescript", `node_modules/${typescript}`], ...libraries], {
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "steps.json": JSON.stringify(steps),
    "compile.cjs": COMPILE,
  });
  return JSON.parse(project.run("compile.cjs"));
}

/** The call goes where `T` is in scope, which for one row is in a function. */
function stepOf([title, source]) {
  const isLocal = title.includes("in a function");
  return {
    source: `${HEADER}\n${isLocal ? source.replace(/}$/, `${CALL.replace("export", "")} }`) : `${source};\n${CALL}`}`,
  };
}

// __tests__/resolve/inference.test.js says what each row must come to under TypeScript 5.9.
const MEETINGS = MERGED.map(([title, source]) => [`values meet: ${title}`, source]);
// TypeScript 5.0 is too old for Zod and Drizzle, and infers no result for a function that returns a call of itself.
const FOR_ALL = [...LANGUAGE, ...MEETINGS.filter(([title]) => !title.includes("calls itself"))];
const ROWS = [...new Set([...FOR_ALL, ...MEETINGS, ...PACKAGES])];
let expected;
beforeAll(() => (expected = compile("typescript", ROWS.map(stepOf))));

describe.each(["typescript-5.0", "typescript-6", "typescript-7.0", "typescript-7"])("%s", (typescript) => {
  test("gives the converters that 5.9 gives", () => {
    const rows = typescript === "typescript-5.0" ? FOR_ALL : ROWS;
    const titled = (results) => Object.fromEntries(rows.map(([title], index) => [title, results[index]]));
    expect(expected.filter(({ error }) => error)).toEqual([]);
    expect(titled(compile(typescript, rows.map(stepOf)))).toEqual(titled(expected));
  });

  test("refuses what has an error or is no data", () => {
    const errors = compile(typescript, REFUSED.map(stepOf)).map(({ error }) => error);
    expect(errors).toEqual(REFUSED.map(([, , words]) => expect.stringContaining(words)));
  });

  test("sees an edit, in one process", () => {
    const source = `${HEADER} import { v } from "./value"; export const { values } = deriveConverter<typeof v>();`;
    const made = (text) => ({ "make.ts": `export const make = () => "${text}" as const;` });
    const value = { "value.ts": 'import { make } from "./make"; export const v = make();' };
    const steps = [{ ...value, ...made("first") }, {}, made("later")].map((files) => ({ source, files }));
    const found = compile(typescript, steps).map(({ code, error }) => error ?? code.match(/first|later/)[0]);
    expect(found).toEqual(["first", "first", "later"]);
  });

  test("has a library that data is read from", () => {
    const source = `${HEADER} export const { values } = deriveConverter<RequestCache | keyof Pick<Response, "ok">>();`;
    expect(compile(typescript, [{ source }], {})).toEqual([{ code: expect.stringContaining('"only-if-cached"') }]);
  });
});
