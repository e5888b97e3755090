// Where a record has many optional fields, most inputs have only a few of them. The code then walks the input's keys,
// so that it never looks up an absent field.
import { groupsOf } from "../../ir/groups";
import type { Field, RecordShape } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import { bitOf } from "../../runtime/present-keys";
import * as js from "../code/js";
import { fingerprintOf } from "../code/tree";
import type { Routine } from "../routines/routine";
import type { Part } from "./access";
import { allFit, partFits } from "./fits";
import { hasRules, inVariables } from "./read-once";

/** With fewer optional fields than this, looking up each field is as quick as the walk. */
const FEWEST_FIELDS = 16;

/** In a large module, a walk must save more to be worth its code. */
const FEWEST_FIELDS_IF_LARGE = 32;

/** Walking one key of the input costs about as much as looking up this many fields. */
const FIELDS_FOR_A_KEY = 3;

/** Returns the keys of the optional `fields` that a walk can find, or no keys if a walk would not pay. */
function sparseKeys(record: RecordShape, fields: readonly Field[], side: Side, { module }: Routine): string[] {
  const keys = fields
    .filter((field) => field.optional && !field.default && (side === "program" || field.keys.length === 1))
    .map((field) => (side === "wire" ? field.keys[0] : field.name));
  const fewest = module.isLarge ? FEWEST_FIELDS_IF_LARGE : FEWEST_FIELDS;
  const required = record.fields.filter(({ optional }) => !optional);
  return keys.length >= fewest && required.length < mostKeys(keys) ? keys : [];
}

function mostKeys(keys: readonly string[]): number {
  return Math.floor(keys.length / FIELDS_FOR_A_KEY);
}

function askAbout(
  helper: "isWorthWalking" | "keyBitsOf",
  record: RecordShape,
  keys: string[],
  routine: Routine,
): js.Expression {
  const layouts = routine.module.layouts(`${routine.plan.nounOf(record)} layouts`, keys);
  return routine.help(helper, routine.input, layouts, js.literal(mostKeys(keys)));
}

/** Returns the keys of the fields that `sparseTests` tests. A field that converts is tested as it is read instead. */
export function walkedKeys(record: RecordShape, side: Side, routine: Routine): string[] {
  if (record.fields.length < FEWEST_FIELDS) return [];
  const tested = record.fields.filter(({ shape }) => side === "program" || routine.plan.isAsIs(shape, side));
  return sparseKeys(record, tested, side, routine);
}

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
  const keys = walkedKeys(record, side, routine);
  if (keys.length === 0) return { others: parts, statements: [] };
  const walked = new Set(parts.filter(({ key }) => keys.includes(js.constantOf(key) as string)));

  const key = routine.local("key");
  const value = js.get(routine.input, key);
  const tests = Array.from(walked, (part) => ({ part, test: partFits({ ...part, value }, side, routine) }));
  const cases = groupsOf(tests, ({ test }) => fingerprintOf(test).text).map((alike) => ({
    values: alike.map(({ part }) => js.constantOf(part.key)),
    body: js.when(js.not(alike[0].test), [refuse]),
  }));
  const choice = js.switchOn(
    key,
    cases.filter(({ body }) => body.length > 0),
  );
  if (choice.length === 0) return { others: parts, statements: [] };
  const walk = js.forIn(key, routine.input, choice);
  const held = inVariables([...walked], (part) => side === "wire" && hasRules(part) && part.words, routine);
  const askEach = [...held.statements, ...js.when(js.not(allFit(held.parts, side, routine)), [refuse])];
  return {
    others: parts.filter((part) => !walked.has(part)),
    statements: js.when(askAbout("isWorthWalking", record, keys, routine), [walk], askEach),
  };
}

export interface Presence {
  readonly statements: js.Statement[];
  /** Builds a quick test that passes for every key that the input has, and fails for most keys that it lacks. */
  readonly mayHave: (key: string) => js.Expression;
}

/**
 * Builds quick presence tests for a record that is rebuilt field by field. Its fields must be set in the order of the
 * type, so a walk cannot set them. The walk only collects a bit mask of the input's keys.
 */
export function sparsePresence(record: RecordShape, side: Side, routine: Routine): Presence {
  const keys = sparseKeys(record, record.fields, side, routine);
  if (keys.length === 0) return { statements: [], mayHave: () => js.TRUE };
  const bits = routine.local("key bits");
  return {
    statements: [js.declare("const", bits, askAbout("keyBitsOf", record, keys, routine))],
    mayHave: (key) => (keys.includes(key) ? js.binary(bits, "&", js.literal(bitOf(key))) : js.TRUE),
  };
}
