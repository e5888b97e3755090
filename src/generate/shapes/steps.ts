// Prints the steps of ir/normal/steps.ts as the quick tests of readers. generate/explain/ prints them as checks.
import { declaredKeys, isAlwaysPresent } from "../../ir/normal/presence";
import type { Field, RecordShape, Ruled, Shape } from "../../ir/normal/shape";
import { slotsOf, type ListShape, type Side } from "../../ir/normal/sides";
import { recordSteps, valueSteps, type RecordStep, type ValueStep } from "../../ir/normal/steps";
import { kindOfRule, type Rule } from "../../ir/rules";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { hasSome, isPresent, isRecord, showsContent, spellingsOf, valueAt } from "./access";
import { allFit } from "./fits";
import { hasLength } from "./items";
import type { Fields } from "./read-once";
import { valueForRule, isOfKind, keepsRules, keepsRulesOfItsKind } from "./rules";
import { isOneOf } from "./scalars";
import { sparseTests } from "./sparse-fields";

/** Builds all the tests for a list, except those of its items. Rules are tested only on the wire. */
export function isList(list: ListShape & Ruled, side: Side, routine: Routine): js.Expression {
  const test = (step: ValueStep): js.Expression => {
    switch (step.code) {
      case "type":
        return hasLength(list, routine);
      case "holes":
        return js.not(routine.help("isHollow", routine.input));
      case "rule":
        return side === "wire"
          ? keepsRules([step.rule], valueForRule(list, step.rule, routine.input, routine), routine)
          : js.TRUE;
      case "known-case":
      case "result":
        return js.TRUE;
    }
  };
  // The array test comes first because the others rely on it. Rules come last because they may loop over the items.
  const order = ["type", "holes", "rule"];
  const steps = valueSteps(list).sort((one, other) => order.indexOf(one.code) - order.indexOf(other.code));
  return js.and(...steps.map(test));
}

/** Returns the rules that are tested on the wire value (`"rule"`), or on the value that was read (`"result"`). */
export function rulesAt(shape: Shape, code: "rule" | "result"): Rule[] {
  return valueSteps(shape).flatMap((step) => (step.code === code ? step.rule : []));
}

/** Builds a test that a codec's `result` keeps the rule. It passes if `wire` has the rule's kind, and so was tested. */
export function resultKeeps(rule: Rule, wire: js.Expression, result: js.Expression, routine: Routine): js.Expression {
  const kind = kindOfRule(rule);
  const tested = kind === "array" ? routine.help("asArray", result) : result;
  return js.or(isOfKind(kind, wire, routine), keepsRulesOfItsKind([rule], tested, routine));
}

export interface RecordTests {
  readonly test: js.Expression;
  /** Further tests, for an input that has passed `test`. */
  readonly statements: js.Statement[];
}

/** Builds all the tests for a record with these fields, except those of its entries and those that its callers made. */
export function recordTests(
  record: RecordShape,
  fields: Fields,
  side: Side,
  refuse: js.Statement,
  routine: Routine,
): RecordTests {
  const tag = routine.plan.dispatchedBy(record);
  const parts = fields.parts.filter(({ key }) => tag === undefined || js.constantOf(key) !== tag);
  const { others, statements } = sparseTests(record, parts, side, refuse, routine);
  const steps: RecordStep[] =
    side === "wire"
      ? recordSteps(record, routine.plan.unknownKeys)
      : [{ code: "sibling-key", keys: record.siblingKeys?.program ?? [] }];
  const test = js.and(
    tag === undefined && fields.statements.length === 0 ? isRecord(routine.input, routine) : js.TRUE,
    allFit(others, side, routine),
    ...steps.map((step) => passes(step, record, routine)),
  );
  return { test, statements };
}

/** Builds a test that the input object passes the step. Field and entry values are tested where they are converted. */
export function passes(step: RecordStep, record: RecordShape, routine: Routine): js.Expression {
  const { input, module, plan } = routine;
  const noun = plan.nounOf(record);
  switch (step.code) {
    case "plain":
      return showsContent(routine);
    case "field":
      return step.field.isEntry ? isSpelledOnce(step.field, routine) : js.TRUE;
    case "required": {
      const isSiblings = step.beside.map(({ keys, tags }) =>
        js.and(
          ...tags.map(({ key, values, isOptional }) =>
            isOneOf(valueAt([key], routine), isOptional ? [undefined, ...values] : values, "tags", routine),
          ),
          hasSome(keys, `${noun} union keys`, routine),
        ),
      );
      // A field that accepts `undefined` counts as present even if it holds `undefined`.
      const hasOwn = step.field ? isPresent(step.field.keys, routine) : hasSome(step.keys, `${noun} keys`, routine);
      return js.or(hasOwn, js.not(js.or(...isSiblings)));
    }
    case "unknown-key": {
      const hasOther = routine.help("hasOtherKeys", input, module.set(`${noun} keys`, declaredKeys(record, "wire")));
      // If the input has two spellings of a field, the later spelling is an undeclared key.
      const once = record.fields.filter(({ isEntry }) => !isEntry).map((field) => isSpelledOnce(field, routine));
      return js.and(...once, js.or(isCountedWhole(record, routine), js.not(hasOther)));
    }
    case "sibling-key":
      return js.not(hasSome(step.keys, `${noun} sibling keys`, routine));
    case "caught-key":
    case "entries":
      return js.TRUE;
  }
}

/** Builds a test that the input has at most one spelling of the field's key. With two, one value would be lost. */
function isSpelledOnce({ keys }: Field, routine: Routine): js.Expression {
  if (keys.length === 1) return js.TRUE;
  return js.binary(routine.help("countPresent", routine.input, spellingsOf(keys, routine)), "<=", js.literal(1));
}

/** Past this many fields that may be absent, counting is more code than it is worth. */
const MOST_COUNTED = 12;

/**
 * Builds a quick test that an input whose fields fit has no undeclared key, by counting its keys. The test may also
 * fail for an input that has no undeclared key.
 */
export function isCountedWhole(record: RecordShape, routine: Routine): js.Expression {
  const slots = slotsOf(record, "wire");
  const unsure = slots.filter((slot) => !isAlwaysPresent(slot));
  if (unsure.length > MOST_COUNTED) return js.FALSE;
  const count = unsure.reduce(
    (sum, { keys }) => js.binary(sum, "+", js.not(js.is(valueAt(keys, routine), undefined))),
    js.literal(slots.length - unsure.length),
  );
  return routine.help("hasKeyCount", routine.input, count);
}
