import type { Exact } from "../../ir/normal/extent";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isEnumValue, MOST_COMPARISONS } from "../shapes/scalars";

/**
 * Builds code that returns the result for each exact value of the input. The values whose result is the input itself
 * share one branch.
 */
export function returnExact(
  results: ReadonlyMap<Exact, js.Expression>,
  noun: string,
  routine: Routine,
): js.Statement[] {
  const { input, module } = routine;
  const kept = [...results.keys()].filter((value) => results.get(value) === input);
  const changed = [...results].filter(([, result]) => result !== input);
  const tabled = changed.flatMap(([value, result]) => {
    const constant = js.constantOf(result);
    return constant === undefined ? [] : [[value, constant] as const];
  });
  const statements: js.Statement[] = [];
  const cases: { values: Exact[]; result: js.Expression }[] = [];
  if (kept.length > MOST_COMPARISONS || changed.length === 0)
    statements.push(...js.when(isEnumValue(input, kept, noun, routine), [js.returns(input)]));
  else if (kept.length > 0) cases.push({ values: kept, result: input });

  const usesTable = tabled.length > MOST_COMPARISONS;
  if (usesTable) {
    const known = routine.local("known");
    statements.push(
      js.declare("const", known, js.method(module.table(`${noun} by ${input.name}`, tabled), "get", input)),
    );
    statements.push(...js.when(js.not(js.is(known, undefined)), [js.returns(known)]));
  }
  for (const [value, result] of changed) {
    if (usesTable && js.constantOf(result) !== undefined) continue;
    const last = cases.at(-1);
    if (last && js.areSame(last.result, result)) last.values.push(value);
    else cases.push({ values: [value], result });
  }
  return [
    ...js.switchOn(
      input,
      cases.map(({ values, result }) => ({ values, body: [js.returns(result)] })),
    ),
    ...statements,
  ];
}
