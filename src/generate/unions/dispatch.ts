// A union is told apart in steps: exact values, scalars, arrays, records, and last what takes anything.
import { choiceAmong, type Choice, type Leaf, type Split } from "../../ir/choice";
import type { Exact } from "../../ir/extent";
import type { Shape } from "../../ir/shape";
import { alternativesOf, containerOf, spellingsOn, type Alternative, type Side } from "../../ir/sides";
import * as js from "../code/js";
import type { Routine } from "../code/routine";
import { isArray, isRecord, valueAt } from "../shapes/access";
import { MOST_COMPARISONS } from "../shapes/scalars";
import { switchOnTag } from "./tag-switch";

export interface Group {
  readonly container: "array" | "record";
  readonly alternatives: readonly Alternative[];
  readonly choice: Choice;
}

export interface Dispatch {
  readonly exact: ReadonlyMap<Exact, Alternative>;
  /** Narrow before wide. In the program, dates, sets and maps are among them. */
  readonly scalars: readonly Alternative[];
  readonly groups: readonly Group[];
  /** A codec comes last. */
  readonly rest: readonly Alternative[];
}

const REST: readonly Shape["kind"][] = ["object", "nonNullish", "unknown", "any", "codec"];
const dispatches = { wire: new WeakMap<Shape, Dispatch>(), program: new WeakMap<Shape, Dispatch>() };

export function dispatchOf(union: Shape, side: Side): Dispatch {
  if (!dispatches[side].has(union)) dispatches[side].set(union, sortOut(alternativesOf(union, side), side));
  return dispatches[side].get(union)!;
}

function sortOut(alternatives: readonly Alternative[], side: Side): Dispatch {
  const exact = new Map<Exact, Alternative>();
  const scalars: Alternative[] = [];
  for (const alternative of alternatives) {
    const { shape } = alternative;
    const values = shape.kind === "literal" ? spellingsOn(side, shape) : shape.kind === "undefined" ? [undefined] : [];
    for (const value of values) if (!exact.has(value)) exact.set(value, alternative);
    if (values.length === 0 && !containerOf(shape, side) && !REST.includes(shape.kind)) scalars.push(alternative);
  }
  const groups = (["array", "record"] as const).flatMap((container) => {
    const held = alternatives.filter(({ shape }) => containerOf(shape, side) === container);
    return held.length === 0 ? [] : [{ container, alternatives: held, choice: choiceAmong(held, side) }];
  });
  const rest = REST.flatMap((kind) => alternatives.filter(({ shape }) => shape.kind === kind));
  return { exact, scalars: scalars.sort((one, other) => breadth(one.shape) - breadth(other.shape)), groups, rest };
}

function breadth(shape: Shape): number {
  if (shape.kind === "catch") return 2;
  return shape.kind === "primitive" && shape.type !== "int" ? 1 : 0;
}

export function isInGroup({ container }: Group, routine: Routine): js.Expression {
  return container === "array" ? isArray(routine.input, routine) : isRecord(routine.input, routine);
}

export interface Chooser {
  /** No statements for a leaf whose values may go on to what follows the choice. */
  readonly leaf: (leaf: Leaf) => js.Statement[];
  /** For a tag that no alternative takes, where that is not to be left to what follows. */
  readonly unknownTag?: (split: Split) => js.Statement[];
  /** Whether the code of a leaf checks its tags again, and nothing follows that could take what it refuses. */
  readonly isFinal?: boolean;
}

export function follow(choice: Choice, chooser: Chooser, routine: Routine): js.Statement[] {
  if (choice.kind === "leaf") return choice.chosen.length + choice.others.length === 0 ? [] : chooser.leaf(choice);
  const { otherwise } = choice;
  const isClosed = otherwise.kind === "leaf" && otherwise.chosen.length === 0;
  const last = isClosed && chooser.unknownTag ? chooser.unknownTag(choice) : follow(otherwise, chooser, routine);
  const cases = choice.branches.map(({ values, choice }) => ({ values, body: follow(choice, chooser, routine) }));
  const needed = last.length === 0 ? cases.filter(({ body }) => body.length > 0) : cases;
  const tag = valueAt([choice.key], routine);
  if (chooser.unknownTag) return [...js.switchOn(tag, needed), ...last];
  return [...switchOnTag(tag, needed, !!chooser.isFinal && last.length === 0, routine), ...last];
}

/** Returns the result for each exact value of the input. A result that is the input itself can be shared. */
export function returnExact(
  results: ReadonlyMap<Exact, js.Expression>,
  noun: string,
  routine: Routine,
): js.Statement[] {
  const { input, module } = routine;
  const kept = [...results.keys()].filter((value) => results.get(value) === input);
  const changed = [...results].filter(([, result]) => result !== input);
  const tabled = changed.flatMap(([value, result]) => {
    const constant = js.constantOf(result);
    return constant === undefined ? [] : [[value, constant] as const];
  });
  const statements: js.Statement[] = [];
  const cases: { values: Exact[]; result: js.Expression }[] = [];
  if (kept.length > MOST_COMPARISONS)
    statements.push(...js.when(js.method(module.set(noun, kept), "has", input), [js.returns(input)]));
  else if (kept.length > 0) cases.push({ values: kept, result: input });

  const usesTable = tabled.length > MOST_COMPARISONS;
  if (usesTable) {
    const known = routine.local("known");
    statements.push(
      js.declare("const", known, js.method(module.table(`${noun} by ${input.name}`, tabled), "get", input)),
    );
    statements.push(...js.when(js.not(js.is(known, undefined)), [js.returns(known)]));
  }
  for (const [value, result] of changed) {
    if (usesTable && js.constantOf(result) !== undefined) continue;
    const last = cases.at(-1);
    if (last && js.areSame(last.result, result)) last.values.push(value);
    else cases.push({ values: [value], result });
  }
  return [
    ...js.switchOn(
      input,
      cases.map(({ values, result }) => ({ values, body: [js.returns(result)] })),
    ),
    ...statements,
  ];
}
