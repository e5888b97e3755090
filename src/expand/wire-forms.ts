import { report, reportFault } from "../diagnostics/report";
import type { NormalConverter } from "../ir/normal/form";
import type { SourceText } from "../ir/origin";
import type { WireForm } from "../wire/form";
import { formFrom } from "../wire/from-shapes";
import { isRecursive } from "../wire/parts";
import { lastNamesOf, wholeNamesOf } from "./converter-names";
import { DependencyLog } from "./dependencies";
import { derive, readCall } from "./derive";
import { readModule, UnparsableFile } from "./module";
import { readOptions } from "./options";
import { MACRO_SPECIFIER } from "./specifier";
import { wantedProperties } from "./wanted-properties";

export interface NamedForm {
  readonly name: string;
  /** What version 1 of the lock file calls the converter. */
  readonly lastName: string;
  readonly form: WireForm;
}

export type WireForms =
  { readonly ok: true; readonly converters: readonly NamedForm[] } | { readonly ok: false; readonly message: string };

/** The wire form of each converter in a file. It fails where the build would, and does not throw. */
export function wireFormsIn(source: SourceText): WireForms {
  try {
    const module = readModule(source, [MACRO_SPECIFIER]);
    const log = new DependencyLog();
    const calls = module.calls.map((call) => {
      const options = readOptions(call, module, log);
      const syntax = readCall(call, options, module);
      wantedProperties(call, module, options);
      const derived = syntax && derive(syntax, module.file, module.findings, log, "wire form");
      return { call, derivation: derived?.derivation };
    });
    if (module.findings.length > 0) return { ok: false, message: report(module.findings) };

    const named = calls.flatMap(({ call, derivation }) =>
      derivation?.kind === "converter" ? [{ call, derivation, label: derivation.label }] : [],
    );
    const [names, lastNames] = [wholeNamesOf(named, source), lastNamesOf(named, source)];
    const converters = named.map(({ derivation }, index) => ({
      name: names[index],
      lastName: lastNames[index],
      form: wireFormOf(derivation),
    }));
    return { ok: true, converters };
  } catch (fault) {
    return { ok: false, message: fault instanceof UnparsableFile ? fault.message : reportFault(fault, source.path) };
  }
}

function wireFormOf({ type, unknownKeys, maxDepth }: NormalConverter): WireForm {
  const root = formFrom(type, { side: "wire", isJson: true, unknownKeys });
  return { root, maxDepth: isRecursive(root) ? maxDepth : undefined };
}
