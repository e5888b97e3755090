import { takesAnyKey } from "../../ir/normal/conversions";
import type { RecordShape } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Plan } from "../plan/plan";
import type { Routine } from "../routines/routine";
import { convert, convertPart, refusesAsUndefined, type Converted } from "./convert";
import { eachEntry } from "./entries";

/** Builds the code that converts the entries under index signatures. `source` has wire keys, even when writing. */
export function convertEntries(record: RecordShape, side: Side, source: js.Expression, routine: Routine): Converted {
  if (record.indexes.length === 0) return { statements: [], result: source };
  if (isMapped(record, side, routine.plan)) return mapEntries(record, side, source, routine);
  const { unknownKeys } = routine.plan;
  const copy = routine.local("entries");
  const loop = eachEntry(record, "wire", source, routine, {
    visit: (part, fitsOthers) => {
      const { statements, result } = convertPart(part, side, routine);
      if (side === "wire") statements.push(...js.when(js.not(fitsOthers(result)), [js.returns()]));
      if (result === part.value) return statements;
      return [...statements, js.assign(copy, routine.help("withEntry", copy, source, part.key, result))];
    },
    other: (key) => {
      if (unknownKeys === "strip") return [js.assign(copy, routine.help("withoutEntry", copy, source, key))];
      return unknownKeys === "reject" && side === "wire" ? [js.returns()] : [];
    },
  });
  if (loop.length === 0) return { statements: [], result: source };
  return { statements: [js.declare("let", copy, source), ...loop], result: copy };
}

/**
 * Tells whether the helper `mapEntries` can convert the record: every key must be an entry of one type that needs
 * conversion. A recursive record does not qualify, because the helper would use more stack at each level.
 */
function isMapped(record: RecordShape, side: Side, plan: Plan): boolean {
  const { fields, indexes } = record;
  if (fields.length > 0 || indexes.length > 1 || plan.cycleOf(record)) return false;
  // The user's check of a key must run after the entry has been read, and only the generated loop does that.
  const [index] = indexes;
  return takesAnyKey(index) && !index.key.checks && !plan.isAsIs(index.value, side);
}

function mapEntries(record: RecordShape, side: Side, source: js.Expression, routine: Routine): Converted {
  const { value: shape } = record.indexes[0];
  const [entries, item] = ["entries", "item"].map((name) => routine.local(name));
  const converter = js.lambda([item], convert(shape, side, item, routine));
  if (side === "program")
    return {
      statements: [js.declare("const", entries, routine.help("mapEntries", source, converter))],
      result: entries,
    };
  const refuses = js.arrow([item], refusesAsUndefined({ shape, value: item, optional: false }, routine));
  const testKeys = eachEntry(record, side, source, routine, {
    visit: ({ value }, fitsKey) => js.when(js.not(fitsKey(value)), [js.returns()]),
    other: () => [],
  });
  const statements = [
    ...testKeys,
    js.declare("const", entries, routine.help("mapEntries", source, converter, refuses)),
    ...js.when(js.is(entries, undefined), [js.returns()]),
  ];
  return { statements, result: entries };
}
