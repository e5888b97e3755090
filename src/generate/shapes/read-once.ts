// A rule or a default looks at a field many times. Among records of many layouts, each look is a search.
import { membersOf } from "../../ir/normal/members";
import type { RecordShape } from "../../ir/normal/shape";
import { containerOf } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isRecord, type Part } from "./access";

export interface Fields {
  /** Where there are any, they have also made sure that the input is a record. */
  readonly statements: js.Statement[];
  readonly parts: readonly Part[];
}

/** Puts those fields into variables. `parts` are those of all the fields, on the wire. */
export function readOnce(record: RecordShape, parts: readonly Part[], refuse: js.Statement, routine: Routine): Fields {
  const declarations: js.Statement[] = [];
  const held = parts.map((part, index): Part => {
    const hasDefault = !!record.fields[index].default;
    const hasRules = membersOf(part.shape).some((member) => member.rules && !containerOf(member, "wire"));
    if (!(hasDefault || hasRules) || !routine.plan.isAsIs(part.shape, "wire")) return part;
    const value = routine.local(hasDefault ? `given ${part.words}` : part.words);
    declarations.push(js.declare("const", value, part.value));
    return { ...part, value };
  });
  if (declarations.length === 0) return readInPlace(parts);
  const isKnown = routine.plan.dispatchedBy(record) !== undefined;
  const guard = isKnown ? [] : js.when(js.not(isRecord(routine.input, routine)), [refuse]);
  return { statements: [...guard, ...declarations], parts: held };
}

export function readInPlace(parts: readonly Part[]): Fields {
  return { statements: [], parts };
}
