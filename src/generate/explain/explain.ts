// The code that finds the issues in an input. It runs only after a refusal, so reading pays nothing for paths.
import * as t from "@babel/types";
import { isAnything, takesUndefined } from "../../ir/normal/members";
import { nullableOf, type Nullable } from "../../ir/normal/nullable";
import type { MapShape, RecordShape, Shape } from "../../ir/normal/shape";
import { alternativesOf, containerOf } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine, Task } from "../routines/routine";
import { isArray, isRecord, partAt, spellingsOf, wireKeySet, type Part } from "../shapes/access";
import { eachTextEntry, isTextMap } from "../shapes/collections";
import { convert } from "../shapes/convert";
import { eachEntry } from "../shapes/entries";
import { fits } from "../shapes/fits";
import { eachItem, hasLength, hasTooManyHoles, type ListShape } from "../shapes/items";
import { isOneOf } from "../shapes/scalars";
import { enumNameOf, expectationOf } from "./expectations";
import { explainUnionBody } from "./unions";

export const EXPLAIN: Task = {
  name: (noun) => `explain${noun}`,
  params: ["wire", "at", "key"],
  limit: (isTooDeep, routine) =>
    js.when(js.or(routine.help("isFull", routine.params[1]), isTooDeep), [
      js.returns(report(depthExpectation(routine), routine)),
    ]),
  memo: "explainOnce",
};

export function depthExpectation({ plan }: Routine): string {
  return `at most ${plan.maxDepth} levels of nesting (maxDepth)`;
}

/** Whether all that can be wrong with a value of the shape is the value as a whole. */
export function isFlat(shape: Shape): boolean {
  return alternativesOf(shape, "wire").every((one) => !containerOf(one.shape, "wire") && one.shape.kind !== "codec");
}

/** Reports the input itself. */
export function report(expected: string, routine: Routine, name?: string): js.Expression {
  return routine.help("report", ...routine.params, ...(name ? [expected, name] : [expected]).map(js.literal));
}

export function explainBody(shape: Shape, routine: Routine): js.Statement[] {
  if (isFlat(shape)) {
    const fault = (): js.Expression => report(expectationOf(shape), routine, enumNameOf(shape));
    return js.when(js.not(fits(shape, "wire", routine.input, routine)), [js.run(fault())]);
  }
  if (shape.kind === "codec") {
    return [
      js.run(
        routine.help("explainCodec", routine.codec(shape.codec), ...routine.params, js.literal(expectationOf(shape))),
      ),
    ];
  }
  const nullable = nullableOf(shape);
  if (nullable) return explainNullable(shape, nullable, routine);
  if (shape.kind === "record") return explainRecord(shape, routine);
  if (shape.kind === "map" && !shape.pair) return explainTextMap(shape, routine);
  if (shape.kind === "array" || shape.kind === "tuple" || shape.kind === "set" || shape.kind === "map")
    return explainList(shape, routine);
  return explainUnionBody(shape, routine);
}

export function explainPart(part: Omit<Part, "words">, at: js.Expression, routine: Routine): js.Statement[] {
  const { shape, optional } = part;
  if (isAnything(shape)) return [];
  const isSkipped = optional && !takesUndefined(shape) ? js.is(part.value, undefined) : js.FALSE;
  if (shape.kind !== "literal")
    return js.when(js.not(isSkipped), [js.run(routine.call(EXPLAIN, shape, part.value, at, part.key))]);
  const fault = routine.help("report", part.value, at, part.key, js.literal(expectationOf(shape)));
  return js.when(js.not(js.or(isSkipped, fits(shape, "wire", part.value, routine))), [js.run(fault)]);
}

/** A value of no container's kind is told that `null` would do too. */
function explainNullable(shape: Shape, { core, nullish }: Nullable, routine: Routine): js.Statement[] {
  const isObjectsOnly = alternativesOf(core, "wire").every((one) => containerOf(one.shape, "wire"));
  const isStray = isObjectsOnly ? js.not(js.isType(routine.input, "object")) : js.FALSE;
  return [
    ...js.when(isOneOf(routine.input, nullish, "", routine), [js.returns()]),
    ...js.when(isStray, [js.returns(report(expectationOf(shape), routine))]),
    js.run(routine.call(EXPLAIN, core, ...routine.params)),
  ];
}

