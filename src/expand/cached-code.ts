// Puts the cache in front of `writeCode`. The key of an entry is the plain data of an order. The entry records what
// else the code depends on: the types that were read, and the names that were looked up in the module. The entry is
// used only while those are unchanged.
import { Cache, pack, unpack, type Packed } from "../cache";
import type { Finding } from "../diagnostics/report";
import { stillHold, summaryOf, traceInputs, type Dependencies, type Inputs } from "../resolve";
import { namesStillHold, noteNames, type AskedNames } from "./asked-names";
import { keyOf, startsOf } from "./cache-keys";
import { DependencyLog } from "./dependencies";
import type { PreludeForm } from "./prelude-forms";
import { writeCode, type CallCode, type Code, type Order } from "./write-code";

interface Entry {
  readonly inputs: Inputs;
  readonly names: AskedNames;
  readonly dependencies: Dependencies;
  readonly projects: readonly string[];
  readonly calls: Packed;
  readonly prelude: readonly unknown[];
}

export interface CachedCode<Prelude> {
  /** Absent if there are errors. */
  readonly code?: Code<Prelude>;
  readonly projects: readonly string[];
  readonly fingerprint: () => string;
}

const cache = new Cache<Entry>();

/**
 * Returns the code for an order, from the cache if possible. Failures are never cached, because an error message quotes
 * source lines that an entry does not track.
 */
export function cachedCode<Prelude>(
  order: Order,
  form: PreludeForm<Prelude>,
  findings: Finding[],
  log: DependencyLog,
): CachedCode<Prelude> {
  const { path } = order.file;
  const key = keyOf(form.name, { ...order, scope: null });
  const starts = startsOf(order);
  const usesCache = cache.isOn && findings.length === 0 && order.calls.length > 0;
  const isValid = ({ names, inputs }: Entry): boolean =>
    namesStillHold(names, order.scope) && stillHold(inputs, starts);
  const entry = usesCache ? cache.find(path, key, isValid) : undefined;
  if (entry) {
    log.add(entry.dependencies);
    const code = { calls: unpack(entry.calls) as CallCode[], prelude: entry.prelude.map(form.restore) };
    return { code, projects: entry.projects, fingerprint: () => key + summaryOf(entry.inputs) };
  }

  const ownLog = new DependencyLog(log);
  const { scope, asked } = noteNames(order.scope);
  const { result, isComplete, projects, inputs } = traceInputs(starts, () =>
    writeCode({ ...order, scope }, findings, ownLog),
  );
  const code = result && { calls: result.calls, prelude: result.prelude.map(form.make) };
  if (code && usesCache && isComplete) {
    cache.add(path, key, () => ({
      inputs: inputs(),
      names: asked(),
      dependencies: ownLog.all(),
      projects,
      calls: pack(code.calls),
      prelude: code.prelude.map(form.store),
    }));
  }
  return { code, projects, fingerprint: () => key + summaryOf(inputs()) };
}
