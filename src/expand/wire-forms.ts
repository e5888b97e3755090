import { report } from "../diagnostics/report";
import type { NormalConverter } from "../ir/normal/form";
import type { SourceText } from "../ir/origin";
import type { WireForm } from "../wire/form";
import { formFrom } from "../wire/from-shapes";
import { isRecursive } from "../wire/parts";
import { lastNamesOf, wholeNamesOf } from "./converter-names";
import { DependencyLog } from "./dependencies";
import { derive } from "./derive";
import { errorFrom } from "./module";
import { readOrder } from "./order";

export interface NamedForm {
  readonly name: string;
  /** What version 1 of the lock file calls the converter. */
  readonly lastName: string;
  readonly form: WireForm;
}

export type WireForms =
  { readonly ok: true; readonly converters: readonly NamedForm[] } | { readonly ok: false; readonly message: string };

/** Returns the wire form of each converter in a file. It fails where the build would fail, and does not throw. */
export function wireFormsIn(source: SourceText): WireForms {
  try {
    const log = new DependencyLog();
    const { module, order, findings } = readOrder(source, log);
    const derivations = order.calls.map((call) => derive(call, order.file, findings, log, "no code")?.derivation);
    if (findings.length > 0) return { ok: false, message: report(findings) };

    const named = derivations.flatMap((derivation, index) =>
      derivation?.kind === "converter" ? [{ call: module.calls[index], derivation, label: derivation.label }] : [],
    );
    const [names, lastNames] = [wholeNamesOf(named, source), lastNamesOf(named, source)];
    const converters = named.map(({ derivation }, index) => ({
      name: names[index],
      lastName: lastNames[index],
      form: wireFormOf(derivation),
    }));
    return { ok: true, converters };
  } catch (fault) {
    return { ok: false, message: report([errorFrom(fault, source)]) };
  }
}

function wireFormOf({ type, unknownKeys, maxDepth }: NormalConverter): WireForm {
  const root = formFrom(type, { side: "wire", isJson: true, unknownKeys });
  return { root, maxDepth: isRecursive(root) ? maxDepth : undefined };
}
