// Generated code is not the user's. It leads to its call in a trace, and leaves the figures of coverage alone.
const { nextJestProject } = require("./support/next-app");
const { Project } = require("./support/project");

const SHOP = `import "./first";
import { deriveConverter } from "derive-converter/macro";
type Order = { at: Date; lines: { price: bigint; note?: string }[] };

export const order = deriveConverter<Order>();
export const { toJs, decode } = deriveConverter<"a" | "b" | Date>();
export const stamp = deriveConverter<{ at: Date }>({
  codecs: { Date: { toJs: (date: Date) => date.getTime(), fromJs: () => undefined } },
});

export function count(wire: unknown): number {
  const read = deriveConverter<string[]>().fromJs(wire);
  return read ? read.length : -1;
}

export function unused(flag: boolean): string {
  if (flag) return "yes";
  return "no";
}
`;

/** The same file, whose calls are those of an ordinary function. It has no import, since the macro's is never run. */
const ORDINARY = {
  "src/shop.ts": SHOP.replace(/.*derive-converter.*/, "declare function deriveConverter<T>(options?: object): any;"),
  "src/first.ts": "Object.assign(globalThis, { deriveConverter: () => ({ fromJs: (wire: unknown) => wire }) });",
};

const TEST = {
  "src/first.ts": "export {};",
  "src/globals.d.ts": `declare function test(name: string, run: () => void): void;
    declare module "node:fs" { function writeFileSync(path: string, text: string): void }`,
  "src/shop.test.ts": `import { writeFileSync } from "node:fs";
    import { count, order, toJs } from "./shop";
    const traceOf = (run: () => void) => { try { run(); } catch (error) { return (error as Error).stack; } };
    test("counts", () => {
      count(["a"]);
      writeFileSync("traces.json", JSON.stringify([traceOf(() => order.parse({})), traceOf(() => toJs(new Date(NaN)))]));
    });`,
};

const vitest = (provider) => ({
  create: (files) =>
    new Project(["vitest", `@vitest/coverage-${provider}`], {
      ...files,
      "vitest.config.js": `import derive from "derive-converter/vite";
        export default { plugins: [derive()], test: { globals: true, coverage: { provider: "${provider}", reporter: "json-summary" } } };`,
    }),
  command: ["node_modules/vitest/vitest.mjs", "run"],
});

const JEST = [
  "node_modules/jest/bin/jest.js",
  "--runInBand",
  "--cacheDirectory",
  "cache",
  "--coverageReporters",
  "json-summary",
];

const jestWith = (tools, transformer, more, flags = []) => ({
  create: (files) =>
    new Project(["jest", ...tools], {
      ...files,
      ...more,
      "package.json": JSON.stringify({ jest: { transform: { "\\.ts$": transformer } } }),
    }),
  command: [...JEST, ...flags],
});

const tsJest = (...flags) =>
  jestWith(
    ["ts-jest", "typescript"],
    ["derive-converter/jest", { transformer: "ts-jest" }],
    { "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, target: "es2022", removeComments: true } }) },
    flags,
  );

const BABEL = { presets: ["@babel/preset-typescript"], plugins: ["@babel/plugin-transform-modules-commonjs"] };
const babelJest = (...flags) =>
  jestWith(["babel-jest", ...BABEL.presets, ...BABEL.plugins], ["derive-converter/jest", BABEL], {}, flags);

const nextJest = { create: nextJestProject, command: JEST };

describe.each([
  ["Vitest with V8", vitest("v8")],
  ["Vitest with Istanbul", vitest("istanbul")],
  ["ts-jest", tsJest()],
  ["ts-jest with V8", tsJest("--coverageProvider", "v8")],
  ["babel-jest", babelJest()],
  ["babel-jest with V8", babelJest("--coverageProvider", "v8")],
  ["next/jest", nextJest],
])("%s", (_, { create, command }) => {
  test("gives the figures that the file has with an ordinary function, and each generated frame is at a call", () => {
    const project = create({ ...TEST, "src/shop.ts": SHOP });
    const figures = () => {
      project.run(...command, "--coverage");
      return JSON.parse(project.read("coverage/coverage-summary.json"))[project.path("src/shop.ts")];
    };
    const linesIn = (trace) => Array.from(trace.matchAll(/shop\.ts:(\d+)/g), ([, line]) => Number(line));

    project.run(...command);
    const [parsing, writing] = JSON.parse(project.read("traces.json")).map(linesIn);
    // Helpers, and the functions that calls share, are at the first call.
    expect([...new Set(parsing)]).toEqual([5]);
    expect([writing.at(-1), writing.filter((line) => line !== 5 && line !== 6)]).toEqual([6, []]);

    const expanded = figures();
    project.write(ORDINARY);
    expect(expanded).toEqual(figures());
    expect(expanded.lines.pct).toBeLessThan(100);
  });
});
