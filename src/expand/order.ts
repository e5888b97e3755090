// The cheap part of the pipeline. It reads the calls of one file and makes an order, which says what code to write.
import type { Finding } from "../diagnostics/report";
import type { SourceText } from "../ir/origin";
import type { DependencyLog } from "./dependencies";
import { readCall } from "./derive";
import { readModule, withTypes, type Module } from "./module";
import { readOptions } from "./options";
import { declaredNames, isHoisted } from "./placement";
import { callsReportingUnknowns } from "./reporting-calls";
import { MACRO_SPECIFIER } from "./specifier";
import { wantedProperties } from "./wanted-properties";
import type { CallOrder, Order } from "./write-code";

export interface ExpandRequest extends SourceText {
  /** Another specifier by which the file imports the macro, such as the name of an aliased install. */
  readonly specifier?: string;
  /** Returns the file as it was written. It is called when another tool has removed the types from `text`. */
  readonly readWritten?: () => string | undefined;
  /** Code outside `text` that can use its variables, such as the template of a component. */
  readonly template?: string;
  /** Whether the output will be type-checked. It must then have the same types as the written file. */
  readonly keepTypes?: boolean;
  /** Whether each call must remain a single call, so that no generated code is mixed into the user's code. */
  readonly keepCalls?: boolean;
}

export interface OrderedModule {
  readonly module: Module;
  /** If there are no findings, the order has one call for each call of the module. */
  readonly order: Order;
  /** The errors so far. The later phases add to this list. */
  readonly findings: Finding[];
}

/** Reads the calls of a file and makes their order. Throws for a syntax error, which `errorFrom` can then report. */
export function readOrder(request: ExpandRequest, log: DependencyLog): OrderedModule {
  const { specifier = MACRO_SPECIFIER, template, keepTypes = false, keepCalls = keepTypes } = request;
  const specifiers = [MACRO_SPECIFIER, specifier];
  const module = readModule(request, specifiers);
  const typed = withTypes(module, specifiers, request.readWritten);
  const options = new Map(typed.calls.map((call) => [call, readOptions(call, typed, log)]));
  const reporting = callsReportingUnknowns(options);
  const calls = typed.calls.flatMap((call, index): CallOrder | [] => {
    const syntax = readCall(call, options.get(call)!, typed, reporting.has(call));
    const wanted = wantedProperties(call, typed, options.get(call)!, template);
    return syntax ? { ...syntax, wanted, names: declaredNames(module.calls[index]), staysCall: keepCalls } : [];
  });

  const scope = module.bindings.moduleScope(template);
  const order = { file: typed.file, calls, scope, mayRunEarly: module.calls.some(isHoisted) };
  return { module, order, findings: typed.findings };
}
