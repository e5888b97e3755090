// Computes what a cache needs for some calls: their key, and the places in the syntax where the resolver starts.
import { COMPILER_VERSION } from "../cache";
import type { Origin } from "../ir/origin";
import type { SourceFile, Starts, TypeName } from "../resolve";
import { hash } from "../system";
import { resolve } from "../system/paths";
import type { CallSyntax } from "./derive";

interface Calls {
  readonly file: SourceFile;
  readonly calls: readonly CallSyntax[];
}

/** Hashes everything in `work` except its syntax nodes. A field that is added to `work` joins the key automatically. */
export function keyOf<Work extends Calls>(purpose: string, work: Work): string {
  const { path } = work.file;
  const named = ({ name, origin, sharedIn }: TypeName): unknown => [name, origin.source.path, !!sharedIn];
  const calls = work.calls.map((call) => {
    const { types, options } = call;
    const plainOptions = { ...options, codecs: options.codecs.map(named), checks: options.checks.map(named) };
    return { ...call, types: types.length, origin: null, options: plainOptions };
  });
  return hash(JSON.stringify([COMPILER_VERSION, purpose, { ...work, file: [path, resolve(path)], calls }]));
}

/** Returns where the resolver starts: the type arguments of the calls, and the keys in `codecs` and `checks`. */
export function startsOf({ file, calls }: Calls): Starts {
  const starts = new Map<SourceFile, Pick<Origin, "start" | "end">[]>([[file, []]]);
  for (const { types, options } of calls) {
    starts.get(file)!.push(...types.map(({ start, end }) => ({ start: start!, end: end! })));
    for (const { origin, sharedIn = file } of [...options.codecs, ...options.checks])
      starts.set(sharedIn, [...(starts.get(sharedIn) ?? []), origin]);
  }
  return starts;
}
