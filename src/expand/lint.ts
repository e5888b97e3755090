// Finds the errors of one file for an editor, without generating code. Each call has its own cache entry, so the other
// calls are not checked again while the user types in one call.
import { Cache } from "../cache";
import type { Finding } from "../diagnostics/report";
import { remarkOn, underlinesIn, underlinesOf, type Remark, type Underline } from "../diagnostics/underlines";
import { stillHold, traceInputs, type Inputs, type SourceFile } from "../resolve";
import { keyOf, startsOf } from "./cache-keys";
import { DependencyLog } from "./dependencies";
import { derive, type CallSyntax } from "./derive";
import { errorFrom } from "./module";
import { readOrder, type ExpandRequest } from "./order";

interface Entry {
  readonly inputs: Inputs;
  readonly remarks: readonly Remark[];
}

const cache = new Cache<Entry>();

/** Returns the errors to underline. Messages show paths inside `folder` relative to it. It does not throw. */
export function lint(request: ExpandRequest, folder: string): Underline[] {
  const open = { path: request.path, folder };
  try {
    const { order, findings } = readOrder(request, new DependencyLog());
    const ofSyntax = findings.map((finding) => [remarkOn(finding, open), finding.call] as const);
    const ofTypes = order.calls.flatMap(({ kind, types, options, reportsUnknown, origin }, index) => {
      const remarks = remarksOn({ kind, types, options, reportsUnknown, origin }, index, order.file, folder);
      return remarks.map((remark) => [remark, origin] as const);
    });
    return underlinesOf([...ofSyntax, ...ofTypes]);
  } catch (thrown) {
    return underlinesIn(open, [errorFrom(thrown, request)]);
  }
}

function remarksOn(call: CallSyntax, index: number, file: SourceFile, folder: string): readonly Remark[] {
  const work = { file, calls: [call], index, folder };
  const [key, starts] = [keyOf("lint", work), startsOf(work)];
  const entry = cache.isOn && cache.find(file.path, key, ({ inputs }) => stillHold(inputs, starts));
  if (entry) return entry.remarks;

  const traced = traceInputs(starts, () => {
    const findings: Finding[] = [];
    derive(call, file, findings, new DependencyLog(), "no code");
    // Finding a line number reads the whole file. Doing that inside the trace means that any edit to a file that a
    // remark points at invalidates the entry.
    return findings.map((finding) => remarkOn(finding, { path: file.path, folder }));
  });
  if (cache.isOn && traced.isComplete)
    cache.add(file.path, key, () => ({ inputs: traced.inputs(), remarks: traced.result }));
  return traced.result;
}
