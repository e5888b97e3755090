// The entry points that `json: true` adds. Each one combines another entry point with a run-time helper.
import * as js from "../code/js";
import type { Routine } from "../routines/routine";

export function decodeJsonBody(decode: js.Identifier, routine: Routine): js.Statement[] {
  const { input, plan, unit } = routine;
  const issue = routine.local("issue");
  const amend = plan.hasMessage
    ? [js.arrow([issue], routine.help("asSyntaxIssue", issue, unit.option("wordIssue", "message")))]
    : [];
  return [js.returns(routine.help("decodeText", input, decode, unit.textMode(), ...amend))];
}

export function parseJsonBody(decodeJson: js.Identifier, routine: Routine): js.Statement[] {
  return [js.returns(routine.help("valueOrThrow", js.call(decodeJson, routine.input)))];
}

export function toJsonBody(toJs: js.Identifier, routine: Routine): js.Statement[] {
  return [js.returns(routine.help("stringifyExactly", js.call(toJs, routine.input)))];
}
