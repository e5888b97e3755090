import { existsSync, readFileSync } from "node:fs";
import type * as t from "@babel/types";
import type MagicString from "magic-string";
import { expandPrinted, type PreludePart, type Sources, type TextStyle } from "../expand";
import { mayHoldCalls } from "../expand/specifier";
import { applyToText } from "./apply-to-text";
import { CompileError } from "./compile-error";
import { readComponent } from "./component";

export interface TextRequest extends TextStyle {
  readonly path: string;
  readonly text: string;
  /** Keeps the types of the written file, for a type checker. */
  readonly keepTypes?: boolean;
}

export interface Expanded {
  readonly output: MagicString;
  /** The parsed file. Its offsets refer to the input text, and not to `output`. */
  readonly program: t.Program;
  readonly prelude: readonly PreludePart<string>[];
}

/** The result of `expandText`. It has no `output` if the text needs no change. */
export type TextExpansion = Sources &
  (
    | ({ readonly ok: true } & Expanded)
    | { readonly ok: true; readonly output?: undefined }
    | { readonly ok: false; readonly message: string }
  );

/** Expands the text of a script or a component. Every host but Babel is an adapter over this. It does not throw. */
export function expandText({ path, text, keepLines, forCoverage, keepTypes }: TextRequest): TextExpansion {
  const untouched = {
    ok: true,
    dependencies: { files: [], missing: [] },
    projects: [],
    fingerprint: () => "",
  } as const;
  if (!mayHoldCalls(path, text)) return untouched;
  const component = readComponent(path, text);
  const readWritten = (): string | undefined => (existsSync(path) ? readFileSync(path, "utf8") : undefined);
  const request = component
    ? { path, text: component.script, template: component.template }
    : { path, text, keepTypes, readWritten };
  const expansion = expandPrinted(request, { keepLines, forCoverage });
  if (!expansion.ok) return expansion;
  const { dependencies, projects, fingerprint, program, prelude, edits } = expansion;
  if (edits.length === 0) return untouched;
  const output = applyToText(text, expansion, { keepLines, preludeAt: component?.moduleStart });
  return { ok: true, dependencies, projects, fingerprint, program, prelude, output };
}

/** Throws the errors of a failed expansion. Otherwise returns the expansion, or `undefined` if nothing changed. */
export function orThrow(expansion: TextExpansion): Expanded | undefined {
  if (!expansion.ok) throw new CompileError(expansion.message);
  return expansion.output && expansion;
}
