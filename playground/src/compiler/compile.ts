import * as t from "@babel/types";
import { transform, type Transform } from "sucrase";
import type { FileError } from "../../../src/diagnostics/report";
import { underlinesIn } from "../../../src/diagnostics/underlines";
import type { MacroCall } from "../../../src/expand/calls";
import type { Edit } from "../../../src/expand/placement";
import { expandUncached } from "../../../src/expand/uncached";
import { propertiesOf } from "../../../src/expand/wanted-properties";
import type { CallOrder } from "../../../src/expand/write-code";
import { applyToText } from "../../../src/hosts/apply-to-text";
import { SCRIPT_PARAMETERS, type Compilation } from "../messages";

const FILE = { path: "/playground.ts", folder: "/" };

/**
 * Expands the source twice. The code that is shown has only the members that the source takes, as in a build.
 * The code that is run has all of them, so that any converter can be tried.
 */
export function compile(text: string): Compilation {
  const request = { path: FILE.path, text };
  const shown = expandUncached(request);
  if (!shown.ok) return failure(shown.errors);
  const whole = expandUncached(request, withAllMembers);
  if (!whole.ok) return failure(whole.errors);

  const converters = whole.calls.filter(({ kind }) => kind === "converter");
  const edits = whole.edits.map((edit) => watched(edit, converters));
  const code = applyToText(text, shown).toString().trimStart();
  return {
    ok: true,
    code,
    javaScript: withoutTypes(code),
    converters: converters.map((call) => typeOf(call, text)),
    script: withoutTypes(applyToText(text, { ...whole, edits }).toString(), "imports"),
  };
}

function failure(errors: readonly FileError[]): Compilation {
  return { ok: false, errors: underlinesIn(FILE, errors) };
}

function withAllMembers(call: CallOrder): CallOrder {
  if (call.kind === "dict") return call;
  const options = { ...call.options, jsonSchema: call.options.jsonSchema || true };
  return { ...call, options, wanted: propertiesOf(call.kind, options), staysCall: true };
}

/** A call that stays a call has become `factory(options)`. This makes it `watch(index, factory)(options)`. */
function watched(edit: Edit, converters: readonly MacroCall[]): Edit {
  const index = converters.findIndex(({ place }) => place.node.callee === edit.target.node);
  if (index === -1) return edit;
  const args = [t.numericLiteral(index), edit.replacement[0] as t.Expression];
  return { ...edit, replacement: [t.callExpression(t.identifier(SCRIPT_PARAMETERS.watch), args)] };
}

function typeOf({ place }: MacroCall, text: string): string {
  const [type] = place.node.typeParameters!.params;
  return text.slice(type.start!, type.end!).replace(/\s+/g, " ");
}

function withoutTypes(code: string, ...more: Transform[]): string {
  return transform(code, { transforms: ["typescript", ...more], disableESTransforms: true }).code;
}
