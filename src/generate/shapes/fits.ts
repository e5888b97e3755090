// Builds tests that a value fits a shape. On the wire, only a shape that needs no conversion has test code of its own.
// Any other shape is tested by reading the value.
import { valuesNeedingTests, type Tree } from "../../ir/normal/decision";
import { kindsOf } from "../../ir/normal/extent";
import { refusesLongIntegers } from "../../ir/normal/long-integers";
import { takesUndefined } from "../../ir/normal/members";
import { nullableOf, optionalOf, type Nullable } from "../../ir/normal/nullable";
import { requiresNoKey } from "../../ir/normal/presence";
import type { Shape, UnionShape } from "../../ir/normal/shape";
import { containerOf, spellingsOn, type Side } from "../../ir/normal/sides";
import { isCatchAllValue } from "../../ir/normal/unknown-cases";
import { isTrimmed } from "../../ir/rules";
import type { LiteralShape } from "../../ir/shape";
import * as js from "../code/js";
import { helperFor, isBoolean } from "../plan/field-tests";
import type { Routine, Task } from "../routines/routine";
import { isInstance, type Part } from "./access";
import { isOfOtherClass } from "./classes";
import { convert, isRefusal } from "./convert";
import { keepsRules, keepsRulesOfItsKind } from "./rules";
import { fitsScalar, isEnumValue, isOneOf, MOST_COMPARISONS } from "./scalars";

function testTask(side: Side): Task {
  return {
    name: (noun) => (side === "wire" ? `is${noun}` : `holds${noun}`),
    params: [side === "wire" ? "wire" : "value"],
    limit: (isTooDeep) => js.when(isTooDeep, [js.returns(js.FALSE)]),
    memo: "once",
  };
}

export const TEST: Readonly<Record<Side, Task>> = { wire: testTask("wire"), program: testTask("program") };

export function fits(shape: Shape, side: Side, value: js.Expression, routine: Routine): js.Expression {
  const { plan } = routine;
  if (shape.kind === "literal" && (side === "program" || !(shape.checks ?? isTrimmed(shape.rules))))
    return fitsLeaf(shape, side, value, routine);
  const isAlike =
    !isCatchAllValue(shape) &&
    !plan.holdsRules(shape) &&
    plan.isAsIs(shape, "wire") &&
    plan.isAsIs(shape, side) &&
    plan.unknownKeys !== "reject";
  if (side === "program" && shape.kind === "record" && requiresNoKey(shape, side)) {
    // A record that requires no key would also match a `Date`, or an object that a codec made.
    return js.and(routine.help("isPlain", value), routine.call(TEST[isAlike ? "wire" : side], shape, value));
  }
  if (side === "program" && isAlike) return fits(shape, "wire", value, routine);
  if (side === "wire" && !plan.isAsIs(shape, side)) {
    return js.not(isRefusal({ shape, value, optional: false }, convert(shape, side, value, routine), routine));
  }
  return fitsLeaf(shape, side, value, routine);
}

/**
 * Builds a test that the unconverted value has the shape's type and keeps its rules. If the shape is a container, it
 * must need no conversion.
 */
export function fitsLeaf(shape: Shape, side: Side, value: js.Expression, routine: Routine): js.Expression {
  if (shape.kind === "literal") return isOneOf(value, spellingsOn(side, shape), "spellings", routine);
  const isOfType = fitsType(shape, side, value, routine);
  // A list's rules are tested in the list's own function. Rules do not apply to values in the program.
  if (side === "program" || !shape.rules || containerOf(shape, side)) return isOfType;
  const isOneKind = kindsOf(shape, side).length === 1;
  return js.and(isOfType, (isOneKind ? keepsRules : keepsRulesOfItsKind)(shape.rules, value, routine));
}

