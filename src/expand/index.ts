// The pipeline as it runs in Node, with files from the disk and with the cache.
import type * as t from "@babel/types";
import { report } from "../diagnostics/report";
import type { Dependencies } from "../resolve";
import { useSystem } from "../system";
import { NODE_SYSTEM } from "../system/node";
import { cachedCode } from "./cached-code";
import { changesOf, type Changes } from "./changes";
import { DependencyLog } from "./dependencies";
import { errorFrom } from "./module";
import { readOrder, type ExpandRequest } from "./order";
import { AS_NODES, asText, UNREAD, type PreludeForm, type TextStyle } from "./prelude-forms";

export { distinct, report, type FileError } from "../diagnostics/report";
export { rangeOf } from "../diagnostics/code-frame";
export { mayAddGlobals } from "../resolve";
export type { PreludePart } from "./changes";
export { lint } from "./lint";
export type { Edit } from "./placement";
export { expandUncached } from "./uncached";
export { wireFormsIn, type NamedForm } from "./wire-forms";
export type { Changes, ExpandRequest, TextStyle };

useSystem(NODE_SYSTEM);

/**
 * What an expansion depends on, for a host's cache or watcher. A failed expansion has this too, because a watcher must
 * try again when a file is fixed.
 */
export interface Sources {
  readonly dependencies: Dependencies;
  /** The projects in which a new global or augmentation could change the result, for `mayAddGlobals`. */
  readonly projects: readonly string[];
  /** Returns a fingerprint of the compiler and all that it read. That and the file's text determine the result. */
  readonly fingerprint: () => string;
}

type Outcome<Prelude> = ({ readonly ok: true } & Changes<Prelude>) | { readonly ok: false; readonly message: string };

export type Expansion<Prelude = readonly t.Statement[]> = Sources & Outcome<Prelude>;

/** Runs the whole pipeline for one file. It does not throw. */
export function expand(request: ExpandRequest): Expansion {
  return expandAs(request, AS_NODES);
}

/** Like `expand`, for a host that edits text. The prelude is returned as printed code. */
export function expandPrinted(request: ExpandRequest, style: TextStyle = {}): Expansion<string> {
  return expandAs({ ...request, keepCalls: style.forCoverage }, asText(style));
}

/** Returns the `fingerprint` that `expand` would return, without the cost of unpacking the prelude from the cache. */
export function fingerprintOf(request: ExpandRequest): string {
  return expandAs(request, UNREAD).fingerprint();
}

function expandAs<Prelude>(request: ExpandRequest, form: PreludeForm<Prelude>): Expansion<Prelude> {
  const log = new DependencyLog();
  try {
    return { ...runPhases(request, form, log), dependencies: log.all() };
  } catch (fault) {
    const message = report([errorFrom(fault, request)]);
    return { ok: false, message, dependencies: log.all(), projects: [], fingerprint: () => message };
  }
}

function runPhases<Prelude>(
  request: ExpandRequest,
  form: PreludeForm<Prelude>,
  log: DependencyLog,
): Omit<Sources, "dependencies"> & Outcome<Prelude> {
  const { module, order, findings } = readOrder(request, log);
  const { code, projects, fingerprint } = cachedCode(order, form, findings, log);
  if (code) return { ok: true, ...changesOf(module, code, request.keepTypes), projects, fingerprint };
  const message = report(findings);
  return { ok: false, message, projects, fingerprint: () => message };
}
