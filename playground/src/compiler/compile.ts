import * as t from "@babel/types";
import { transform, type Transform } from "sucrase";
import { underlinesIn } from "../../../src/diagnostics/underlines";
import type { MacroCall } from "../../../src/expand/calls";
import type { Edit } from "../../../src/expand/placement";
import { expandUncached } from "../../../src/expand/uncached";
import { propertiesOf } from "../../../src/expand/wanted-properties";
import type { CallOrder } from "../../../src/expand/write-code";
import { applyToText } from "../../../src/hosts/apply-to-text";
import { WATCH, type Compilation, type Compiled, type Source } from "../messages";

const FILE = { path: "/playground.ts", folder: "/" };

export function compile({ text, picked }: Source): Compilation {
  const expansion = expandUncached({ path: FILE.path, text });
  if (!expansion.ok) return { ok: false, errors: underlinesIn(FILE, expansion.errors) };

  const calls = expansion.calls.filter(({ kind }) => kind === "converter");
  // A converter that serves as a codec stands before the converter that uses it, or inside its call.
  const ends = calls.map(({ place }) => place.node.end!);
  const index = picked !== undefined && picked < calls.length ? picked : ends.indexOf(Math.max(...ends));
  const code = applyToText(text, expansion).toString().trimStart();
  const converters = calls.map((call) => typeOf(call, text));
  return { ok: true, code, converters, picked: index, runnable: runnableOf(text, code, calls[index]) };
}

/**
 * The code that is shown has only the members that the source takes, as in a build. To try a converter takes `decode`,
 * `toJs` and a schema too, so the source is expanded again with all the members of that one converter.
 */
function runnableOf(text: string, code: string, tried: MacroCall | undefined): Compiled["runnable"] {
  const isTried = ({ start, end }: Pick<t.Node, "start" | "end">): boolean =>
    start === tried?.place.node.start && end === tried?.place.node.end;
  const whole = expandUncached({ path: FILE.path, text }, (call) =>
    isTried(call.origin) ? withAllMembers(call) : call,
  );
  if (!whole.ok) return { obstacle: `This converter cannot be made with all its members. ${whole.errors[0].message}` };

  const callee = whole.calls.find(({ place }) => isTried(place.node))?.place.node.callee;
  const edits = whole.edits.map((edit) => (edit.target.node === callee ? watched(edit) : edit));
  try {
    const script = withoutTypes(applyToText(text, { ...whole, edits }).toString(), "imports");
    return { javaScript: withoutTypes(code), script };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // The place at the end of the message is one in the generated code.
    return {
      obstacle: `The playground cannot run some of this syntax. ${error.message.replace(/ \(\d+:\d+\)$/, ".")}`,
    };
  }
}

function withAllMembers(call: CallOrder): CallOrder {
  const options = { ...call.options, jsonSchema: call.options.jsonSchema || true };
  return { ...call, options, wanted: propertiesOf(call.kind, options), staysCall: true };
}

/** A call that stays a call has become `factory(options)`. This makes it `watch(factory)(options)`. */
function watched(edit: Edit): Edit {
  const factory = edit.replacement[0] as t.Expression;
  return { ...edit, replacement: [t.callExpression(t.identifier(WATCH), [factory])] };
}

function typeOf({ place }: MacroCall, text: string): string {
  const [type] = place.node.typeParameters!.params;
  return text.slice(type.start!, type.end!).replace(/\s+/g, " ");
}

function withoutTypes(code: string, ...more: Transform[]): string {
  return transform(code, { transforms: ["typescript", ...more], disableESTransforms: true }).code;
}