/** Reports an input of the wrong kind, or else moves `at` into it and goes on with `inside`. */
function within(
  shape: Shape,
  isKind: js.Expression,
  inside: readonly js.Statement[],
  routine: Routine,
): js.Statement[] {
  const [, at, key] = routine.params;
  const refusal = js.when(js.not(isKind), [js.returns(report(expectationOf(shape), routine))]);
  return inside.length === 0 ? refusal : [...refusal, js.assign(at, routine.help("enter", at, key)), ...inside];
}

function stopIfFull(routine: Routine): js.Statement[] {
  return js.when(routine.help("isFull", routine.params[1]), [t.breakStatement()]);
}

function explainRecord(record: RecordShape, routine: Routine): js.Statement[] {
  const [wire, at] = routine.params;
  const rejects = routine.plan.unknownKeys === "reject";
  const visit = (part: Part): js.Statement[] => explainPart(part, at, routine);
  const other = (key: js.Expression): js.Statement[] =>
    rejects ? [js.run(routine.help("reportKey", js.member(wire, key), at, key))] : [];
  const tag = routine.plan.dispatchedBy(record);
  const fields = record.fields
    .filter(({ keys }) => keys[0] !== tag)
    .flatMap((field) => [
      ...visit(partAt(field, routine)),
      ...(field.keys.length > 1
        ? [js.run(routine.help("reportSpellings", wire, at, spellingsOf(field.keys, routine)))]
        : []),
    ]);
  const rest =
    record.indexes.length > 0
      ? eachEntry(record, "wire", wire, routine, { visit, other, first: stopIfFull(routine) })
      : rejects
        ? [js.run(routine.help("reportOtherKeys", wire, at, wireKeySet(record, routine)))]
        : [];
  return within(record, tag === undefined ? isRecord(wire, routine) : js.TRUE, [...fields, ...rest], routine);
}

function explainList(list: ListShape, routine: Routine): js.Statement[] {
  const [, at] = routine.params;
  const keys = list.kind === "map" ? routine.local("keys") : undefined;
  const visit = (part: Part): js.Statement[] => {
    const own = explainPart(part, at, routine);
    if (list.kind !== "map") return own;
    const key = js.member(part.value, 0);
    const repeat = routine.help("reportRepeat", keys!, convert(list.key, "wire", key, routine), key, at, part.key);
    const isKeyed = js.and(isArray(part.value, routine), fits(list.key, "wire", key, routine));
    return [...own, ...js.when(isKeyed, [js.run(repeat)])];
  };
  const items = eachItem(list, routine, visit, js.not(routine.help("isFull", at)));
  const hollow = js.when(js.and(isArray(routine.input, routine), hasTooManyHoles(list, routine)), [
    js.returns(report("an array with at most a million holes", routine)),
  ]);
  return [
    ...hollow,
    ...within(list, hasLength(list, routine), keys ? [newSet(keys, routine), ...items] : items, routine),
  ];
}

function explainTextMap(map: MapShape, routine: Routine): js.Statement[] {
  const [, at] = routine.params;
  const keys = routine.local("keys");
  const entries = eachTextEntry(map, routine, (key, item) => [
    ...stopIfFull(routine),
    ...explainPart(key, at, routine),
    ...js.when(fits(map.key, "wire", key.value, routine), [
      js.run(routine.help("reportRepeat", keys, convert(map.key, "wire", key.value, routine), key.value, at, key.key)),
    ]),
    ...explainPart(item, at, routine),
  ]);
  return within(map, isTextMap(routine), [newSet(keys, routine), ...entries], routine);
}

function newSet(name: js.Identifier, routine: Routine): js.Statement {
  return js.declare("const", name, js.construct(routine.module.global("Set")));
}
