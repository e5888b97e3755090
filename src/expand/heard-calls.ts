// An `onUnknown` hears of the converters that are its codecs. Only those must be able to find their unknown values.
import * as t from "@babel/types";
import type { MacroCall } from "./calls";
import type { CallOptions } from "./options";
import { declaratorOf } from "./syntax";

/** The calls that have an `onUnknown`, and the calls of the same file that their codecs name or hold, at any depth. */
export function heardCalls(options: ReadonlyMap<MacroCall, CallOptions>): Set<MacroCall> {
  const converters = [...options.keys()].filter(({ kind }) => kind === "converter");
  const heard = new Set(converters.filter((call) => options.get(call)!.hasOnUnknown));
  for (const call of heard) {
    const mentioned = new Set<t.Node | string>();
    for (const codec of options.get(call)!.codecs)
      t.traverseFast(codec.node, (node) => void mentioned.add(t.isIdentifier(node) ? node.name : node));
    for (const other of converters)
      if ([other.place.node, ...namesOf(other)].some((one) => mentioned.has(one))) heard.add(other);
  }
  return heard;
}

function namesOf({ place }: MacroCall): string[] {
  const declarator = declaratorOf(place);
  return declarator ? Object.keys(t.getBindingIdentifiers(declarator.node.id)) : [];
}
