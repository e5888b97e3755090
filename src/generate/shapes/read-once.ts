// Reads a field into a variable where a rule or a default would access it several times. Once the code has met objects
// of many layouts, each property access is a slow look-up.
import { membersOf } from "../../ir/normal/members";
import type { RecordShape } from "../../ir/normal/shape";
import { containerOf } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isRecord, type Part } from "./access";
import { walkedKeys } from "./sparse-fields";

export interface Fields {
  /** Declares the variables. If there are any statements, the input is known to be a record after them. */
  readonly statements: js.Statement[];
  readonly parts: readonly Part[];
}

/** Puts the as-is fields that have a rule or a default into variables. `parts` holds all the record's wire fields. */
export function readOnce(record: RecordShape, parts: readonly Part[], refuse: js.Statement, routine: Routine): Fields {
  const walked = walkedKeys(record, "wire", routine);
  function wordsFor(part: Part, index: number): string | false {
    const { default: given, keys } = record.fields[index];
    if (!(given || hasRules(part)) || !routine.plan.isAsIs(part.shape, "wire") || walked.includes(keys[0]))
      return false;
    return given ? `given ${part.words}` : part.words;
  }
  const held = inVariables(parts, wordsFor, routine);
  if (held.statements.length === 0) return held;
  const isKnown = routine.plan.dispatchedBy(record) !== undefined;
  const guard = isKnown ? [] : js.when(js.not(isRecord(routine.input, routine)), [refuse]);
  return { statements: [...guard, ...held.statements], parts: held.parts };
}

export function hasRules({ shape }: Part): boolean {
  return membersOf(shape).some((member) => member.rules && !containerOf(member, "wire"));
}

/** Puts parts into variables. `wordsFor` returns the words for a part's variable, or `false` to leave it in place. */
export function inVariables(
  parts: readonly Part[],
  wordsFor: (part: Part, index: number) => string | false,
  routine: Routine,
): Fields {
  const statements: js.Statement[] = [];
  const held = parts.map((part, index): Part => {
    const words = wordsFor(part, index);
    if (words === false) return part;
    const value = routine.local(words);
    statements.push(js.declare("const", value, part.value));
    return { ...part, value };
  });
  return { statements, parts: held };
}

export function readInPlace(parts: readonly Part[]): Fields {
  return { statements: [], parts };
}
