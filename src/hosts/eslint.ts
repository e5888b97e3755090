import { basename, resolve } from "node:path";
import { name, version } from "../../package.json";
import type * as Pipeline from "../expand";
import { mayHoldCalls } from "../expand/specifier";
import { requestFor } from "./component";

/** What is used of ESLint's context, so that these declarations need no particular version of ESLint. */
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

/** A file of another kind, such as Astro's, is more than a script, and no build expands it. */
const LINTED_PATH = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/;

function isLinted({ filename, sourceCode }: Context): boolean {
  return mayHoldCalls(filename, sourceCode.text) && LINTED_PATH.test(filename);
}

function reportErrors(context: Context): void {
  const { cwd, sourceCode } = context;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most files have no call, and need not load it
  const { lint } = require("../expand") as typeof Pipeline;
  for (const { start, end, text } of lint(requestFor(pathOf(context), sourceCode.text), cwd)) {
    const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
    context.report({ message: text, loc });
  }
}

/** A processor calls a block of `notes.md` `notes.md/0.ts`. The imports of that block start beside `notes.md`. */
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
