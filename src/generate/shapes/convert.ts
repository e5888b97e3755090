// Builds the code that converts a value from one side to the other. Reading gives `undefined` for a refusal. Writing
// trusts its input.
import * as t from "@babel/types";
import { builtInOf } from "../../ir/built-ins";
import { isInFamily } from "../../ir/families";
import { payloadOf } from "../../ir/normal/mapping";
import { membersOf, takesUndefined } from "../../ir/normal/members";
import { nullableOf, optionalOf } from "../../ir/normal/nullable";
import { mayFillAbsence, isInherited } from "../../ir/normal/presence";
import type { CodecShape, Shape } from "../../ir/normal/shape";
import { candidatesOf, containerOf, type Side } from "../../ir/normal/sides";
import { isTrimmed } from "../../ir/rules";
import type { BuiltInShape } from "../../ir/shape";
import * as js from "../code/js";
import type { Routine, Task } from "../routines/routine";
import type { Part } from "./access";
import { fits, fitsLeaf, partFits } from "./fits";
import { readRounded } from "./long-integers";
import { keepsRules, keepsRulesOf } from "./rules";
import { isOneOf } from "./scalars";
import { resultKeeps, rulesAt } from "./steps";
import { checksOf, ifPasses } from "./user-checks";

export const CONVERT: Readonly<Record<Side, Task>> = {
  wire: {
    name: (noun) => `read${noun}`,
    params: ["wire"],
    limit: (isTooDeep) => js.when(isTooDeep, [js.returns()]),
    memo: "once",
  },
  program: {
    name: (noun) => `write${noun}`,
    params: ["value"],
    limit: (isTooDeep, routine) => js.when(isTooDeep, [throwTooDeep(routine)]),
  },
};

export function throwTooDeep(routine: Routine): js.Statement {
  return t.throwStatement(routine.help("depthError", js.literal(routine.plan.maxDepth)));
}

/**
 * Builds an expression that converts `value` from `side` to the other side. So `"wire"` reads, and `"program"` writes.
 */
export function convert(shape: Shape, side: Side, value: js.Expression, routine: Routine): js.Expression {
  if (routine.plan.isAsIs(shape, side)) {
    return side === "wire" ? js.choose(fits(shape, side, value, routine), value, js.UNDEFINED) : value;
  }
  return side === "wire" ? read(shape, value, routine) : write(shape, value, routine);
}

/** Whether `convert` would call a function of the shape's own. */
export function hasConverter(shape: Shape, side: Side, routine: Routine): boolean {
  // A box is written by writing its payload.
  if (shape.kind === "unboxed" && side === "program") return false;
  return !routine.plan.isAsIs(shape, side) && !nullableOf(shape) && isInFamily(shape, "union", "record", "list");
}

function read(shape: Shape, wire: js.Expression, routine: Routine): js.Expression {
  return ifPasses(readUnchecked(shape, wire, routine), checksOf(shape, routine), routine);
}

/**
 * Builds an expression that reads a shape that needs conversion. It skips the user's checks on the shape itself, but
 * runs the checks on its parts.
 */
export function readUnchecked(shape: Shape, wire: js.Expression, routine: Routine): js.Expression {
  const { plan } = routine;
  if (isTrimmed(shape.rules)) {
    const text = routine.local("text");
    return routine.help("readTrimmed", wire, js.arrow([text], readAsGiven(shape, text, routine)));
  }
  const value = readAsGiven(shape, wire, routine);
  if (!shape.checks || !plan.cycleOf(shape)) return value;
  return routine.help("recalled", routine.unit.mode(), js.literal(plan.positionOf(shape)), wire, js.arrow([], value));
}

function readAsGiven(shape: Shape, wire: js.Expression, routine: Routine): js.Expression {
  const afterRules = (result: js.Expression): js.Expression =>
    js.choose(keepsRulesOf(shape, rulesAt(shape, "rule"), wire, routine), result, js.UNDEFINED);
  switch (shape.kind) {
    case "literal":
      return js.choose(fitsLeaf(shape, "wire", wire, routine), js.literal(shape.value), js.UNDEFINED);
    case "builtIn": {
      const result = readBuiltIn(shape, wire, routine);
      const rules = rulesAt(shape, "result");
      if (rules.length === 0) return afterRules(result);
      const value = routine.local("read");
      return afterRules(routine.help("onlyIf", result, js.arrow([value], keepsRules(rules, value, routine))));
    }
    case "codec":
      return afterRules(readByCodec(shape, wire, routine));
    case "union":
    case "unboxed":
    case "record":
    case "array":
    case "tuple":
    case "set":
    case "map": {
      const nullable = nullableOf(shape);
      if (!nullable) return routine.call(CONVERT.wire, shape, wire);
      return js.choose(
        isOneOf(wire, nullable.nullish, "", routine),
        wire,
        convert(nullable.core, "wire", wire, routine),
      );
    }
    case "primitive":
    case "template":
    case "undefined":
    case "unknown":
    case "any":
    case "nonNullish":
    case "object":
    case "instance":
    case "catch":
      return js.choose(fitsLeaf(shape, "wire", wire, routine), wire, readRounded(shape, wire, routine));
  }
}

/** Builds the call that reads a built-in such as `Date`, without testing its rules. */
export function readBuiltIn(shape: BuiltInShape, wire: js.Expression, routine: Routine): js.Expression {
  const only = shape.only ? [routine.module.list(`${shape.type}s`, shape.only)] : [];
  return routine.help(builtInOf(shape).read, wire, ...only);
}

