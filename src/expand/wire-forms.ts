import * as t from "@babel/types";
import { report, reportFault } from "../diagnostics/report";
import type { NormalConverter } from "../ir/normal/form";
import type { SourceText } from "../ir/origin";
import type { WireForm } from "../wire/form";
import { formFrom } from "../wire/from-shapes";
import { isRecursive } from "../wire/parts";
import type { MacroCall } from "./calls";
import { DependencyLog } from "./dependencies";
import { derive, readCall } from "./derive";
import { readModule, UnparsableFile } from "./module";
import { readOptions } from "./options";
import { MACRO_SPECIFIER } from "./specifier";
import { staticKey, useOf } from "./syntax";
import { wantedProperties } from "./wanted-properties";

export type WireForms =
  | { readonly ok: true; readonly forms: ReadonlyMap<string, WireForm> }
  | { readonly ok: false; readonly message: string };

/** The wire form of each converter in a file, by its name. It fails where the build would, and does not throw. */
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

    const converters = calls.flatMap(({ call, derivation }) =>
      derivation?.kind === "converter" ? [{ call, derivation, bound: boundName(call) }] : [],
    );
    const forms = new Map<string, WireForm>();
    // A name of its own is not lost to an earlier call whose type has that name.
    for (const { call, derivation, bound } of converters.toSorted((one, other) => +!one.bound - +!other.bound)) {
      const wish = bound ?? typeName(call, derivation, source);
      let name = wish;
      for (let count = 2; forms.has(name); count++) name = `${wish}~${count}`;
      forms.set(name, wireFormOf(derivation));
    }
    return { ok: true, forms };
  } catch (fault) {
    return { ok: false, message: fault instanceof UnparsableFile ? fault.message : reportFault(fault, source.path) };
  }
}

function wireFormOf({ type, unknownKeys, maxDepth }: NormalConverter): WireForm {
  const root = formFrom(type, { side: "wire", isJson: true, unknownKeys });
  return { root, maxDepth: isRecursive(root) ? maxDepth : undefined };
}

/** Of the variable or the property that holds it. A codec's key is the name of its type. */
function boundName({ place }: MacroCall): string | undefined {
  const { value, user } = useOf(place);
  const { node } = user;
  if (t.isVariableDeclarator(node)) return t.isIdentifier(node.id) ? node.id.name : undefined;
  if (t.isObjectProperty(node) && node.value === value) return staticKey(node);
  return t.isClassProperty(node) && !node.computed && t.isIdentifier(node.key) ? node.key.name : undefined;
}

/** A type without a name goes by its text where that is made of names, as in `Order[]`. An edit must not rename it. */
function typeName({ place }: MacroCall, { label }: NormalConverter, { text }: SourceText): string {
  const [type] = place.node.typeParameters!.params;
  const written = text.slice(type.start!, type.end!).replace(/\s+/g, "");
  const isOfNames = /^[\p{ID_Continue}$.,<>[\]]+$/u.test(written);
  return isOfNames && label === "T" ? written : label;
}
