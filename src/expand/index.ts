import type * as t from "@babel/types";
import { report, reportFault } from "../diagnostics/report";
import type { SourceText } from "../ir/origin";
import type { Dependencies } from "../resolve";
import { cachedCode } from "./cached-code";
import { DependencyLog } from "./dependencies";
import { readCall } from "./derive";
import { heardCalls } from "./heard-calls";
import { readModule, UnparsableFile, withTypes } from "./module";
import { readOptions } from "./options";
import { declaredNames, isHoisted, placeCall, removals, type Edit } from "./placement";
import { AS_NODES, asText, UNREAD, type PreludeForm, type TextStyle } from "./prelude-forms";
import { MACRO_SPECIFIER } from "./specifier";
import { asTypeImports, placeTypedCall } from "./typed-placement";
import { wantedProperties } from "./wanted-properties";
import type { CallOrder } from "./write-code";

export type { Edit, TextStyle };
export { mayAddGlobals } from "../resolve";
export { print } from "./print";
export { wireFormsIn, type NamedForm } from "./wire-forms";

export interface ExpandRequest extends SourceText {
  /** Another specifier by which the file imports the macro, such as the name of an aliased install. */
  readonly specifier?: string;
  /** Gives the file as it was written. It is asked for when another tool has taken the types out of `text`. */
  readonly readWritten?: () => string | undefined;
  /** Code outside `text` that sees its variables, such as the template of a component. */
  readonly template?: string;
  /** Whether the result is for a type checker too, which must find in it the types of the written file. */
  readonly keepTypes?: boolean;
  /** Whether each call must stay one call, so that no generated code stands among the user's. */
  readonly keepCalls?: boolean;
}

/** The declarations that were generated for one call. A later call may use them too. */
export interface PreludePart<Prelude = readonly t.Statement[]> {
  readonly code: Prelude;
  readonly call: t.Node;
}

/** What a host must change in a file. */
export interface Changes<Prelude = readonly t.Statement[]> {
  /** The file as it was parsed. The targets of the edits are its nodes. */
  readonly program: t.Program;
  /** Declarations for the top of the module, after the imports that it starts with. */
  readonly prelude: readonly PreludePart<Prelude>[];
  readonly edits: readonly Edit[];
}

/** What a host's cache or watcher must know. A failure has it too: a watcher must try again when a file is mended. */
export interface Sources {
  readonly dependencies: Dependencies;
  /** The projects in which a new global or augmentation could change the result, for `mayAddGlobals`. */
  readonly projects: readonly string[];
  /** With the text of the file, it decides the result. It covers the compiler and all that the compiler read. */
  readonly fingerprint: () => string;
}

type Outcome<Prelude> = ({ readonly ok: true } & Changes<Prelude>) | { readonly ok: false; readonly message: string };

export type Expansion<Prelude = readonly t.Statement[]> = Sources & Outcome<Prelude>;

/** The whole pipeline for one file. It does not throw. */
export function expand(request: ExpandRequest): Expansion {
  return expandAs(request, AS_NODES);
}

/** The same for a host that edits text. The prelude comes printed. */
export function expandPrinted(request: ExpandRequest, style: TextStyle = {}): Expansion<string> {
  return expandAs({ ...request, keepCalls: style.forCoverage }, asText(style));
}

/** The `fingerprint` that `expand` would give, without the cost of taking nodes out of the cache. */
export function fingerprintOf(request: ExpandRequest): string {
  return expandAs(request, UNREAD).fingerprint();
}

function expandAs<Prelude>(request: ExpandRequest, form: PreludeForm<Prelude>): Expansion<Prelude> {
  const log = new DependencyLog();
  try {
    return { ...runPhases(request, form, log), dependencies: log.all() };
  } catch (fault) {
    const message = fault instanceof UnparsableFile ? fault.message : reportFault(fault, request.path);
    return { ok: false, message, dependencies: log.all(), projects: [], fingerprint: () => message };
  }
}

function runPhases<Prelude>(
  request: ExpandRequest,
  form: PreludeForm<Prelude>,
  log: DependencyLog,
): Omit<Sources, "dependencies"> & Outcome<Prelude> {
  const { specifier = MACRO_SPECIFIER, template, keepTypes = false, keepCalls = keepTypes } = request;
  const specifiers = [MACRO_SPECIFIER, specifier];
  const module = readModule(request, specifiers);
  const typed = withTypes(module, specifiers, request.readWritten);
  const options = new Map(typed.calls.map((call) => [call, readOptions(call, typed, log)]));
  const heard = heardCalls(options);
  const calls = typed.calls.flatMap((call, index): CallOrder | [] => {
    const syntax = readCall(call, options.get(call)!, typed, heard.has(call));
    const wanted = wantedProperties(call, typed, options.get(call)!, template);
    return syntax ? { ...syntax, wanted, names: declaredNames(module.calls[index]), staysCall: keepCalls } : [];
  });

  const scope = module.bindings.moduleScope(template);
  const order = { file: typed.file, calls, scope, mayRunEarly: module.calls.some(isHoisted) };
  const { code, projects, fingerprint } = cachedCode(order, form, typed.findings, log);
  if (!code) {
    const message = report(typed.findings);
    return { ok: false, message, projects, fingerprint: () => message };
  }

  const placed = code.calls.flatMap((each, index) =>
    keepTypes && "factory" in each
      ? placeTypedCall(module.calls[index], each.factory)
      : placeCall(module.calls[index], each),
  );
  const edits = [...placed, ...(keepTypes ? asTypeImports : removals)(module.leftovers)];
  const prelude = code.prelude.map((part, index) => ({ code: part, call: module.calls[index].place.node }));
  return { ok: true, program: module.file.program, prelude, edits, projects, fingerprint };
}
