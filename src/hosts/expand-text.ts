import { existsSync, readFileSync } from "node:fs";
import type * as t from "@babel/types";
import type MagicString from "magic-string";
import { expandPrinted, type Sources } from "../expand";
import { mentionsMacro } from "../expand/specifier";
import { applyToText } from "./apply-to-text";
import { CompileError } from "./compile-error";
import { readComponent } from "./component";

/** A bundler of declarations passes these through its plugins. They hold no call, and need their import. */
const DECLARATION_PATH = /\.d\.[cm]?ts$/;

export interface TextRequest {
  readonly path: string;
  readonly text: string;
  /** Keeps all that was written on its line, for a tool that takes no source map. */
  readonly keepLines?: boolean;
  /** Keeps the types of the written file, for a type checker. */
  readonly keepTypes?: boolean;
}

/** There is no `output` for a text that stays as it is. The offsets of `program` are those of the written text. */
export type TextExpansion = Sources &
  (
    | { readonly ok: true; readonly output: MagicString; readonly program: t.Program }
    | { readonly ok: true; readonly output?: undefined }
    | { readonly ok: false; readonly message: string }
  );

/** Expands the text of a script or a component. Every host but Babel is an adapter over this. It does not throw. */
export function expandText({ path, text, keepLines, keepTypes }: TextRequest): TextExpansion {
  const untouched = {
    ok: true,
    dependencies: { files: [], missing: [] },
    projects: [],
    fingerprint: () => "",
  } as const;
  if (!mentionsMacro(text) || DECLARATION_PATH.test(path)) return untouched;
  const component = readComponent(path, text);
  const readWritten = (): string | undefined => (existsSync(path) ? readFileSync(path, "utf8") : undefined);
  const request = component
    ? { path, text: component.script, template: component.template }
    : { path, text, keepTypes, readWritten };
  const expansion = expandPrinted(request, keepLines);
  if (!expansion.ok) return expansion;
  const { dependencies, projects, fingerprint, program, edits } = expansion;
  if (edits.length === 0) return untouched;
  const output = applyToText(text, expansion, { keepLines, preludeAt: component?.moduleStart });
  return { ok: true, dependencies, projects, fingerprint, program, output };
}

/** For a host that reports an error by throwing it. */
export function outputOf(expansion: TextExpansion): MagicString | undefined {
  if (!expansion.ok) throw new CompileError(expansion.message);
  return expansion.output;
}
