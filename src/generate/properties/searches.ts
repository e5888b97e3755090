// The entries that search an input with a table of checks: for its issues, or for its unknown values.
import * as js from "../code/js";
import { checkOf, depthExpectation, isFlat } from "../explain/checks";
import { enumNameOf, expectationOf } from "../explain/expectations";
import { hideSecrets, mayHoldSecrets } from "../explain/secrets";
import { Table, type CheckMaker } from "../explain/table";
import { unknownCheckOf } from "../explain/unknowns";
import type { Routine } from "../routines/routine";
import { isRefusal } from "../shapes/convert";
import { coerceInput, guardSearch } from "./guards";

export function issuesBody(self: js.Identifier, routine: Routine): js.Statement[] {
  const { input, plan } = routine;
  const { root, hasMessage, hasChecks, hasJson, isRecursive } = plan;
  const hasSecrets = mayHoldSecrets(plan);
  const isAmended = hasMessage || hasChecks || hasSecrets || hasJson;
  if (isFlat(root) && !isAmended) {
    const name = enumNameOf(root);
    const issue = routine.help(
      "issueOf",
      js.literal(expectationOf(root)),
      routine.help("show", input),
      ...(name ? [routine.help("unknownTo", js.literal(name), input)] : []),
    );
    return [...coerceInput(routine), js.returns(js.list([issue]))];
  }
  if (!(isRecursive || isAmended || plan.coerces)) {
    const checks = new Table(routine, checkOf).finish(root, self);
    return [js.returns(routine.help("issuesBy", checks, input, js.literal(expectationOf(root))))];
  }
  const { start, statements } = search(self, checkOf, routine);
  const expected = isRecursive
    ? `less nesting than the stack allows, and ${depthExpectation(routine)}`
    : expectationOf(root);
  const found = [start, input, js.literal(expected)];
  const depth = isRecursive ? [js.literal(plan.maxDepth)] : [];
  const issues = hasMessage
    ? routine.help("codedIssues", ...found, routine.unit.option("wordIssue", "message"), ...depth)
    : routine.help(hasChecks ? "wordedIssues" : "issuesAt", ...found);
  return [
    ...statements,
    ...(hasJson ? [js.run(routine.help("showLongIntegers", start, routine.unit.textMode()))] : []),
    ...(hasSecrets ? [hideSecrets(start, routine)] : []),
    js.returns(issues),
  ];
}

/** Reads with `read`, and runs `onCatch` only where a catch-all has taken something on the way. */
export function reportingBody(read: js.Identifier, onCatch: js.Expression, routine: Routine): js.Statement[] {
  const { input, plan } = routine;
  const { count } = routine.unit.reporting!;
  const [before, value] = ["before", "value"].map((name) => routine.local(name));
  const isRead = js.not(isRefusal({ shape: plan.root, value: input, optional: false }, value, routine));
  return [
    ...(plan.countsEveryCatch ? [js.declare("const", before, count)] : []),
    js.declare("const", value, js.call(read, input)),
    ...js.when(js.and(plan.countsEveryCatch ? js.binary(count, "!==", before) : js.TRUE, isRead), [js.run(onCatch)]),
    js.returns(value),
  ];
}

export function unknownsBody(self: js.Identifier, routine: Routine): js.Statement[] {
  const { start, statements } = search(self, unknownCheckOf, routine);
  const { callback } = routine.unit.reporting!;
  return [...statements, js.returns(callback ? routine.help("tellUnknown", start, callback) : js.get(start, "faults"))];
}

function search(
  self: js.Identifier,
  make: CheckMaker,
  routine: Routine,
): { start: js.Identifier; statements: js.Statement[] } {
  const { input, plan } = routine;
  const start = routine.local("start");
  const checks = new Table(routine, make).finish(plan.root, self);
  const run = [...coerceInput(routine), js.run(js.call(js.get(js.get(start, "checks"), 0), input, start))];
  return {
    start,
    statements: [js.declare("const", start, routine.help("startPlace", checks)), ...guardSearch(run, start, routine)],
  };
}
