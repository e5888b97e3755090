// The whole pipeline without the cache. It writes no files, and runs on any `System`, including a browser's.
import type { FileError } from "../diagnostics/report";
import type { MacroCall } from "./calls";
import { changesOf, type Changes } from "./changes";
import { DependencyLog } from "./dependencies";
import { errorFrom } from "./module";
import { readOrder, type ExpandRequest } from "./order";
import { writeCode, type CallOrder } from "./write-code";

export type UncachedExpansion =
  | ({ readonly ok: true; readonly calls: readonly MacroCall[] } & Changes)
  | { readonly ok: false; readonly errors: readonly FileError[] };

/**
 * Expands one file. It returns the same errors that a build would have, and does not throw. `adjust` may change the
 * code that each call asks for.
 */
export function expandUncached(
  request: ExpandRequest,
  adjust = (call: CallOrder): CallOrder => call,
): UncachedExpansion {
  try {
    const log = new DependencyLog();
    const { module, order, findings } = readOrder(request, log);
    const code = writeCode({ ...order, calls: order.calls.map(adjust) }, findings, log);
    if (!code) return { ok: false, errors: findings };
    return { ok: true, calls: module.calls, ...changesOf(module, code, request.keepTypes) };
  } catch (thrown) {
    return { ok: false, errors: [errorFrom(thrown, request)] };
  }
}
