// Prints a ranking. The candidates are tried in a fixed order, or in the order of scores computed for each value.
import type { Gap, GapPart, Ranking, Score } from "../../ir/normal/ranking";
import type { RecordShape } from "../../ir/normal/shape";
import type { Candidate, Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { hasSome, isFieldKey, isInstance, isRecord } from "../shapes/access";
import { convert } from "../shapes/convert";
import { takesKey } from "../shapes/entries";
import { fits } from "../shapes/fits";

/** Builds the expression that tries one candidate. The expression gives `undefined` if the input does not fit. */
export type Attempt = (candidate: Candidate) => js.Expression;

/** Builds an expression that gives the result of the best candidate that fits. */
export function bestResult({ order, scores }: Ranking, side: Side, attempt: Attempt, routine: Routine): js.Expression {
  const attempts = order.map(attempt);
  if (!scores) return js.firstDefined(attempts);
  const nouns = order.map(({ shape }) => routine.plan.nounOf(shape));
  return routine.help(
    "bestFit",
    js.list(scores.map((score, at) => scoreOf(score, nouns[at], side, routine))),
    js.list(attempts.map((one) => js.arrow([], one))),
  );
}

/** Returns an id for a set of a union's candidates, so that the same set gets the same function. */
export function idOf(candidates: readonly Candidate[], { plan }: Routine): string {
  return candidates.map(({ index, shape }) => `${index}:${plan.positionOf(shape)}`).join();
}

function scoreOf(score: Score, noun: string, side: Side, routine: Routine): js.Expression {
  const { gaps, hasLiteral } = score;
  const keys = keyCount(score, noun, side, routine);
  const hasAny = (some: readonly Gap[]): js.Expression => js.or(...some.map((gap) => hasGapAt(gap, noun, routine)));
  const roundings = gaps.filter(({ part }) => part.kind === "rounded");
  const others = gaps.filter((gap) => !roundings.includes(gap));
  const withLiteral = hasLiteral ? routine.help("scoreOf", keys, js.TRUE) : keys;
  const plain =
    others.length === 0 ? withLiteral : routine.help("scoreOf", keys, js.literal(hasLiteral), hasAny(others));
  return roundings.length === 0 ? plain : routine.help("lastIfRounding", plain, hasAny(roundings));
}

function keyCount(
  { required, optional, nullable, entries }: Score,
  noun: string,
  side: Side,
  routine: Routine,
): js.Expression {
  const { input, module } = routine;
  const seen =
    nullable.length > 0 ? routine.help("withoutNulls", input, module.list(`${noun} absent`, nullable)) : input;
  if (entries === "all") return routine.help("countDefined", seen);
  const counts = [
    ...(required.length > 0 ? [js.literal(required.length)] : []),
    ...(optional.length > 0 ? [routine.help("countDefined", seen, module.list(`${noun} optional`, optional))] : []),
    ...(entries ? [entryCount(entries, side, routine)] : []),
  ];
  return counts.length === 0 ? js.literal(0) : counts.reduce((sum, count) => js.binary(sum, "+", count));
}

function entryCount(record: RecordShape, side: Side, routine: Routine): js.Expression {
  const key = routine.local("key");
  const isEntry = js.and(
    js.not(js.is(js.get(routine.input, key), undefined)),
    js.not(isFieldKey(record, side, key, routine.input, routine)),
    js.or(...record.indexes.map((index) => takesKey(index, key, routine))),
  );
  const keys = routine.builtin("Object", "keys", routine.input);
  return js.get(js.method(keys, "filter", js.arrow([key], isEntry)), "length");
}

function hasGapAt({ path, part }: Gap, noun: string, routine: Routine): js.Expression {
  const { input } = routine;
  const test = isPart(part, noun, routine);
  if (path.length === 0) return test;
  return routine.help("someAt", input, js.list(path.map(js.literal)), js.arrow([input], test));
}

function isPart(part: GapPart, noun: string, routine: Routine): js.Expression {
  const { input, module } = routine;
  // A key that holds `undefined` is not written, so it is not rejected either.
  const written = (): js.Expression =>
    routine.plan.unknownKeys === "reject" ? routine.help("withoutUndefined", input) : input;
  switch (part.kind) {
    case "value":
      if (part.type === "null") return js.is(input, null);
      return part.type === "number" ? js.isType(input, part.type) : isInstance(input, part.type, routine);
    case "keys":
      return js.and(
        isRecord(input, routine),
        hasSome(part.keys, `${noun} gaps`, routine),
        js.not(hasSome(part.without ?? [], `${noun} keys`, routine)),
      );
    case "otherKeys":
      return js.and(
        isRecord(input, routine),
        routine.help("hasOtherKeys", written(), module.set(`${noun} names`, part.declared)),
      );
    case "rounded":
      return js.and(
        js.isType(input, "bigint"),
        ...part.keepers.map((one) => js.not(fits(one, "wire", input, routine))),
      );
    case "unreadable": {
      const { shape } = part;
      const given = shape.kind === "record" ? written() : input;
      // An as-is shape needs no conversion here. Its two sides differ only in the functions that are not written.
      const value = routine.plan.isAsIs(shape, "program")
        ? given
        : js.choose(fits(shape, "program", given, routine), convert(shape, "program", given, routine), given);
      const isLeftOut = js.or(js.is(input, undefined), part.mayBeFunction ? js.isType(input, "function") : js.FALSE);
      return js.and(js.not(isLeftOut), js.not(fits(shape, "wire", value, routine)));
    }
  }
}
