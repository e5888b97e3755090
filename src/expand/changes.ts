import type * as t from "@babel/types";
import type { Module } from "./module";
import { placeCall, removals, type Edit } from "./placement";
import { asTypeImports, placeTypedCall } from "./typed-placement";
import type { Code } from "./write-code";

/** The declarations that were generated for one call. The code of a later call may use them too. */
export interface PreludePart<Prelude = readonly t.Statement[]> {
  readonly code: Prelude;
  readonly call: t.Node;
}

/** What a host must change in a file. */
export interface Changes<Prelude = readonly t.Statement[]> {
  /** The file as it was parsed. The targets of the edits are its nodes. */
  readonly program: t.Program;
  /** The generated declarations. They go at the top of the module, after its leading imports. */
  readonly prelude: readonly PreludePart<Prelude>[];
  readonly edits: readonly Edit[];
}

export function changesOf<Prelude>(module: Module, code: Code<Prelude>, keepTypes = false): Changes<Prelude> {
  const placed = code.calls.flatMap((each, index) =>
    keepTypes && "factory" in each
      ? placeTypedCall(module.calls[index], each.factory)
      : placeCall(module.calls[index], each),
  );
  const edits = [...placed, ...(keepTypes ? asTypeImports : removals)(module.leftovers)];
  const prelude = code.prelude.map((part, index) => ({ code: part, call: module.calls[index].place.node }));
  return { program: module.file.program, prelude, edits };
}
