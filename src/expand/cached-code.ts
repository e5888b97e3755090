// Puts the cache in front of `writeCode`. The plain data of an order is the key of an entry. The entry holds all else
// that the work asked about, which is the types and the module's names, and it counts only while the answers are the same.
import { hash } from "node:crypto";
import { resolve } from "node:path";
import { Cache, COMPILER_VERSION, pack, unpack, type Packed } from "../cache";
import type { Finding } from "../diagnostics/report";
import type { Origin } from "../ir/origin";
import {
  stillHold,
  summaryOf,
  traceInputs,
  type Dependencies,
  type Inputs,
  type SourceFile,
  type Starts,
  type TypeName,
} from "../resolve";
import { DependencyLog } from "./dependencies";
import { namesStillHold, noteNames, type AskedNames } from "./asked-names";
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
  /** Absent where there are findings. */
  readonly code?: Code<Prelude>;
  readonly projects: readonly string[];
  readonly fingerprint: () => string;
}

const cache = new Cache<Entry>();

/** A failure is never kept, since its message shows lines that no entry covers. */
export function cachedCode<Prelude>(
  order: Order,
  form: PreludeForm<Prelude>,
  findings: Finding[],
  log: DependencyLog,
): CachedCode<Prelude> {
  const { path } = order.file;
  const key = keyOf(order, form.name);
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

/** All of an order but its syntax and its scope. Whatever is added to an order is thus a part of the key by default. */
function keyOf(order: Order, form: string): string {
  const { path } = order.file;
  const named = ({ name, origin, sharedIn }: TypeName): unknown => [name, origin.source.path, !!sharedIn];
  const calls = order.calls.map((call) => {
    const { types, options } = call;
    const plainOptions = { ...options, codecs: options.codecs.map(named), checks: options.checks.map(named) };
    return { ...call, types: types.length, origin: null, options: plainOptions };
  });
  const plain = { ...order, file: [path, resolve(path)], scope: null, calls };
  return hash("sha1", JSON.stringify([COMPILER_VERSION, form, plain]));
}

/** The syntax of an order: its type arguments, and the keys of its options that name types. */
function startsOf({ file, calls }: Order): Starts {
  const starts = new Map<SourceFile, Pick<Origin, "start" | "end">[]>([[file, []]]);
  for (const { types, options } of calls) {
    starts.get(file)!.push(...types.map(({ start, end }) => ({ start: start!, end: end! })));
    for (const { origin, sharedIn = file } of [...options.codecs, ...options.checks])
      starts.set(sharedIn, [...(starts.get(sharedIn) ?? []), origin]);
  }
  return starts;
}