function readByCodec(shape: CodecShape, wire: js.Expression, routine: Routine): js.Expression {
  let result = routine.readByCodec(shape.codec, wire);
  if (shape.former) {
    const stored = js.choose(fits(shape.former, "wire", wire, routine), wire, js.UNDEFINED);
    result = routine.help("orElse", result, js.arrow([], stored));
  }
  const rules = rulesAt(shape, "result");
  if (!shape.isRestricted && rules.length === 0) return result;
  const value = routine.local("read");
  const isAllowed = js.and(
    shape.isRestricted ? fits(shape, "program", value, routine) : js.TRUE,
    ...rules.map((rule) => resultKeeps(rule, wire, value, routine)),
  );
  return routine.help("onlyIf", result, js.arrow([value], isAllowed));
}

function write(shape: Shape, value: js.Expression, routine: Routine): js.Expression {
  switch (shape.kind) {
    case "literal":
      return js.literal(shape.spellings[0]);
    case "builtIn":
      return routine.help(builtInOf(shape).write, value);
    case "codec":
      return js.method(routine.codec(shape.codec), "toJs", value);
    case "unboxed": {
      const { name, shape: payload } = payloadOf(shape);
      const inner = isInherited(name) ? routine.help("own", value, js.literal(name)) : js.get(value, name);
      return convert(payload, "program", inner, routine);
    }
    case "union":
    case "record":
    case "array":
    case "tuple":
    case "set":
    case "map": {
      const nullable = nullableOf(shape);
      if (!nullable) return routine.call(CONVERT.program, shape, value);
      return writeUnless(nullable.nullish, nullable.core, value, routine);
    }
    case "primitive":
    case "template":
    case "undefined":
    case "unknown":
    case "any":
    case "nonNullish":
    case "object":
    case "instance":
    case "catch":
      return value;
  }
}

/** Builds an expression that writes `value` as `core`, but leaves the value unchanged if it is one of `nullish`. */
function writeUnless(
  nullish: readonly (null | undefined)[],
  core: Shape,
  value: js.Expression,
  routine: Routine,
): js.Expression {
  const written = convert(core, "program", value, routine);
  const isObject = membersOf(core).every(
    (member) => containerOf(member, "program") || (member.kind === "builtIn" && !builtInOf(member).isPrimitive),
  );
  if (isObject) return t.logicalExpression("&&", value, written);
  return js.choose(isOneOf(value, nullish, "", routine), value, written);
}

/** Builds a test that `result`, read from the part, is a refusal. A part may also be read as a valid `undefined`. */
export function isRefusal(
  part: Pick<Part, "shape" | "value" | "optional">,
  result: js.Expression,
  routine: Routine,
): js.Expression {
  return js.and(js.is(result, undefined), refusesAsUndefined(part, routine));
}

/** Builds the condition under which a result of `undefined` means that the part was refused. */
export function refusesAsUndefined(part: Pick<Part, "shape" | "value" | "optional">, routine: Routine): js.Expression {
  if (part.optional || takesUndefined(part.shape)) return js.not(js.is(part.value, undefined));
  const codecs = membersOf(part.shape).filter((member) => member.kind === "codec");
  return js.and(...codecs.map(({ codec }) => js.not(routine.help("takesAbsent", routine.codec(codec), part.value))));
}

export interface Converted {
  /** The statements that test the part when reading, and that declare a variable for `result` if it needs one. */
  readonly statements: js.Statement[];
  readonly result: js.Expression;
}

export function convertPart(given: Part, side: Side, routine: Routine): Converted {
  const part = side === "wire" && given.readsNull ? { ...given, value: js.orUndefined(given.value) } : given;
  const { shape, value } = part;
  if (routine.plan.isAsIs(shape, side)) {
    return {
      result: value,
      statements: side === "wire" ? js.when(js.not(partFits(part, side, routine)), [js.returns()]) : [],
    };
  }
  if (side === "program" && shape.kind === "literal" && !part.optional)
    return { result: js.literal(shape.spellings[0]), statements: [] };
  const result = routine.local(part.words);
  const declaration = js.declare(
    "const",
    result,
    side === "wire" ? readPart(given, routine) : writePart(part, routine),
  );
  const check = side === "wire" ? js.when(isRefusal(part, result, routine), [js.returns()]) : [];
  return { result, statements: [declaration, ...check] };
}

function readPart(part: Part, routine: Routine): js.Expression {
  const read = (value: js.Expression): js.Expression => readUnlessAbsent({ ...part, value }, routine);
  if (!part.readsNull) return read(part.value);
  if (!candidatesOf(part.shape, "wire").some(({ shape }) => shape.kind === "codec"))
    return read(js.orUndefined(part.value));
  // A codec may give `null` a meaning of its own, so the codec is asked before `null` is read as absent.
  if (part.optional) return read(part.value);
  const asNull = routine.help("orElse", read(part.value), js.arrow([], read(js.UNDEFINED)));
  return js.choose(js.is(part.value, null), asNull, read(part.value));
}

function readUnlessAbsent({ shape, value, optional }: Part, routine: Routine): js.Expression {
  if (!optional || !mayFillAbsence(shape)) return convert(shape, "wire", value, routine);
  const { core, nullish } = optionalOf(shape);
  return js.choose(isOneOf(value, nullish, "", routine), value, convert(core, "wire", value, routine));
}

function writePart({ shape, value, optional }: Part, routine: Routine): js.Expression {
  if (!optional) return convert(shape, "program", value, routine);
  const { core, nullish } = optionalOf(shape);
  return writeUnless(nullish, core, value, routine);
}