function fitsType(
  shape: Exclude<Shape, LiteralShape>,
  side: Side,
  value: js.Expression,
  routine: Routine,
): js.Expression {
  const { plan } = routine;
  switch (shape.kind) {
    case "primitive":
    case "template":
    case "catch": {
      const count = side === "wire" && isCatchAllValue(shape) && routine.unit.reporting?.count;
      return js.and(
        fitsScalar(shape, side, value, routine, side === "wire" && refusesLongIntegers(shape)),
        count ? js.binary(js.increment(count), ">=", js.literal(0)) : js.TRUE,
      );
    }
    case "undefined":
      return js.is(value, undefined);
    case "unknown":
    case "any":
      return js.TRUE;
    case "codec":
      if (shape.replaces) return fits(shape.replaces, side, value, routine);
      return js.and(
        js.or(js.not(js.is(value, undefined)), routine.help("takesAbsent", routine.codec(shape.codec), value)),
        js.not(isOfOtherClass(shape, value, routine)),
      );
    case "builtIn":
    case "instance":
      return isInstance(value, shape.type, routine);
    case "nonNullish":
      return js.not(js.isNullish(value));
    case "object":
      return js.or(js.and(js.isType(value, "object"), js.not(js.is(value, null))), js.isType(value, "function"));
    case "union":
      return fitsUnion(shape, side, value, routine);
    case "record":
    case "unboxed":
    case "array":
    case "tuple":
    case "set":
    case "map":
      return side === "wire" && plan.isOnlyTag(shape) ? js.TRUE : routine.call(TEST[side], shape, value);
  }
}

export function partFits(part: Part, side: Side, routine: Routine): js.Expression {
  const { shape, value, optional, takesFunction } = part;
  if (takesFunction)
    return js.or(js.isType(value, "function"), partFits({ ...part, takesFunction: false }, side, routine));
  if (!optional && isBoolean(shape, side)) {
    // `typeof` would branch on whether the value is `true` or `false`, which the processor cannot predict.
    return routine.module.isLarge
      ? routine.help("isBoolean", value)
      : js.binary(js.is(value, true), "|", js.is(value, false));
  }
  if (!optional || takesUndefined(shape)) return fits(shape, side, value, routine);
  return fitsNullable(optionalOf(shape), side, value, routine);
}

function fitsNullable(nullable: Nullable, side: Side, value: js.Expression, routine: Routine): js.Expression {
  const { isLarge } = routine.module;
  const helper = isLarge && helperFor(nullable, side);
  if (helper) return routine.help(helper, value);
  const test = fits(nullable.core, side, value, routine);
  const callee = isLarge && !nullable.nullish.includes(null) && js.calleeOn(value, test);
  return callee
    ? routine.help("isAbsentOr", callee, value)
    : js.or(isOneOf(value, nullable.nullish, "", routine), test);
}

/**
 * Builds a test that all the parts fit. Required parts come first, because they are cheap to test and the likeliest to
 * fail. Optional parts follow, and recursive parts come last.
 */
export function allFit(parts: readonly Part[], side: Side, routine: Routine): js.Expression {
  const cost = ({ shape, optional }: Part): number => (routine.plan.cycleOf(shape) ? 2 : Number(optional));
  return js.and(
    ...[...parts].sort((one, other) => cost(one) - cost(other)).map((part) => partFits(part, side, routine)),
  );
}

/** Up to this many candidates are tested inline. More get a function. */
export const MOST_INLINE = 3;

function fitsUnion(union: UnionShape, side: Side, value: js.Expression, routine: Routine): js.Expression {
  const nullable = nullableOf(union);
  if (nullable) return fitsNullable(nullable, side, value, routine);
  const tree = routine.plan.treeOf(union, side);
  const { scalars, groups, rest } = tree;
  const values = valuesNeedingTests(tree, routine.plan.reportsUnknown).length;
  const terms = (values > MOST_COMPARISONS ? 1 : values) + scalars.length + rest.length;
  const isSmall = groups.length === 0 && terms <= MOST_INLINE;
  return isSmall ? fitsTree(union, tree, side, value, routine) : routine.call(TEST[side], union, value);
}

/**
 * Builds a test that the value fits any candidate of the tree. It tries each candidate, and does not branch on tags.
 */
export function fitsTree(union: Shape, tree: Tree, side: Side, value: js.Expression, routine: Routine): js.Expression {
  const { scalars, groups, rest } = tree;
  const containers = groups.flatMap(({ candidates }) => candidates);
  return js.or(
    isEnumValue(
      value,
      valuesNeedingTests(tree, routine.plan.reportsUnknown),
      `${routine.plan.nounOf(union)} values`,
      routine,
    ),
    ...[...scalars, ...rest, ...containers].map(({ shape }) => fits(shape, side, value, routine)),
  );
}
