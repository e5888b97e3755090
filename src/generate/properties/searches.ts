// The entry points that search an input for its issues, or for its unknown values. Each has a table of checks. A table
// that is small and plain enough is printed as straight-line code.
import * as js from "../code/js";
import { spell } from "../code/names";
import { checkOf, depthExpectation, isFlat } from "../explain/checks";
import { issueCollector, unknownCollector } from "../explain/collectors";
import { enumNameOf, expectationOf } from "../explain/expectations";
import { hideSecrets, mayHoldSecrets } from "../explain/secrets";
import { Table } from "../explain/table";
import { unknownCheckOf } from "../explain/unknowns";
import { unroll } from "../explain/unroll";
import { Routine } from "../routines/routine";
import type { Unit } from "../routines/unit";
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
  const table = new Table(routine, checkOf).fill(root);
  if (!(isRecursive || isAmended || plan.coerces)) {
    const expected = js.literal(expectationOf(root));
    return unrolledIssues(table) ?? [js.returns(routine.help("issuesBy", table.keptOn(self), input, expected))];
  }
  const { start, statements } = search(self, table);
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

function unrolledIssues(table: Table): js.Statement[] | undefined {
  const { input, plan } = table.routine;
  const collector = issueCollector(table.routine);
  const statements = unroll(table, collector);
  if (!statements) return undefined;
  // A getter may give a different value on the second read, so the search may find no fault in a refused input. The
  // input as a whole is reported then.
  const isEmpty = js.is(js.get(collector.list, "length"), 0);
  const whole = collector.report({ value: input, path: [] }, expectationOf(plan.root));
  return [...statements, ...js.when(isEmpty, whole), js.returns(collector.list)];
}

/**
 * Builds a body that calls `read`, and then runs `onCatch` if the input was accepted and a catch-all took a value. If
 * reading does not count every catch, `onCatch` runs for every accepted input.
 */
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

/** The generated functions that report the unknown values of an input to `onUnknown`. */
export interface UnknownSearch {
  /** Searches with the table of checks. It also returns its findings, for a converter that has this one as a codec. */
  readonly byTable: js.Identifier;
  readonly quickest: js.Identifier;
}

export function unknownSearch(unit: Unit): UnknownSearch {
  const { plan } = unit;
  const { callback } = unit.reporting!;
  const routine = new Routine(unit, ["wire"]);
  const table = new Table(routine, unknownCheckOf).fill(plan.root);
  function declare(words: string, body: (id: js.Identifier) => js.Statement[]): js.Identifier {
    const name = (): string => spell(`${plan.nounOf(plan.root)} ${words}`, "camelCase");
    return unit.functionFor(plan, words, name, (id) => routine.declaration(id, body(id)));
  }

  const byTable = declare("unknowns", (id) => {
    const { start, statements } = search(id, table);
    return [
      ...statements,
      js.returns(callback ? routine.help("tellUnknown", start, callback) : js.get(start, "faults")),
    ];
  });
  const collector = unknownCollector(routine);
  const unrolled = callback && !plan.isRecursive && !plan.coerces && unroll(table, collector);
  if (!unrolled) return { byTable, quickest: byTable };
  const tell = js.run(routine.help("tellEach", collector.list, callback));
  return { byTable, quickest: declare("tell unknowns", () => [...unrolled, tell]) };
}

function search(self: js.Identifier, table: Table): { start: js.Identifier; statements: js.Statement[] } {
  const { routine } = table;
  const start = routine.local("start");
  const run = [...coerceInput(routine), js.run(js.call(js.get(js.get(start, "checks"), 0), routine.input, start))];
  return {
    start,
    statements: [
      js.declare("const", start, routine.help("startPlace", table.keptOn(self))),
      ...guardSearch(run, start, routine),
    ],
  };
}
