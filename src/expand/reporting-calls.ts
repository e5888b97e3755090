// A converter's `onUnknown` is also called for the unknown values of converters that are its codecs. So these inner
// converters need the code that finds unknown values too. Other converters can do without it.
import * as t from "@babel/types";
import type { MacroCall } from "./calls";
import type { CallOptions } from "./options";
import { declaratorOf } from "./syntax";

/**
 * Finds the calls that have an `onUnknown`, and the calls in the same file that they use as codecs, at any depth. Such
 * a call may be written inside `codecs`, or be assigned to a variable that `codecs` mentions.
 */
export function callsReportingUnknowns(options: ReadonlyMap<MacroCall, CallOptions>): Set<MacroCall> {
  const converters = [...options.keys()].filter(({ kind }) => kind === "converter");
  const reporting = new Set(converters.filter((call) => options.get(call)!.hasOnUnknown));
  for (const call of reporting) {
    const mentioned = new Set<t.Node | string>();
    for (const codec of options.get(call)!.codecs)
      t.traverseFast(codec.node, (node) => void mentioned.add(t.isIdentifier(node) ? node.name : node));
    for (const other of converters)
      if ([other.place.node, ...namesOf(other)].some((one) => mentioned.has(one))) reporting.add(other);
  }
  return reporting;
}

function namesOf({ place }: MacroCall): string[] {
  const declarator = declaratorOf(place);
  return declarator ? Object.keys(t.getBindingIdentifiers(declarator.node.id)) : [];
}
