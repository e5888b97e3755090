// Compares a written `bigint` by its numeric value. The value matters if the `bigint` is written as a number, or if
// either side has a numeric rule.
import { isBound, kindOfRule, limitOf, ofTexts } from "../../ir/rules";
import { BIGINT_PATTERN, writeBareBigint } from "../../runtime/bigints";
import { decimalOf } from "../../runtime/rules";
import type { BigintForm, Scalar } from "../form";
import { readsScalar } from "../reads";
import { MOST_STEPS, RUN, stepsOf } from "./number-samples";
import { coversTexts } from "./text-cover";
import { textsOf } from "./text-samples";

/** Where a number stops being exact, and where `format: "int64"` ends. */
const EDGES = [2n ** 53n, -(2n ** 53n), 2n ** 63n, -(2n ** 63n)];

export function goesByValue(form: BigintForm, others: readonly Scalar[]): boolean {
  return form.bare === "written" || [form, ...others].some(({ rules }) => rules?.some(({ isByValue }) => isByValue));
}

/** Yields sample values that the form writes, as they appear on the wire. */
export function* bigintsOf(form: BigintForm, others: readonly Scalar[], count: number): Generator<unknown> {
  const spelled = (text: string): unknown => (form.bare === "written" ? writeBareBigint(BigInt(text)) : text);
  for (const text of form.only ?? textsOf(form, others, count)) yield spelled(text);
  if (form.only || !goesByValue(form, others)) return;
  for (const integer of integersNear(form, others, count))
    if (readsScalar(form, String(integer))) yield spelled(String(integer));
}

/**
 * Whether the readers are certain to accept everything that the writer writes. They have already accepted its samples.
 */
export function coversBigints(readers: readonly Scalar[], writer: BigintForm, count: number): boolean {
  // Without the string rules, a verdict depends only on bounds and `multipleOf`. So the samples represent all values.
  const ofValues = <T extends Scalar>(form: T): T => ({
    ...form,
    rules: form.rules?.filter((rule) => kindOfRule(rule) === "number"),
  });
  const mindsDigits = (reader: Scalar): boolean =>
    (reader.kind === "string" || (reader.kind === "bigint" && !reader.only) || ofTexts(reader.rules).length > 0) &&
    !coversTexts([{ ...reader, rules: ofTexts(reader.rules) }], writer);
  const sure = readers
    .filter((reader) => !/^(?:date|url|bytes)$/.test(reader.kind) && !mindsDigits(reader))
    .map(ofValues);
  if (new Set(sure.flatMap(stepsOf)).size > MOST_STEPS) return false;
  return [...bigintsOf(ofValues(writer), readers, count)].every((value) => sure.some((one) => readsScalar(one, value)));
}

/**
 * Yields integers around each bound or literal of the forms. Each is a multiple of the `multipleOf` rules of `form`.
 */
function* integersNear(form: BigintForm, others: readonly Scalar[], count: number): Generator<bigint> {
  const points = new Set([0n, ...[form, ...others].flatMap(pointsOf), ...EDGES]);
  const step = stepsOf({ ...form, rules: form.rules?.filter(({ isByValue }) => isByValue) })
    .map(leastWholeMultiple)
    .reduce((one, other) => (one / greatestDivisor(one, other)) * other, 1n);
  const listed = others.flatMap((other) => ("only" in other && other.only) || []).length;
  for (let distance = 0n; distance <= RUN + count + listed; distance++) {
    for (const point of distance <= RUN ? points : [0n, ...pointsOf(form)])
      yield* [(point / step + distance) * step, (point / step - distance) * step];
  }
}

function pointsOf(form: Scalar): bigint[] {
  const named = [
    ...(form.kind === "literal" ? [form.value, ...(form.also ?? [])] : []),
    ...(("only" in form && form.only) || []),
    ...(form.rules ?? []).filter(isBound).map(limitOf),
  ];
  const own = named.flatMap((value) => {
    if (typeof value === "number") return BigInt(Math.trunc(value));
    return BIGINT_PATTERN.test(String(value)) ? BigInt(String(value)) : [];
  });
  return [...own, ...(("except" in form && form.except) || []).flatMap(pointsOf)];
}

/** Returns the smallest integer that is a multiple of `step`. For 0.4, that is 2. */
function leastWholeMultiple(step: number): bigint {
  const [whole, power] = decimalOf(step).map(BigInt);
  return power >= 0n ? whole * 10n ** power : whole / greatestDivisor(whole, 10n ** -power);
}

function greatestDivisor(one: bigint, other: bigint): bigint {
  return other === 0n ? one : greatestDivisor(other, one % other);
}
