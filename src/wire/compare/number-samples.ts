import { isBound, isInt64 } from "../../ir/rules";
import { isMultipleOf } from "../../runtime/rules";
import type { PrimitiveForm, Scalar } from "../form";
import { readsScalar } from "../reads";

/**
 * Among this many consecutive multiples of a step, at least one is not a multiple of any of `MOST_STEPS` larger steps.
 */
export const RUN = 12;
export const MOST_STEPS = 4;

/**
 * Yields sample numbers that the form writes: the bounds and literals of `form` and `others`, and some numbers in each
 * gap between them. A verdict depends only on those points and on `multipleOf`, so the samples represent all numbers.
 */
export function* numbersOf(form: PrimitiveForm, others: readonly Scalar[], count: number): Generator<number> {
  const points = [...new Set([0, ...[...others, form].flatMap(pointsOf)])];
  const step = stepOf(form);
  function* guesses(): Generator<number> {
    for (let distance = 0; distance <= RUN + count; distance++) {
      for (const point of distance <= RUN ? points : [0, ...pointsOf(form)]) {
        const nearest = Math.round(point / (step ?? 1));
        if (distance === 0) yield point;
        for (const multiple of [nearest + distance, nearest - distance]) yield times(multiple, step ?? 1);
        if (distance === 1 && !step) yield* [point + 0.5, point - 0.5];
      }
    }
    const sorted = points.toSorted((one, other) => one - other);
    for (const [index, point] of sorted.entries()) {
      const next = sorted[index + 1] ?? point + 1;
      yield* [point * 2, point / 2 + next / 2, point + (next - point) / Math.PI, point - 1 / Math.PI];
      for (let part = 1; part <= count; part++) yield point + ((next - point) * part) / (count + 1);
    }
    yield* [Number.MAX_VALUE, -Number.MAX_VALUE];
  }
  // Adding zero turns -0 into 0, which is what JSON writes for -0.
  for (const number of guesses()) if (Number.isFinite(number) && readsScalar(form, number)) yield number + 0;
}

function pointsOf(form: Scalar): number[] {
  if (form.kind === "literal") return [form.value, ...(form.also ?? [])].filter((value) => typeof value === "number");
  const bounds = [
    ...(form.rules ?? []).filter(isBound).map(({ value }) => +value),
    ...(isInt64(form.rules) ? [2 ** 63, -(2 ** 63)] : []),
  ];
  // `parseJson` accepts a long integer in plain digits, so 1e21, which is written with an exponent, is a better
  // example.
  if (form.kind === "bigint")
    return form.only?.map(Number) ?? [...(form.bare ? [1e21] : []), 2 ** 53, -(2 ** 53), ...bounds];
  if (form.kind !== "number" && form.kind !== "int") return [];
  return [...bounds, ...(form.except ?? []).flatMap(pointsOf)];
}

export function stepsOf({ kind, rules = [] }: Scalar): number[] {
  return [
    ...(kind === "int" || (kind === "number" && isInt64(rules)) ? [1] : []),
    ...rules.flatMap((rule) => (rule.keyword === "multipleOf" ? rule.value : [])),
  ];
}

/** Returns the least common multiple of the form's steps. */
function stepOf(form: PrimitiveForm): number | undefined {
  const steps = stepsOf(form).sort((one, other) => other - one);
  for (let factor = 1; steps.length > 0 && factor <= 100_000; factor++) {
    const step = times(factor, steps[0]);
    if (steps.every((other) => isMultipleOf(step, other))) return step;
  }
  return steps.length > 0 ? steps.reduce(times) : undefined;
}

/** Multiplies two numbers, and rounds away the floating-point error. */
function times(one: number, other: number): number {
  return Number.isInteger(one) && Number.isInteger(other) ? one * other : Number((one * other).toPrecision(15));
}
