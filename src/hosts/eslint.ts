import { basename, resolve } from "node:path";
import { name, version } from "../../package.json";
import type * as Pipeline from "../expand";
import { mayHoldCalls } from "../expand/specifier";
import { requestFor } from "./component";

/** The part of ESLint's context that is used here. Declaring it avoids depending on one version of ESLint. */
interface Context {
  readonly cwd: string;
  readonly filename: string;
  readonly physicalFilename: string;
  readonly sourceCode: { readonly text: string; getLocFromIndex(offset: number): unknown };
  report(problem: { message: string; loc: unknown }): void;
}

interface Plugin {
  meta: { name: string; version: string; namespace: string };
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each version of ESLint has a type of its own for it
  rules: { check: { meta: object; create(context: any): { Program?(): void } } };
  configs: { recommended: { name: string; plugins: Record<string, object>; rules: Record<string, "error"> } };
}

/** The files to lint. Other kinds, such as Astro's, are not plain scripts, and no build expands them. */
const LINTED_PATH = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/;

function isLinted({ filename, sourceCode }: Context): boolean {
  return mayHoldCalls(filename, sourceCode.text) && LINTED_PATH.test(filename);
}

function reportErrors(context: Context): void {
  const { cwd, sourceCode } = context;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded late, because most files have no call
  const { lint } = require("../expand") as typeof Pipeline;
  for (const { start, end, text } of lint(requestFor(pathOf(context), sourceCode.text), cwd)) {
    const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
    context.report({ message: text, loc });
  }
}

/**
 * Returns the path that imports are resolved from. An ESLint processor names a code block in `notes.md`
 * `notes.md/0.ts`. That becomes `notes.md.0.ts`, so that the block's imports start in the folder of `notes.md`.
 */
function pathOf({ cwd, filename, physicalFilename }: Context): string {
  return resolve(cwd, filename === physicalFilename ? filename : `${physicalFilename}.${basename(filename)}`);
}

export const meta: Plugin["meta"] = { name, version, namespace: name };

export const rules: Plugin["rules"] = {
  check: {
    meta: { type: "problem", docs: { description: "Report the compile errors of derive-converter" }, schema: [] },
    create: (context: Context) => (isLinted(context) ? { Program: () => reportErrors(context) } : {}),
  },
};

export const configs: Plugin["configs"] = {
  recommended: { name: `${name}/recommended`, plugins: {}, rules: { [`${name}/check`]: "error" } },
};

/** The ESLint plugin, which reports the errors that a build would have. */
const plugin: Plugin = { meta, rules, configs };
configs.recommended.plugins[name] = plugin;

export default plugin;
