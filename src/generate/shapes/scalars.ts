import { kindsOf, type Exact } from "../../ir/normal/extent";
import { literalsOf, primitiveHolds } from "../../ir/normal/members";
import type { CatchShape } from "../../ir/normal/shape";
import { spellingsOn, type Side } from "../../ir/normal/sides";
import { HOLE_TESTS, patternsOf } from "../../ir/patterns";
import type { Primitive, PrimitiveShape, TemplateShape } from "../../ir/shape";
import { slotOf, slotsFor } from "../../runtime/slots";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isInEnumTable } from "./enum-table";
import { keepsRulesStrictly } from "./rules";

/** Past this many values, a look-up is faster than comparing with each. */
export const MOST_COMPARISONS = 16;

export function isOneOf(value: js.Expression, values: readonly Exact[], noun: string, routine: Routine): js.Expression {
  const distinct = [...new Set(values)];
  if (distinct.length > MOST_COMPARISONS) return isAmongMany(value, distinct, noun, routine);
  if (distinct.includes(null) && distinct.includes(undefined)) {
    const present = distinct.filter((one) => one !== null && one !== undefined);
    return js.or(js.isNullish(value), isOneOf(value, present, noun, routine));
  }
  if (!distinct.includes(true) || !distinct.includes(false)) return js.or(...distinct.map((one) => js.is(value, one)));
  const others = distinct.filter((one) => typeof one !== "boolean");
  return js.or(js.isType(value, "boolean"), isOneOf(value, others, noun, routine));
}

/** `JSON.parse` interns strings up to this length, so they compare by address. Longer ones compare by character. */
export const LONGEST_INTERNED = 10;

/**
 * Like `isOneOf`, but for an enum, whose values arrive in no predictable order. The test avoids a branch for each
 * value, because the processor could not predict those branches.
 */
export function isEnumValue(
  value: js.Expression,
  values: readonly Exact[],
  noun: string,
  routine: Routine,
): js.Expression {
  if (values.length > MOST_COMPARISONS) return isOneOf(value, values, noun, routine);
  const isOther = (some: readonly Exact[]): js.Expression =>
    isOneOf(
      value,
      values.filter((one) => !some.includes(one)),
      noun,
      routine,
    );
  const texts = values.filter((one): one is string => typeof one === "string" && one !== "");
  const isTabled = isInEnumTable(value, texts, noun, routine);
  if (isTabled) return js.or(isTabled, isOther(texts));

  // A comparison that has once seen a long string stays slow, so the long strings are tested first.
  const short = values.filter((one) => typeof one === "string" && one.length <= LONGEST_INTERNED);
  if (short.length < 3) return isOther([]);
  return js.or(
    isOther(short),
    short.map((one) => js.is(value, one)).reduce((left, right) => js.binary(left, "|", right)),
  );
}

/**
 * Builds a test for one of many values. A `Set` hashes the whole of each new string. So a table of slots, which hashes
 * only the length and three characters, is used if that hash spreads the strings well.
 */
function isAmongMany(value: js.Expression, values: readonly Exact[], noun: string, routine: Routine): js.Expression {
  const texts = values.filter((one): one is string => typeof one === "string" && one !== "");
  if (texts.length < values.length || !spreadsWell(texts))
    return js.method(routine.module.set(noun, values), "has", value);
  return routine.help("isInSlots", routine.module.slots(noun, texts), value);
}

function spreadsWell(texts: readonly string[]): boolean {
  const slots = slotsFor(texts);
  const detours = slots.map((text, slot) => (text ? (slot - slotOf(text)) & (slots.length - 1) : 0));
  return detours.reduce((sum, detour) => sum + detour) <= texts.length / 2;
}

/**
 * Builds a test for a primitive, a template or a `Catch`. `isExact` is for an `Int` that may be read from JSON text.
 */
export function fitsScalar(
  shape: PrimitiveShape | TemplateShape | CatchShape,
  side: Side,
  value: js.Expression,
  routine: Routine,
  isExact = false,
): js.Expression {
  if (shape.kind === "template") return fitsTemplate(shape, value, routine);
  const isPrimitive = isExact
    ? routine.help("isExactInteger", value, routine.unit.textMode())
    : fitsPrimitive(shape.type, value, routine);
  return shape.kind === "catch" ? js.and(isPrimitive, js.not(isExcepted(shape, side, value, routine))) : isPrimitive;
}

function fitsPrimitive(type: Primitive, value: js.Expression, routine: Routine): js.Expression {
  return type === "int" ? routine.builtin("Number", "isInteger", value) : js.isType(value, type);
}

function isExcepted({ type, except }: CatchShape, side: Side, value: js.Expression, routine: Routine): js.Expression {
  if (!except) return js.FALSE;
  const named = except.flatMap(literalsOf).flatMap((literal) => spellingsOn(side, literal));
  const wide = except
    .filter((member) => member.kind !== "literal")
    .filter((member) => kindsOf(member, side).includes(type === "string" ? type : "number"));
  return js.or(
    isOneOf(
      value,
      named.filter((one) => primitiveHolds(type, one)),
      "known tags",
      routine,
    ),
    ...wide.map((member) =>
      js.and(fitsScalar(member, side, value, routine), keepsRulesStrictly(member.rules, value, routine)),
    ),
  );
}

function fitsTemplate(template: TemplateShape, value: js.Expression, routine: Routine): js.Expression {
  return js.and(...patternsOf(template).map((pattern) => fitsPattern(pattern, value, routine)));
}

function fitsPattern({ texts, holes }: TemplateShape, value: js.Expression, routine: Routine): js.Expression {
  if (holes.length === 1 && holes[0] === "string" && texts.includes("")) {
    const [name, text] = texts[1] === "" ? ["startsWith", texts[0]] : ["endsWith", texts[1]];
    return js.and(js.isType(value, "string"), js.method(value, name, js.literal(text)));
  }
  const tests = holes.map((hole) => (hole === "string" ? js.literal(null) : routine.module.helper(HOLE_TESTS[hole])));
  return routine.help("matchesTemplate", value, js.list(texts.map(js.literal)), js.list(tests));
}
