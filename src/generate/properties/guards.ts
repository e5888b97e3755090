// The code around an entry point's main work. It coerces the input, and handles an input that nests too deeply.
import * as t from "@babel/types";
import * as js from "../code/js";
import { coerce } from "../coerce/values";
import { hasParts } from "../coerce/wants";
import type { Routine } from "../routines/routine";

export function coerceInput(routine: Routine): js.Statement[] {
  const { input, plan } = routine;
  const coerced = plan.coerces ? coerce(plan.root, input, routine) : input;
  return coerced === input ? [] : [js.assign(input, coerced)];
}

/** Wraps a reader's body so that an input that nests too deeply is refused, and no error is thrown. */
export function guardReading(body: js.Statement[], routine: Routine): js.Statement[] {
  if (mayStopCoercing(routine))
    return guarded(body, (error) => [js.run(routine.help("unlessTooDeep", error))], routine);
  return routine.plan.isRecursive ? guardStack(body, [], routine) : body;
}

/** Wraps a search so that an input that nests too deeply ends it. The faults collected at `start` so far are kept. */
export function guardSearch(body: js.Statement[], start: js.Identifier, routine: Routine): js.Statement[] {
  if (!mayStopCoercing(routine)) return guardReading(body, routine);
  return guarded(body, (error) => [js.run(routine.help("reportTooDeep", error, start))], routine);
}

export function guardStack(body: js.Statement[], onOverflow: js.Statement[], routine: Routine): js.Statement[] {
  return guarded(body, (error) => [js.run(routine.help("unlessOverflow", error)), ...onOverflow], routine);
}

function mayStopCoercing({ plan }: Routine): boolean {
  return plan.coerces && hasParts(plan.root);
}

function guarded(
  body: js.Statement[],
  handle: (error: js.Identifier) => js.Statement[],
  routine: Routine,
): js.Statement[] {
  const error = routine.local("error");
  return [t.tryStatement(t.blockStatement(js.tidy(body)), t.catchClause(error, t.blockStatement(handle(error))))];
}
