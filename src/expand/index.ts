import type * as t from "@babel/types";
import { report, reportFault } from "../diagnostics/report";
import { createGenerator } from "../generate";
import type { SourceText } from "../ir/origin";
import type { Dependencies } from "../resolve";
import { share } from "../share";
import { DependencyLog } from "./dependencies";
import { derive } from "./derive";
import { readModule, UnparsableFile, withTypes } from "./module";
import { readOptions } from "./options";
import { isHoisted, placeCall, removals, type Edit } from "./placement";
import { MACRO_SPECIFIER } from "./specifier";
import { asTypeImports, placeTypedCall } from "./typed-placement";
import { wantedProperties } from "./wanted-properties";
import { heardCalls } from "./heard-calls";

export type { Edit };
export { wireFormsIn } from "./wire-forms";

export interface ExpandRequest extends SourceText {
  /** Another specifier by which the file imports the macro, such as the name of an aliased install. */
  readonly specifier?: string;
  /** Gives the file as it was written. It is asked for when another tool has taken the types out of `text`. */
  readonly readWritten?: () => string | undefined;
  /** Code outside `text` that sees its variables, such as the template of a component. */
  readonly template?: string;
  /** Whether the result is for a type checker too, which must find in it the types of the written file. */
  readonly keepTypes?: boolean;
}

/** What a host must change in a file. */
export interface Changes {
  /** The file as it was parsed. The targets of the edits are its nodes. */
  readonly program: t.Program;
  /** Declarations for the top of the module, after the imports that it starts with. */
  readonly prelude: readonly t.Statement[];
  readonly edits: readonly Edit[];
}

/** A failure has dependencies too: a watcher must try again when one of them is mended. */
export type Expansion = { readonly dependencies: Dependencies } & (
  ({ readonly ok: true } & Changes) | { readonly ok: false; readonly message: string }
);

/** The whole pipeline for one file. It does not throw. */
export function expand(request: ExpandRequest): Expansion {
  const log = new DependencyLog();
  let outcome: Changes | string;
  try {
    outcome = runPhases(request, log);
  } catch (fault) {
    outcome = fault instanceof UnparsableFile ? fault.message : reportFault(fault, request.path);
  }
  const dependencies = log.all();
  return typeof outcome === "string"
    ? { ok: false, message: outcome, dependencies }
    : { ok: true, ...outcome, dependencies };
}

/** The changes, or the text of the file's errors. */
function runPhases(request: ExpandRequest, log: DependencyLog): Changes | string {
  const specifiers = [MACRO_SPECIFIER, request.specifier ?? MACRO_SPECIFIER];
  const module = readModule(request, specifiers);
  const typed = withTypes(module, specifiers, request.readWritten);
  const options = new Map(typed.calls.map((call) => [call, readOptions(call, typed, log)]));
  const heard = heardCalls(options);
  const plans = typed.calls.map((call) => {
    const derived = derive(call, options.get(call)!, typed, log, "code", heard.has(call));
    return { derived, wanted: wantedProperties(call, typed, request.template, derived?.extraProperties) };
  });
  if (typed.findings.length > 0) return report(typed.findings);

  const [place, clear] = request.keepTypes ? [placeTypedCall, asTypeImports] : [placeCall, removals];
  const shared = share(plans.map(({ derived }) => derived!.derivation));
  const generator = createGenerator(
    module.bindings.moduleScope(request.template),
    shared,
    module.calls.some(isHoisted),
  );
  const edits = plans.flatMap(({ derived, wanted }, index) =>
    place(module.calls[index], { ...derived!, derivation: shared[index] }, wanted, generator),
  );
  return { program: module.file.program, prelude: generator.prelude(), edits: [...edits, ...clear(module.leftovers)] };
}
