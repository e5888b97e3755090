// A record with many optional fields mostly has few of them. Its keys are then walked, and no absent field is asked for.
import { groupsOf } from "../../ir/groups";
import { isInherited } from "../../ir/normal/presence";
import type { RecordShape } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import { fingerprintOf } from "../code/tree";
import type { Routine } from "../routines/routine";
import type { Part } from "./access";
import { allFit, partFits } from "./fits";

/** With fewer optional fields, asking for each is as quick as the walk. */
const FEWEST_FIELDS = 16;

/** In a large module, a walk must save more to be worth its code. */
const FEWEST_FIELDS_IF_LARGE = 32;

/** A key of the input costs the walk about as much as asking for this many fields. */
const FIELDS_FOR_A_KEY = 3;

export interface Sparse {
  /** The parts that are left to be tested one by one. */
  readonly others: readonly Part[];
  /** Tests the optional parts of an input that is known to be an object. */
  readonly statements: js.Statement[];
}

export function sparseTests(
  record: RecordShape,
  parts: readonly Part[],
  side: Side,
  refuse: js.Statement,
  routine: Routine,
): Sparse {
  const { input, module, plan } = routine;
  const walked = parts.filter((part) => part.optional && keyOf(part) !== undefined);
  const mostKeys = Math.floor(walked.length / FIELDS_FOR_A_KEY);
  const required = record.fields.filter(({ optional }) => !optional);
  const fewest = module.isLarge ? FEWEST_FIELDS_IF_LARGE : FEWEST_FIELDS;
  if (walked.length < fewest || required.length >= mostKeys) return { others: parts, statements: [] };

  const key = routine.local("key");
  const tests = walked.map((part) => ({ part, test: partFits({ ...part, value: js.get(input, key) }, side, routine) }));
  const cases = groupsOf(tests, ({ test }) => fingerprintOf(test).text).map((alike) => ({
    values: alike.map(({ part }) => keyOf(part)),
    body: js.when(js.not(alike[0].test), [refuse]),
  }));
  const walk = js.forIn(
    key,
    input,
    js.switchOn(
      key,
      cases.filter(({ body }) => body.length > 0),
    ),
  );
  const layouts = module.layouts(`${plan.nounOf(record)} layouts`, walked.map(keyOf));
  const isWalked = routine.help("isWorthWalking", input, layouts, js.literal(mostKeys));
  return {
    others: parts.filter((part) => !walked.includes(part)),
    statements: js.when(isWalked, [walk], js.when(js.not(allFit(walked, side, routine)), [refuse])),
  };
}

/** The key of a part that has only one, and is read from the input as it stands. */
function keyOf({ key }: Part): string | undefined {
  const constant = js.constantOf(key);
  return typeof constant === "string" && !isInherited(constant) ? constant : undefined;
}
